package dev.burin.geometry.internal.recognition;

import org.joml.Vector3d;

/** Where the point that was last measured lies, relative to a surface. Not thread-safe. */
final class Probe {
    // The share of a surface's radius within which its tip is known.
    private static final double TIP = 0.005;

    /** The distance along the axis. */
    double height;
    /** The distance from the axis. */
    double reach;
    /** The unit direction away from the axis, or zero on it. */
    final Vector3d outward = new Vector3d();
    /** The normal's share along {@link #outward}. */
    double radial;
    /** Its share along the axis. */
    double axial;

    final Vector3d normal = new Vector3d();

    private final float[] xyz;
    private double radius;

    Probe(float[] xyz) {
        this.xyz = xyz;
    }

    /** Returns a vertex's distance from a surface, which is positive on the side of the normal. */
    double measure(Primitive surface, int vertex) {
        return measure(surface, xyz[3 * vertex], xyz[3 * vertex + 1], xyz[3 * vertex + 2]);
    }

    double measure(Primitive surface, Vector3d point) {
        return measure(surface, point.x, point.y, point.z);
    }

    private double measure(Primitive surface, double px, double py, double pz) {
        Vector3d axis = surface.axis;
        double x = px - surface.origin.x;
        double y = py - surface.origin.y;
        double z = pz - surface.origin.z;
        radius = surface.radius;
        height = x * axis.x + y * axis.y + z * axis.z;
        x -= height * axis.x;
        y -= height * axis.y;
        z -= height * axis.z;
        reach = Math.sqrt(x * x + y * y + z * z);
        double scale = reach > 0 ? 1 / reach : 0;
        outward.x = x * scale;
        outward.y = y * scale;
        outward.z = z * scale;
        double distance = fromProfile(surface);
        normal.x = radial * outward.x + axial * axis.x;
        normal.y = radial * outward.y + axial * axis.y;
        normal.z = radial * outward.z + axial * axis.z;
        return distance;
    }

    private double fromProfile(Primitive surface) {
        if (surface.kind == Primitive.Kind.PLANE) {
            radial = 0;
            axial = 1;
            return height;
        } else if (surface.isRuled()) {
            radial = surface.slope == 0 ? 1 : 1 / Math.sqrt(1 + surface.slope * surface.slope);
            axial = -surface.slope * radial;
            return (reach - surface.radius) * radial + height * axial;
        }
        double across = reach - surface.majorRadius;
        double length = Math.max(Double.MIN_NORMAL, Math.sqrt(across * across + height * height));
        radial = across / length;
        axial = height / length;
        return length - surface.radius;
    }

    /** Tells whether the point is so near a pointed surface's axis that it has no normal. */
    boolean isAtTip() {
        return reach < TIP * radius && Math.abs(radial) > 0.01;
    }
}
