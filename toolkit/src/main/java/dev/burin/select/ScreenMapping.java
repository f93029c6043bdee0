package dev.burin.select;

import dev.burin.geometry.internal.bvh.Bvh;
import java.util.function.Function;
import org.joml.Matrix4dc;

/** Takes the packed floats of one item, or the boxes over a set of items, to the screen. Immutable. */
final class ScreenMapping {
    /** Receives the elements that a walk reaches. */
    @FunctionalInterface
    interface Visitor {
        void visit(int element);

        /** Visits a stretch of elements whose box was wanted whole. */
        default void visitAll(int[] elements, int start, int end) {
            for (int place = start; place < end; place++) {
                visit(elements[place]);
            }
        }
    }

    private final Lens lens;
    private final Matrix4dc matrix;

    ScreenMapping(Lens lens, Matrix4dc seenFromLocal) {
        this.lens = lens;
        matrix = seenFromLocal;
    }

    /** Visits the elements of the leaves that pass a test, roughly from front to back. */
    void walk(Bvh bvh, Function<SeenBox, Overlap> test, Visitor visitor) {
        if (bvh.size(0) > 0) {
            walk(bvh, 0, new SeenBox(), test, visitor);
        }
    }

    private void walk(Bvh bvh, int node, SeenBox box, Function<SeenBox, Overlap> test, Visitor visitor) {
        Overlap overlap = project(bvh.boxes(), node, box) ? test.apply(box) : Overlap.NONE;
        if (overlap == Overlap.NONE) {
            return;
        }
        if (overlap == Overlap.ALL) {
            visitor.visitAll(bvh.order(), bvh.start(node), bvh.end(node));
            return;
        }
        if (bvh.isLeaf(node)) {
            int[] order = bvh.order();
            for (int place = bvh.start(node), end = bvh.end(node); place < end; place++) {
                visitor.visit(order[place]);
            }
            return;
        }
        boolean leftFirst = middleDepth(bvh.boxes(), bvh.left(node)) <= middleDepth(bvh.boxes(), bvh.right(node));
        walk(bvh, leftFirst ? bvh.left(node) : bvh.right(node), box, test, visitor);
        walk(bvh, leftFirst ? bvh.right(node) : bvh.left(node), box, test, visitor);
    }

    /** Finds where a packed box may appear, and tells whether any of it is drawn. */
    boolean project(float[] boxes, int box, SeenBox result) {
        int at = 6 * box;
        double x = ((double) boxes[at] + boxes[at + 3]) / 2;
        double y = ((double) boxes[at + 1] + boxes[at + 4]) / 2;
        double z = ((double) boxes[at + 2] + boxes[at + 5]) / 2;
        double halfX = boxes[at + 3] - x;
        double halfY = boxes[at + 4] - y;
        double halfZ = boxes[at + 5] - z;
        Matrix4dc m = matrix;
        double across = across(x, y, z);
        double down = down(x, y, z);
        double depth = depth(x, y, z);
        double wide = Math.abs(m.m00()) * halfX + Math.abs(m.m10()) * halfY + Math.abs(m.m20()) * halfZ;
        double tall = Math.abs(m.m01()) * halfX + Math.abs(m.m11()) * halfY + Math.abs(m.m21()) * halfZ;
        double deep = Math.abs(m.m02()) * halfX + Math.abs(m.m12()) * halfY + Math.abs(m.m22()) * halfZ;
        result.clipped = depth - deep < lens.near;
        double front = result.clipped ? lens.near : depth - deep;
        double most = lens.perspective ? 1 / front : 1;
        double least = lens.perspective ? 1 / (depth + deep) : 1;
        result.left = lens.centreX + (across - wide) * (across < wide ? most : least);
        result.right = lens.centreX + (across + wide) * (across > -wide ? most : least);
        result.top = lens.centreY + (down - tall) * (down < tall ? most : least);
        result.bottom = lens.centreY + (down + tall) * (down > -tall ? most : least);
        result.front = lens.zOf(front);
        return depth + deep >= lens.near;
    }

    /** Adds a vertex to a polygon that {@link ScreenPolygon#finish} will complete. */
    void add(float[] xyz, int vertex, ScreenPolygon polygon) {
        double x = xyz[3 * vertex];
        double y = xyz[3 * vertex + 1];
        double z = xyz[3 * vertex + 2];
        polygon.add(across(x, y, z), down(x, y, z), depth(x, y, z));
    }

    private double middleDepth(float[] boxes, int box) {
        int at = 6 * box;
        return depth(boxes[at] + boxes[at + 3], boxes[at + 1] + boxes[at + 4], boxes[at + 2] + boxes[at + 5]);
    }

    private double across(double x, double y, double z) {
        return matrix.m00() * x + matrix.m10() * y + matrix.m20() * z + matrix.m30();
    }

    private double down(double x, double y, double z) {
        return matrix.m01() * x + matrix.m11() * y + matrix.m21() * z + matrix.m31();
    }

    private double depth(double x, double y, double z) {
        return matrix.m02() * x + matrix.m12() * y + matrix.m22() * z + matrix.m32();
    }
}
