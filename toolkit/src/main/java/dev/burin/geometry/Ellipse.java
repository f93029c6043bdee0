package dev.burin.geometry;

import dev.burin.geometry.internal.check.Require;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The closed curve {@code center + cos(t) * majorAxis + sin(t) * minorAxis}. */
public final class Ellipse extends Curve {
    private final Vector3dc center;
    private final Vector3dc majorAxis;
    private final Vector3dc minorAxis;
    private final Polyline polyline;

    Ellipse(Vector3dc center, Vector3dc majorAxis, Vector3dc minorAxis) {
        this.center = Require.point(center, "center");
        this.majorAxis = Require.point(majorAxis, "majorAxis");
        this.minorAxis = Require.point(minorAxis, "minorAxis");
        Require.that(
                majorAxis.cross(minorAxis, new Vector3d()).length() > 0, "majorAxis and minorAxis must span a plane");
        polyline = conic(center, majorAxis, minorAxis, 2 * Math.PI);
    }

    public Vector3dc center() {
        return new Vector3d(center);
    }

    /** Returns the vector from the centre to one end of the major axis. */
    public Vector3dc majorAxis() {
        return new Vector3d(majorAxis);
    }

    /** Returns the vector from the centre to one end of the minor axis. */
    public Vector3dc minorAxis() {
        return new Vector3d(minorAxis);
    }

    @Override
    public Polyline polyline() {
        return polyline;
    }
}
