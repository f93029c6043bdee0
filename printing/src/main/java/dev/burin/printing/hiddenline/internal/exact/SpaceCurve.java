package dev.burin.printing.hiddenline.internal.exact;

import dev.burin.geometry.Arc;
import dev.burin.geometry.Circle;
import dev.burin.geometry.Ellipse;
import dev.burin.geometry.Shape;
import dev.burin.geometry.exact.CircularCurve;
import dev.burin.geometry.exact.CoordinateSystem;
import dev.burin.geometry.exact.EllipticCurve;
import dev.burin.geometry.exact.ExactCurve;
import dev.burin.geometry.exact.LinearCurve;
import dev.burin.geometry.exact.TrimmedCurve;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** In a shape's own space, the ellipse {@code point + u cos t + v sin t} or, with no V, the line along U. */
record SpaceCurve(Vector3dc point, Vector3dc u, @Nullable Vector3dc v) {
    static SpaceCurve line(Vector3dc point, Vector3dc direction) {
        return new SpaceCurve(point, direction, null);
    }

    static SpaceCurve circle(Vector3dc centre, Vector3dc normal, double radius) {
        return ellipse(CoordinateSystem.of(centre, normal), radius, radius);
    }

    /** Returns null for a curve of any other kind. */
    static @Nullable SpaceCurve of(ExactCurve curve) {
        if (curve instanceof TrimmedCurve trimmed) {
            return of(trimmed.basis());
        } else if (curve instanceof LinearCurve line) {
            return line(line.origin(), line.direction());
        } else if (curve instanceof CircularCurve circle) {
            return ellipse(circle.position(), circle.radius(), circle.radius());
        }
        return curve instanceof EllipticCurve oval ? ellipse(oval.position(), oval.xRadius(), oval.yRadius()) : null;
    }

    /** Returns null unless the shape is one of the scene's round curves. */
    static @Nullable SpaceCurve of(Shape shape) {
        if (shape instanceof Circle circle) {
            return circle(circle.center(), circle.normal(), circle.radius());
        } else if (shape instanceof Arc arc) {
            Vector3d chord = arc.end().sub(arc.start(), new Vector3d()).normalize();
            Vector3d aside = arc.through().sub(arc.start(), new Vector3d()).normalize();
            return circle(arc.center(), chord.cross(aside), arc.radius());
        }
        return shape instanceof Ellipse oval ? new SpaceCurve(oval.center(), oval.majorAxis(), oval.minorAxis()) : null;
    }

    private static SpaceCurve ellipse(CoordinateSystem position, double xRadius, double yRadius) {
        return new SpaceCurve(
                position.origin(),
                position.xAxis().mul(xRadius, new Vector3d()),
                position.yAxis().mul(yRadius, new Vector3d()));
    }
}
