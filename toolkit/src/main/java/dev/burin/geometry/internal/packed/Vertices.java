package dev.burin.geometry.internal.packed;

import dev.burin.geometry.internal.bvh.Boxes;
import dev.burin.geometry.internal.check.Require;
import dev.burin.task.TaskContext;
import dev.burin.task.internal.RangeLoop;
import java.util.Objects;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Points stored as floats relative to a double origin. Immutable. */
public final class Vertices {
    // Beyond this, squared lengths overflow a float.
    private static final double MAX_COORDINATE = 1e18;
    // Points further than this many of their own sizes from zero would lose detail as plain floats.
    private static final double FAR = 16;

    private final Vector3dc origin;
    private final float[] xyz;
    private final float[] box;

    Vertices(Vector3dc origin, float[] xyz) {
        this(origin, xyz, Boxes.empty(1));
        for (int i = 0; i < xyz.length; i += 3) {
            Boxes.addPoint(box, 0, xyz[i], xyz[i + 1], xyz[i + 2]);
        }
    }

    private Vertices(Vector3dc origin, float[] xyz, float[] box) {
        this.origin = origin;
        this.xyz = xyz;
        this.box = box;
    }

    /** Checks and packs other X, Y, Z triples about the same origin, in one pass. */
    public Vertices movedTo(double[] points) {
        var moved = new float[points.length];
        float[] around = Boxes.empty(1);
        RangeLoop.inParallel(TaskContext.unattended(), points.length / 3, (from, to) -> {
            var own = new float[6];
            for (int axis = 0; axis < 3; axis++) {
                double shift = origin.get(axis);
                float low = Float.POSITIVE_INFINITY;
                float high = Float.NEGATIVE_INFINITY;
                for (int i = 3 * from + axis; i < 3 * to; i += 3) {
                    float offset = (float) (points[i] - shift);
                    moved[i] = offset;
                    // Written so that a NaN gets into the box.
                    if (!(offset >= low && offset <= high)) {
                        low = Math.min(low, offset);
                        high = Math.max(high, offset);
                    }
                }
                own[axis] = low;
                own[3 + axis] = high;
            }
            synchronized (around) {
                Boxes.addBox(around, 0, own, 0);
            }
        });
        var result = new Vertices(origin, moved, around);
        if (!Double.isFinite(result.magnitude())) {
            Require.tuples(points, 3, "positions");
        }
        return result.requireWorkable();
    }

    /** Packs finite X, Y, Z triples. Values that are floats already, as in most files, are kept exactly. */
    public static Vertices of(double[] points) {
        Vector3dc origin = chooseOrigin(points);
        var xyz = new float[points.length];
        for (int i = 0; i < points.length; i += 3) {
            xyz[i] = (float) (points[i] - origin.x());
            xyz[i + 1] = (float) (points[i + 1] - origin.y());
            xyz[i + 2] = (float) (points[i + 2] - origin.z());
        }
        return new Vertices(origin, xyz).requireWorkable();
    }

    /** Copies finite X, Y, Z triples that are relative to an origin. */
    public static Vertices of(float[] offsets, Vector3dc origin) {
        return new Vertices(origin, offsets.clone()).requireWorkable();
    }

    private Vertices requireWorkable() {
        Require.that(
                magnitude() <= MAX_COORDINATE && origin.length() <= MAX_COORDINATE,
                "positions must be within 1e18 of zero");
        return this;
    }

    private static Vector3dc chooseOrigin(double[] points) {
        int exact = 0;
        while (exact < points.length && points[exact] == (float) points[exact]) {
            exact++;
        }
        if (exact == points.length) {
            return new Vector3d();
        }
        var low = new Vector3d(Double.MAX_VALUE);
        var high = new Vector3d(-Double.MAX_VALUE);
        var point = new Vector3d();
        for (int i = 0; i < points.length; i += 3) {
            low.min(point.set(points[i], points[i + 1], points[i + 2]));
            high.max(point);
        }
        var centre = new Vector3d(low).add(high).mul(0.5);
        boolean far = centre.length() > FAR * low.distance(high);
        return far ? centre : centre.zero();
    }

    public Vector3dc origin() {
        return origin;
    }

    /** Returns X, Y, Z triples relative to the origin. */
    public float[] xyz() {
        return xyz;
    }

    /** Returns the least X, Y, Z and then the greatest, relative to the origin. */
    public float[] box() {
        return box;
    }

    public int count() {
        return xyz.length / 3;
    }

    /** Reads a point relative to the origin into {@code result}. */
    public Vector3d offset(int index, Vector3d result) {
        return result.set(xyz[3 * index], xyz[3 * index + 1], xyz[3 * index + 2]);
    }

    /** Returns a point with the origin added. */
    public Vector3d point(int index) {
        return offset(Objects.checkIndex(index, count()), new Vector3d()).add(origin);
    }

    /** Returns the largest magnitude among the stored floats, which sets their rounding error. */
    public double magnitude() {
        double largest = 0;
        for (int i = 0; i < box.length && xyz.length > 0; i++) {
            largest = Math.max(largest, Math.abs(box[i]));
        }
        return largest;
    }

    void addToBox(int vertex, float[] boxes, int index) {
        Boxes.addPoint(boxes, index, xyz[3 * vertex], xyz[3 * vertex + 1], xyz[3 * vertex + 2]);
    }

    /** Grows the box between two corners to hold the points, once a matrix has moved their floats. */
    public void enclose(Matrix4dc matrix, Vector3d low, Vector3d high) {
        var point = new Vector3d();
        for (int vertex = 0; vertex < count(); vertex++) {
            matrix.transformPosition(offset(vertex, point));
            low.min(point);
            high.max(point);
        }
    }
}
