package dev.burin.measure.internal;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The point, line or plane that an element is measured from, in world space.
 *
 * @param direction the unit direction of a line or axis, or the normal of a plane or circle
 * @param radius that of a sphere, a circle or the cylinder about an axis, else 0
 * @param exact whether it comes from an exact surface or curve
 */
public record Datum(Kind kind, Vector3dc point, Vector3dc direction, double radius, boolean exact) {
    /** Sizes that differ by less than this fraction are equal. It admits a matrix that has been through floats. */
    static final double TOLERANCE = 1e-6;

    /** What the datum is. */
    public enum Kind {
        /** A point, or a sphere's centre. */
        POINT,
        /** A circle's centre. */
        CIRCLE,
        AXIS,
        /** The line along a straight edge. */
        LINE,
        PLANE
    }

    static Datum point(Vector3dc point, double radius) {
        return new Datum(Kind.POINT, point, new Vector3d(), radius, true);
    }

    public boolean isPoint() {
        return kind == Kind.POINT || kind == Kind.CIRCLE;
    }

    /** Tells whether it is the centre or axis of something round. */
    public boolean isCentral() {
        return radius > 0 || kind == Kind.AXIS;
    }

    /** Returns the nearest place on the point, the endless line or the plane. */
    public Vector3dc foot(Vector3dc from) {
        double along = from.sub(point, new Vector3d()).dot(direction);
        return switch (kind) {
            case POINT, CIRCLE -> point;
            case AXIS, LINE -> point.fma(along, direction, new Vector3d());
            case PLANE -> from.fma(-along, direction, new Vector3d());
        };
    }

    /** Returns where the circle, sphere or cylinder about one of the datum's points reaches furthest in a direction. */
    public Vector3dc rim(Vector3dc center, Vector3dc towards) {
        Vector3d out = across(towards, direction);
        if (out.length() <= TOLERANCE * towards.length()) {
            out = squareTo(direction);
        }
        return radius == 0 ? center : out.normalize(radius).add(center);
    }

    /** Returns what is left of a vector without its part along a unit direction. */
    public static Vector3d across(Vector3dc vector, Vector3dc direction) {
        return vector.fma(-vector.dot(direction), direction, new Vector3d());
    }

    /** Returns some unit vector that is square to a direction. */
    public static Vector3d squareTo(Vector3dc direction) {
        return across(new Vector3d().setComponent(direction.minComponent(), 1), direction)
                .normalize();
    }
}
