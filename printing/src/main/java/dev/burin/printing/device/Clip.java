package dev.burin.printing.device;

import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** A rectangle less some holes, which may overlap. */
public record Clip(Rectangle2D area, List<Rectangle2D> holes) {
    public static Clip of(Rectangle2D area) {
        return new Clip(area, List.of());
    }

    public Shape shape() {
        if (holes.isEmpty()) {
            return area;
        }
        var shape = new Area(area);
        holes.forEach(hole -> shape.subtract(new Area(hole)));
        return shape;
    }
}
