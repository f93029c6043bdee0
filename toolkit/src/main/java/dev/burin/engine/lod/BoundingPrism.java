package dev.burin.engine.lod;

import dev.burin.geometry.internal.packed.Vertices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;

/** A prism of eight sides, or of four, that holds a mesh. Immutable. */
final class BoundingPrism {
    private static final int SIDES = 8;
    // Corners that cut off less of the rectangle than this leaves are not worth their triangles.
    private static final double NEARLY_SQUARE = 0.92;
    private static final double[] COSINES = IntStream.range(0, SIDES)
            .mapToDouble(side -> Math.cos(side * Math.PI / 4))
            .toArray();

    // Its columns are the two directions across the prism, and its axis.
    private final Matrix3dc frame;
    // How far out each side lies, anticlockwise from the first direction; and then the top and the bottom.
    private final double[] reach = new double[SIDES + 2];

    private BoundingPrism(float[] xyz, Vector3dc axis, Vector3dc across) {
        frame = new Matrix3d(across, axis.cross(across, new Vector3d()), axis);
        Arrays.fill(reach, Double.NEGATIVE_INFINITY);
        var point = new Vector3d();
        for (int at = 0; at < xyz.length; at += 3) {
            frame.transformTranspose(point.set(xyz[at], xyz[at + 1], xyz[at + 2]));
            widen(0, 4, point.x);
            widen(1, 5, (point.x + point.y) * COSINES[1]);
            widen(2, 6, point.y);
            widen(3, 7, (point.y - point.x) * COSINES[1]);
            widen(SIDES, SIDES + 1, point.z);
        }
    }

    /** Returns the least of the prisms along a mesh's own axes and along its length. */
    static BoundingPrism around(Vertices vertices) {
        Vector3dc x = new Vector3d(1, 0, 0);
        Vector3dc y = new Vector3d(0, 1, 0);
        Vector3dc z = new Vector3d(0, 0, 1);
        float[] xyz = vertices.xyz();
        Vector3d length = lengthOf(vertices);
        Vector3d across = length.cross(Math.abs(length.x) < 0.6 ? x : y, new Vector3d());
        return Stream.of(List.of(z, x), List.of(x, y), List.of(y, z), List.of(length, across.normalize()))
                .filter(axes -> axes.get(0).isFinite())
                .map(axes -> new BoundingPrism(xyz, axes.get(0), axes.get(1)))
                .min(Comparator.comparingDouble(BoundingPrism::volume))
                .orElseThrow();
    }

    /** Returns the second greatest of its three extents in the world, which is a rod's thickness. */
    double girth(Matrix4dc worldFromPacked) {
        double[] extents = {reach[0] + reach[4], reach[2] + reach[6], reach[SIDES] + reach[SIDES + 1]};
        for (int axis = 0; axis < 3; axis++) {
            extents[axis] *= worldFromPacked
                    .transformDirection(frame.getColumn(axis, new Vector3d()))
                    .length();
        }
        Arrays.sort(extents);
        return extents[1];
    }

    boolean contains(Vector3dc point) {
        Vector3d local = frame.transformTranspose(point, new Vector3d());
        boolean within = local.z <= reach[SIDES] && -local.z <= reach[SIDES + 1];
        for (int side = 0; side < SIDES; side++) {
            within &= local.x * COSINES[side] + local.y * sine(side) <= reach[side];
        }
        return within;
    }

    /** Returns the corners of its bottom, anticlockwise from above, and then those of its top. */
    List<Vector3d> corners(boolean square) {
        int step = square || area(1) >= NEARLY_SQUARE * area(2) ? 2 : 1;
        List<Vector3d> corners = new ArrayList<>();
        for (double height : new double[] {-reach[SIDES + 1], reach[SIDES]}) {
            for (int side = 0; side < SIDES; side += step) {
                corners.add(frame.transform(corner(side, step).add(0, 0, height)));
            }
        }
        return corners;
    }

    private void widen(int side, int opposite, double along) {
        reach[side] = along > reach[side] ? along : reach[side];
        reach[opposite] = -along > reach[opposite] ? -along : reach[opposite];
    }

    /** Returns where a side meets the one that is so many further on. */
    private Vector3d corner(int side, int step) {
        int next = (side + step) % SIDES;
        return new Vector3d(
                        reach[side] * sine(next) - reach[next] * sine(side),
                        reach[next] * COSINES[side] - reach[side] * COSINES[next],
                        0)
                .div(sine(step));
    }

    private static double sine(int side) {
        return COSINES[(side + 6) % SIDES];
    }

    private double area(int step) {
        double twice = 0;
        for (int side = 0; side < SIDES; side += step) {
            twice += corner(side, step).cross(corner((side + step) % SIDES, step)).z;
        }
        return twice / 2;
    }

    private double volume() {
        return area(1) * (reach[SIDES] + reach[SIDES + 1]);
    }

    /** Returns the direction between the middles of the vertices in the two halves of the box's longest side. */
    private static Vector3d lengthOf(Vertices vertices) {
        float[] box = vertices.box();
        int longest = new Vector3d(box[3] - box[0], box[4] - box[1], box[5] - box[2]).maxComponent();
        Vector4d[] sums = {new Vector4d(0), new Vector4d(0)};
        float[] xyz = vertices.xyz();
        for (int at = 0; at < xyz.length; at += 3) {
            sums[2 * xyz[at + longest] < box[longest] + box[longest + 3] ? 0 : 1].add(
                    xyz[at], xyz[at + 1], xyz[at + 2], 1);
        }
        Vector4d between = sums[1].div(sums[1].w).sub(sums[0].div(sums[0].w));
        return new Vector3d(between.x, between.y, between.z).normalize();
    }
}
