package dev.burin.geometry.internal.bvh;

import dev.burin.geometry.internal.collect.IntList;

/** Builds a hierarchy by halving the box of the elements' centres along its longest axis. */
final class BvhBuilder {
    // Below this depth stretches are halved by count, which bounds the depth for any input.
    private static final int MAX_SPATIAL_DEPTH = Bvh.MAX_DEPTH - 34;
    // The axis and its middle are judged from a sample, which spares a pass over each stretch.
    private static final int SAMPLES = 16;

    private final Bvh.Extents extents;
    private final int leafSize;
    private final int[] order;
    // Twice each centre, moved about in step with the order so that partitioning reads memory in sequence.
    private final float[] centres;
    private final IntList nodes;
    private final float[] spread = new float[6];

    BvhBuilder(int count, Bvh.Extents extents, int leafSize) {
        this.extents = extents;
        this.leafSize = leafSize;
        order = new int[count];
        centres = new float[3 * count];
        nodes = new IntList(3 + 9 * (count / leafSize));
        for (int element = 0; element < count; element++) {
            order[element] = element;
            Boxes.clear(spread, 0);
            extents.addTo(element, spread, 0);
            for (int axis = 0; axis < 3; axis++) {
                centres[3 * element + axis] = spread[axis] + spread[3 + axis];
            }
        }
    }

    Bvh build() {
        addNode(0, order.length);
        split(0, 0);
        int count = nodes.size() / 3;
        float[] boxes = Boxes.empty(count);
        for (int node = count - 1; node >= 0; node--) {
            int left = nodes.get(3 * node + 2);
            if (left == 0) {
                for (int place = nodes.get(3 * node); place < nodes.get(3 * node + 1); place++) {
                    extents.addTo(order[place], boxes, node);
                }
            } else {
                Boxes.addBox(boxes, node, boxes, left);
                Boxes.addBox(boxes, node, boxes, left + 1);
            }
        }
        return new Bvh(order, nodes.toArray(), boxes);
    }

    private void addNode(int start, int end) {
        nodes.add(start);
        nodes.add(end);
        nodes.add(0);
    }

    private void split(int node, int depth) {
        int start = nodes.get(3 * node);
        int end = nodes.get(3 * node + 1);
        if (end - start <= leafSize) {
            return;
        }
        int middle = depth < MAX_SPATIAL_DEPTH ? partition(start, end) : start;
        if (middle == start || middle == end) {
            middle = (start + end) >>> 1;
        }
        int left = nodes.size() / 3;
        nodes.set(3 * node + 2, left);
        addNode(start, middle);
        addNode(middle, end);
        split(left, depth + 1);
        split(left + 1, depth + 1);
    }

    private int partition(int start, int end) {
        Boxes.clear(spread, 0);
        int stride = ((end - start) / SAMPLES) | 1;
        for (int place = start; place < end; place += stride) {
            Boxes.addPoint(spread, 0, centres[3 * place], centres[3 * place + 1], centres[3 * place + 2]);
        }
        int axis = spread[4] - spread[1] > spread[3] - spread[0] ? 1 : 0;
        axis = spread[5] - spread[2] > spread[3 + axis] - spread[axis] ? 2 : axis;
        float cut = (spread[axis] + spread[3 + axis]) / 2;
        int middle = start;
        // Swapping every element, and moving the divide by arithmetic, leaves no branch to mispredict.
        for (int place = start; place < end; place++) {
            int below = Float.floatToRawIntBits(centres[3 * place + axis] - cut) >>> 31;
            swap(place, middle);
            middle += below;
        }
        return middle;
    }

    private void swap(int one, int other) {
        int element = order[one];
        order[one] = order[other];
        order[other] = element;
        for (int axis = 0; axis < 3; axis++) {
            float value = centres[3 * one + axis];
            centres[3 * one + axis] = centres[3 * other + axis];
            centres[3 * other + axis] = value;
        }
    }
}
