package dev.burin.engine.cull;

import dev.burin.geometry.internal.packed.PackedMesh;
import org.joml.Matrix4d;

/**
 * Projects a cluster of triangles, and keeps those that face the eye and whose boxes hold a sample of a depth map.
 * Which do is a matter of chance, so they are told apart by arithmetic: a branch would be mispredicted half of the
 * time. Not thread-safe.
 */
public final class TriangleCuller {
    /** How many pixels from its true place a GL driver may put a corner: it snaps to a grid, after sums in floats. */
    public static final double DRIVER_TOLERANCE = 1.0 / 64;

    private static final int STRIDE = 9;
    private static final int FRACTION_BITS = 8;
    private static final int SAMPLE = 1 << FRACTION_BITS;

    private final DepthMap map;
    private final double tolerance;
    private final int reach;
    private final int[] triangles = new int[ClusterWalk.MAX_ELEMENTS];
    private final double[] points = new double[STRIDE * ClusterWalk.MAX_ELEMENTS];
    private final int[] slots = new int[ClusterWalk.MAX_ELEMENTS];
    private final int[] boxes = new int[4 * ClusterWalk.MAX_ELEMENTS];
    private final Matrix4d matrix = new Matrix4d();
    private float[] xyz = new float[0];
    private int[] corners = new int[0];
    private boolean perspective;
    private double nearW;
    private double hiddenSign;

    /**
     * Makes a culler for one map.
     *
     * @param tolerance how many pixels from its true place a corner may be drawn
     * @param spread how many pixels from the map's sample the drawn samples may lie
     */
    public TriangleCuller(DepthMap map, double tolerance, double spread) {
        this.map = map;
        this.tolerance = tolerance;
        reach = 1 + (int) Math.ceil((tolerance + spread) * map.samples * SAMPLE);
    }

    public void aim(ProjectedItem placed) {
        PackedMesh mesh = (PackedMesh) placed.item.packed();
        matrix.set(placed.deviceFromPacked);
        xyz = mesh.vertices().xyz();
        corners = mesh.corners();
        perspective = placed.projector.isPerspective();
        nearW = placed.projector.nearW();
        hiddenSign = placed.hiddenSign;
    }

    /** Culls {@code order[start]} up to {@code order[end]}, and returns how many are kept. */
    public int cull(int[] order, int start, int end) {
        // Each triangle has a slot of its own, so that none waits for the verdict on the one before.
        for (int slot = 0; slot < end - start; slot++) {
            int triangle = order[start + slot];
            int at = STRIDE * slot;
            boolean whole = project(corners[3 * triangle], at)
                    && project(corners[3 * triangle + 1], at + 3)
                    && project(corners[3 * triangle + 2], at + 6);
            triangles[slot] = whole ? triangle : ~triangle;
        }
        int count = 0;
        for (int slot = 0; slot < end - start; slot++) {
            slots[count] = slot;
            count += mayFaceEye(STRIDE * slot) | (triangles[slot] >>> 31);
        }
        int facing = count;
        count = 0;
        for (int i = 0; i < facing; i++) {
            int slot = slots[i];
            slots[count] = slot;
            count += holdsSample(slot) | (triangles[slot] >>> 31);
        }
        return count;
    }

    /** Returns a kept triangle's number. It is complemented if the near plane cuts it, and then has no points. */
    public int triangle(int kept) {
        return triangles[slots[kept]];
    }

    /** Returns X, Y and nearness of the triangles' corners. */
    public double[] points() {
        return points;
    }

    /** Returns where a kept triangle's corners start among the points. */
    public int firstPoint(int kept) {
        return STRIDE * slots[kept];
    }

    /** Tells whether a kept triangle may be in front at some sample of a map that has one to a pixel. */
    public boolean mayShow(int kept) {
        int at = firstPoint(kept);
        int box = 4 * slots[kept];
        float near = (float) Math.max(points[at + 2], Math.max(points[at + 5], points[at + 8]));
        return triangle(kept) < 0 || map.mayShow(boxes[box], boxes[box + 1], boxes[box + 2], boxes[box + 3], near);
    }

    private boolean project(int vertex, int at) {
        Matrix4d m = matrix;
        double a = xyz[3 * vertex];
        double b = xyz[3 * vertex + 1];
        double c = xyz[3 * vertex + 2];
        double w = perspective ? m.m03() * a + m.m13() * b + m.m23() * c + m.m33() : 1;
        double inverse = perspective ? 1 / w : 1;
        points[at] = (m.m00() * a + m.m10() * b + m.m20() * c + m.m30()) * inverse;
        points[at + 1] = (m.m01() * a + m.m11() * b + m.m21() * c + m.m31()) * inverse;
        points[at + 2] = (m.m02() * a + m.m12() * b + m.m22() * c + m.m32()) * inverse;
        return w >= nearW;
    }

    private int holdsSample(int slot) {
        return spansSample(STRIDE * slot, map.left, map.right, 4 * slot)
                & spansSample(STRIDE * slot + 1, map.top, map.bottom, 4 * slot + 1);
    }

    /** Stores the samples that three coordinates span, and returns 1 if there are any. */
    private int spansSample(int at, int firstPixel, int endPixel, int box) {
        int scale = map.samples * SAMPLE;
        int a = (int) (points[at] * scale);
        int b = (int) (points[at + 3] * scale);
        int c = (int) (points[at + 6] * scale);
        int first = (Math.max(Math.min(a, Math.min(b, c)), firstPixel * scale + reach) - reach + SAMPLE / 2 - 1)
                >>> FRACTION_BITS;
        int end =
                (Math.min(Math.max(a, Math.max(b, c)), endPixel * scale - reach) + reach + SAMPLE / 2) >> FRACTION_BITS;
        boxes[box] = first;
        boxes[box + 2] = end;
        return (first - end) >>> 31;
    }

    private int mayFaceEye(int at) {
        double x1 = points[at + 3] - points[at];
        double y1 = points[at + 4] - points[at + 1];
        double x2 = points[at + 6] - points[at];
        double y2 = points[at + 7] - points[at + 1];
        double allowance = 2 * tolerance * (Math.abs(x1) + Math.abs(y1) + Math.abs(x2) + Math.abs(y2));
        double away = hiddenSign * (x1 * y2 - y1 * x2) - allowance - Double.MIN_NORMAL;
        return (int) (Double.doubleToRawLongBits(away) >>> 63);
    }
}
