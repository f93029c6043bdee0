package dev.burin.printing.device;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;

/**
 * A figure that many marks repeat, and that a file so need hold only once.
 *
 * @param figure in points about the origin. Stamps are equal only if they share this object.
 */
public record Stamp(Shape figure, Rectangle2D bounds) {
    public static Stamp of(Shape figure) {
        return new Stamp(figure, figure.getBounds2D());
    }

    public Shape at(double x, double y) {
        return AffineTransform.getTranslateInstance(x, y).createTransformedShape(figure);
    }
}
