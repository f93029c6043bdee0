package dev.burin.geometry;

import dev.burin.geometry.internal.check.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** An axis-aligned box, which may be empty. Immutable. */
public final class Bounds {
    /** The box around nothing. */
    public static final Bounds EMPTY = new Bounds(
            Double.POSITIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY,
            Double.NEGATIVE_INFINITY,
            Double.NEGATIVE_INFINITY);

    private final double minX;
    private final double minY;
    private final double minZ;
    private final double maxX;
    private final double maxY;
    private final double maxZ;

    private Bounds(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        this.minX = minX;
        this.minY = minY;
        this.minZ = minZ;
        this.maxX = maxX;
        this.maxY = maxY;
        this.maxZ = maxZ;
    }

    /** Returns the box with two opposite corners. */
    public static Bounds of(Vector3dc corner, Vector3dc oppositeCorner) {
        Vector3d a = Require.point(corner, "corner");
        Vector3d b = Require.point(oppositeCorner, "oppositeCorner");
        return new Bounds(
                Math.min(a.x, b.x),
                Math.min(a.y, b.y),
                Math.min(a.z, b.z),
                Math.max(a.x, b.x),
                Math.max(a.y, b.y),
                Math.max(a.z, b.z));
    }

    static Bounds of(float[] box) {
        return box[0] > box[3] ? EMPTY : new Bounds(box[0], box[1], box[2], box[3], box[4], box[5]);
    }

    public boolean isEmpty() {
        return minX > maxX;
    }

    /** Returns the least corner, which is infinite if the box is empty. */
    public Vector3dc min() {
        return new Vector3d(minX, minY, minZ);
    }

    /** Returns the greatest corner, which is infinite if the box is empty. */
    public Vector3dc max() {
        return new Vector3d(maxX, maxY, maxZ);
    }

    /** Returns the middle, or zero if the box is empty. */
    public Vector3dc center() {
        return isEmpty() ? new Vector3d() : new Vector3d(minX + maxX, minY + maxY, minZ + maxZ).mul(0.5);
    }

    /** Returns the length of each side, or zero if the box is empty. */
    public Vector3dc size() {
        return isEmpty() ? new Vector3d() : new Vector3d(maxX - minX, maxY - minY, maxZ - minZ);
    }

    public double diagonal() {
        return size().length();
    }

    /** Returns the eight corners, or none if the box is empty. */
    public List<Vector3dc> corners() {
        List<Vector3dc> corners = new ArrayList<>();
        for (int i = 0; i < 8 && !isEmpty(); i++) {
            corners.add(new Vector3d((i & 1) == 0 ? minX : maxX, (i & 2) == 0 ? minY : maxY, i < 4 ? minZ : maxZ));
        }
        return corners;
    }

    /** Returns the least box that holds both. */
    public Bounds union(Bounds other) {
        if (contains(other)) {
            return this;
        }
        if (other.contains(this)) {
            return other;
        }
        return new Bounds(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.min(minZ, other.minZ),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY),
                Math.max(maxZ, other.maxZ));
    }

    /** Tells whether no part of the other box is outside this one. */
    public boolean contains(Bounds other) {
        return minX <= other.minX
                && minY <= other.minY
                && minZ <= other.minZ
                && maxX >= other.maxX
                && maxY >= other.maxY
                && maxZ >= other.maxZ;
    }

    /** Returns the box around this one once an affine matrix has moved it. */
    public Bounds transformed(Matrix4dc matrix) {
        if (isEmpty() || (matrix.properties() & Matrix4dc.PROPERTY_IDENTITY) != 0) {
            return this;
        }
        var low = new Vector3d();
        var high = new Vector3d();
        matrix.transformAab(minX, minY, minZ, maxX, maxY, maxZ, low, high);
        return new Bounds(low.x, low.y, low.z, high.x, high.y, high.z);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bounds that && contains(that) && that.contains(this);
    }

    @Override
    public int hashCode() {
        return Objects.hash(minX + 0.0, minY + 0.0, minZ + 0.0, maxX + 0.0, maxY + 0.0, maxZ + 0.0);
    }

    @Override
    public String toString() {
        return isEmpty()
                ? "Bounds[empty]"
                : "Bounds[(" + minX + ", " + minY + ", " + minZ + ") to (" + maxX + ", " + maxY + ", " + maxZ + ")]";
    }
}
