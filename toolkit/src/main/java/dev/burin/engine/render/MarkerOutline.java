package dev.burin.engine.render;

import dev.burin.scene.MarkerSymbol;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/**
 * The figure of each marker symbol, one unit wide about the origin with Y down. Screens and paper both draw these.
 */
public final class MarkerOutline {
    /** The width of a hollow symbol's line, as a fraction of the symbol's. */
    public static final double STROKE = 0.16;

    private MarkerOutline() {}

    /** Returns the area to fill. */
    public static Path2D of(MarkerSymbol symbol) {
        var path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        double inner = 0.5 - STROKE;
        switch (symbol) {
            case DOT, CIRCLE -> path.append(new Ellipse2D.Double(-0.5, -0.5, 1, 1), false);
            case SQUARE, BOX -> path.append(new Rectangle2D.Double(-0.5, -0.5, 1, 1), false);
            case DIAMOND -> polygon(path, 0, -0.5, 0.5, 0, 0, 0.5, -0.5, 0);
            case TRIANGLE -> polygon(path, 0, -0.5, 0.5, 0.37, -0.5, 0.37);
            case PLUS, CROSS -> {
                double a = STROKE / 2;
                double b = 0.5;
                polygon(path, -a, -b, a, -b, a, -a, b, -a, b, a, a, a, a, b, -a, b, -a, a, -b, a, -b, -a, -a, -a);
            }
        }
        if (symbol == MarkerSymbol.CIRCLE) {
            path.append(new Ellipse2D.Double(-inner, -inner, 2 * inner, 2 * inner), false);
        } else if (symbol == MarkerSymbol.BOX) {
            path.append(new Rectangle2D.Double(-inner, -inner, 2 * inner, 2 * inner), false);
        } else if (symbol == MarkerSymbol.CROSS) {
            path.transform(AffineTransform.getRotateInstance(Math.PI / 4));
            path.transform(AffineTransform.getScaleInstance(1.2, 1.2));
        }
        return path;
    }

    private static void polygon(Path2D path, double... xy) {
        path.moveTo(xy[0], xy[1]);
        for (int i = 2; i < xy.length; i += 2) {
            path.lineTo(xy[i], xy[i + 1]);
        }
        path.closePath();
    }
}
