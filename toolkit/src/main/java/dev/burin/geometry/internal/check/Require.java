package dev.burin.geometry.internal.check;

import dev.burin.geometry.internal.collect.DoubleList;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Argument checks whose messages name the argument. */
public final class Require {
    // The same as for a mesh: beyond it, squared lengths overflow a float.
    private static final double MAX_COORDINATE = 1e18;

    private Require() {}

    public static void that(boolean condition, String complaint) {
        if (!condition) {
            throw new IllegalArgumentException(complaint);
        }
    }

    public static double finite(double value, String name) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " must be finite, not " + value);
        }
        return value;
    }

    public static double positive(double value, String name) {
        if (!(finite(value, name) > 0)) {
            throw new IllegalArgumentException(name + " must be greater than 0, not " + value);
        }
        return value;
    }

    public static double nonZero(double value, String name) {
        that(finite(value, name) != 0, name + " must not be 0");
        return value;
    }

    /** Checks a size that can be drawn. */
    public static double length(double value, String name) {
        that(positive(value, name) <= MAX_COORDINATE, name + " must be at most 1e18");
        return value;
    }

    /** Returns a copy of a point that can be drawn. */
    public static Vector3d position(Vector3dc value, String name) {
        Vector3d copy = point(value, name);
        that(copy.length() <= MAX_COORDINATE, name + " must be within 1e18 of zero");
        return copy;
    }

    public static double inRange(double value, double least, double greatest, String name) {
        if (!(value >= least && value <= greatest)) {
            throw new IllegalArgumentException(name + " must be from " + least + " to " + greatest + ", not " + value);
        }
        return value;
    }

    public static int index(int value, int count, String name) {
        if (value < 0 || value >= count) {
            throw new IllegalArgumentException(name + " is " + value + ", but must be at least 0 and below " + count);
        }
        return value;
    }

    /** Returns a copy of a finite point. */
    public static Vector3d point(Vector3dc value, String name) {
        if (!Objects.requireNonNull(value, name).isFinite()) {
            throw new IllegalArgumentException(
                    name + " must be finite, not (" + value.x() + ", " + value.y() + ", " + value.z() + ")");
        }
        return new Vector3d(value);
    }

    /** Returns a direction scaled to length 1. One that already has that length keeps its exact value. */
    public static Vector3d direction(Vector3dc value, String name) {
        Vector3d copy = point(value, name);
        double length = copy.length();
        that(length > 0 && Double.isFinite(length), name + " must have a length");
        return Math.abs(length - 1) < 1e-15 ? copy : copy.div(length);
    }

    /** Checks finite values that come in groups of {@code width}. */
    public static double[] tuples(double[] values, int width, String name) {
        if (values.length % width != 0) {
            throw new IllegalArgumentException(name + " must hold a multiple of " + width + " values");
        }
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                finite(values[i], name + "[" + i + "]");
            }
        }
        return values;
    }

    public static float[] tuples(float[] values, int width, String name) {
        if (values.length % width != 0) {
            throw new IllegalArgumentException(name + " must hold a multiple of " + width + " values");
        }
        for (int i = 0; i < values.length; i++) {
            if (!Float.isFinite(values[i])) {
                finite(values[i], name + "[" + i + "]");
            }
        }
        return values;
    }

    /** Returns finite points as X, Y, Z triples. */
    public static double[] points(List<? extends Vector3dc> points, String name) {
        var xyz = new DoubleList();
        for (Vector3dc point : points) {
            if (!point.isFinite()) {
                point(point, name + "[" + xyz.size() / 3 + "]");
            }
            xyz.add(point.x(), point.y(), point.z());
        }
        return xyz.toArray();
    }

    /** Returns a copy of a finite affine matrix that has an inverse. */
    public static Matrix4d placement(Matrix4dc value, String name) {
        that(Objects.requireNonNull(value, name).isFinite(), name + " must be finite");
        that(
                value.m03() == 0 && value.m13() == 0 && value.m23() == 0 && Math.abs(value.m33() - 1) < 1e-12,
                name + " must be affine: its last row must be 0, 0, 0, 1");
        double determinant = value.determinant3x3();
        that(determinant != 0 && Double.isFinite(determinant), name + " must not flatten space");
        return new Matrix4d(value).m33(1).determineProperties();
    }

    public static int[] indices(int[] values, int count, String name) {
        for (int i = 0; i < values.length; i++) {
            if (values[i] < 0 || values[i] >= count) {
                index(values[i], count, name + "[" + i + "]");
            }
        }
        return values;
    }
}
