package dev.burin.engine.software;

import dev.burin.engine.render.Projector;
import dev.burin.engine.render.ScreenBox;
import dev.burin.geometry.internal.Bvh;
import dev.burin.geometry.internal.Packed;
import java.util.stream.IntStream;
import org.joml.Matrix4dc;

/** Finds the stretches of an item's elements that may show in a tile, nearest first. Not thread-safe. */
final class ClusterWalk {
    /** Draws the elements {@code order[start]} up to {@code order[end]}. */
    @FunctionalInterface
    interface Painter {
        void paint(int[] order, int start, int end);
    }

    // Testing the box of fewer elements than this costs more than it saves.
    private static final int CLUSTER = 24;
    private static final int[] IN_ORDER = IntStream.range(0, 128).toArray();

    private final Tile tile;
    private final ScreenBox box = new ScreenBox();
    private final int[] stack = new int[Bvh.MAX_DEPTH + 1];

    ClusterWalk(Tile tile) {
        this.tile = tile;
    }

    /**
     * Walks one item.
     *
     * @param margin how many pixels beyond its geometry the painter marks
     * @param pull how much nearer than its geometry the painter draws, in pixels; infinite to include what is hidden
     */
    void walk(PlacedItem placed, Projector projector, double margin, double pull, Painter painter) {
        Packed packed = placed.item.packed();
        Matrix4dc matrix = placed.deviceFromPacked;
        box.aim(matrix, projector);
        if (!mayShow(packed.vertices().box(), 0, margin, pull, projector)) {
            return;
        }
        if (packed.elementCount() <= IN_ORDER.length) {
            painter.paint(IN_ORDER, 0, packed.elementCount());
            return;
        }
        Bvh bvh = packed.bvh();
        int size = 0;
        stack[size++] = 0;
        while (size > 0) {
            int node = stack[--size];
            if (node != 0 && !mayShow(bvh.boxes(), node, margin, pull, projector)) {
                continue;
            }
            if (bvh.size(node) <= CLUSTER || bvh.isLeaf(node)) {
                painter.paint(bvh.order(), bvh.start(node), bvh.end(node));
            } else {
                boolean leftNearer = isLeftNearer(bvh, node, matrix);
                stack[size++] = leftNearer ? bvh.right(node) : bvh.left(node);
                stack[size++] = leftNearer ? bvh.left(node) : bvh.right(node);
            }
        }
    }

    private boolean mayShow(float[] boxes, int index, double margin, double pull, Projector projector) {
        box.project(boxes, index);
        double nearest = box.nearness() + (pull == 0 ? 0 : pull * projector.magnificationAt(box.nearness()));
        return tile.mayShow(box, margin, (float) nearest);
    }

    private static boolean isLeftNearer(Bvh bvh, int node, Matrix4dc matrix) {
        float[] boxes = bvh.boxes();
        int at = 6 * bvh.left(node);
        return matrix.m02() * (boxes[at] + boxes[at + 3] - boxes[at + 6] - boxes[at + 9])
                        + matrix.m12() * (boxes[at + 1] + boxes[at + 4] - boxes[at + 7] - boxes[at + 10])
                        + matrix.m22() * (boxes[at + 2] + boxes[at + 5] - boxes[at + 8] - boxes[at + 11])
                >= 0;
    }
}
