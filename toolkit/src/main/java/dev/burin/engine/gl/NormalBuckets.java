package dev.burin.engine.gl;

import dev.burin.geometry.Bounds;
import dev.burin.geometry.internal.Boxes;
import org.joml.Vector3dc;

/**
 * Sorts facet normals by the cell of a cube that they point through, and remembers the box that each cell's normals
 * fill. A whole bucket of a solid's faces can then be known to face away, and never be sent to the GPU.
 */
final class NormalBuckets {
    /** How a bucket's facets face the eye. */
    enum Facing {
        FRONT,
        BACK,
        EITHER
    }

    // Odd, so that the axes, along which most machined faces point, lie in the middles of cells.
    private static final int CELLS = 5;
    static final int COUNT = 6 * CELLS * CELLS;

    // Well beyond the error in a normal, and beyond what counts as edge-on for a silhouette.
    private static final double MARGIN = 0.01;

    private final float[] boxes = Boxes.empty(COUNT);

    /** Adds a unit normal, and returns its bucket. One that is not a number makes its bucket face either way. */
    int add(Vector3dc normal) {
        if (!normal.isFinite()) {
            Boxes.addPoint(boxes, 0, -1, -1, -1);
            Boxes.addPoint(boxes, 0, 1, 1, 1);
            return 0;
        }
        int axis = normal.maxComponent();
        double major = Math.abs(normal.get(axis));
        int bucket = 2 * axis + (normal.get(axis) < 0 ? 1 : 0);
        for (int other = 1; other < 3; other++) {
            int cell = (int) ((normal.get((axis + other) % 3) / major + 1) / 2 * CELLS);
            bucket = bucket * CELLS + Math.min(CELLS - 1, cell);
        }
        Boxes.addPoint(boxes, bucket, (float) normal.x(), (float) normal.y(), (float) normal.z());
        return bucket;
    }

    /** Returns each bucket's facing, given a box that holds the vector from any facet towards the eye. */
    Facing[] facings(Bounds toEye) {
        Vector3dc low = toEye.min();
        Vector3dc high = toEye.max();
        double margin = MARGIN * Math.max(low.length(), high.length());
        var facings = new Facing[COUNT];
        for (int bucket = 0; bucket < COUNT; bucket++) {
            double least = 0;
            double greatest = 0;
            for (int axis = 0; axis < 3; axis++) {
                double a = boxes[6 * bucket + axis] * low.get(axis);
                double b = boxes[6 * bucket + axis] * high.get(axis);
                double c = boxes[6 * bucket + 3 + axis] * low.get(axis);
                double d = boxes[6 * bucket + 3 + axis] * high.get(axis);
                least += Math.min(Math.min(a, b), Math.min(c, d));
                greatest += Math.max(Math.max(a, b), Math.max(c, d));
            }
            facings[bucket] = greatest < -margin ? Facing.BACK : least > margin ? Facing.FRONT : Facing.EITHER;
        }
        return facings;
    }
}
