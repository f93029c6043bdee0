package dev.burin.geometry;

import dev.burin.geometry.internal.check.Require;
import java.util.Objects;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** An endless plane with a front, to which its normal points. Immutable, and compared by value. */
public final class Plane {
    private final Vector3dc point;
    private final Vector3dc normal;

    private Plane(Vector3dc point, Vector3dc normal) {
        // Adding zero turns -0 into +0, so that a plane flipped twice or built another way is still equal.
        this.point = Require.point(point, "point").add(0, 0, 0);
        this.normal = Require.direction(normal, "normal").add(0, 0, 0);
    }

    /** Returns the plane through a point, square to a normal of any length. */
    public static Plane of(Vector3dc point, Vector3dc normal) {
        return new Plane(point, normal);
    }

    public Vector3dc point() {
        return new Vector3d(point);
    }

    /** Returns the unit normal. */
    public Vector3dc normal() {
        return new Vector3d(normal);
    }

    /** Returns how far a point is in front of the plane, or less than zero if it is behind. */
    public double distanceTo(Vector3dc other) {
        return other.sub(point, new Vector3d()).dot(normal);
    }

    /** Returns the same plane facing the other way. */
    public Plane flipped() {
        return new Plane(point, normal.negate(new Vector3d()));
    }

    /** Returns this plane or its flipped twin, whichever faces more along a direction, such as towards the eye. */
    public Plane facing(Vector3dc direction) {
        return normal.dot(direction) < 0 ? flipped() : this;
    }

    /** Returns the plane moved along its normal. */
    public Plane movedBy(double distance) {
        return new Plane(point.fma(Require.finite(distance, "distance"), normal, new Vector3d()), normal);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plane that && point.equals(that.point) && normal.equals(that.normal);
    }

    @Override
    public int hashCode() {
        return Objects.hash(point, normal);
    }

    @Override
    public String toString() {
        return "Plane[through " + point + ", facing " + normal + "]";
    }
}
