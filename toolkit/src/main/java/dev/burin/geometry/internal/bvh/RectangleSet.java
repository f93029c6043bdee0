package dev.burin.geometry.internal.bvh;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** A changing subset of numbered rectangles, which is searched by place. It starts empty. Not thread-safe. */
public final class RectangleSet {
    // The hierarchy's floats are relative to the first rectangle.
    private final List<Rectangle2D> all;
    private final Bvh index;
    private final int[] places;
    // For each node, how many of its rectangles are in the set.
    private final int[] counts;

    public RectangleSet(List<Rectangle2D> all) {
        this.all = all;
        index = Bvh.over(all.size(), (i, boxes, box) -> addToBox(i, 0, boxes, box), 1);
        places = new int[all.size()];
        IntStream.range(0, places.length).forEach(place -> places[index.order()[place]] = place);
        counts = new int[index.boxes().length / 6];
    }

    public void add(int rectangle) {
        count(rectangle, 1);
    }

    public void remove(int rectangle) {
        count(rectangle, -1);
    }

    /** Returns, in order, the members that come within a gap of any one rectangle. */
    public IntStream near(int rectangle, double gap) {
        float[] reach = Boxes.empty(1);
        addToBox(rectangle, gap, reach, 0);
        IntStream.Builder found = IntStream.builder();
        index.traverse(node -> counts[node] > 0 && Boxes.meet(reach, 0, index.boxes(), node), found);
        return found.build().sorted();
    }

    private void count(int rectangle, int change) {
        IntPredicate holds = node -> {
            boolean within = index.start(node) <= places[rectangle] && places[rectangle] < index.end(node);
            counts[node] += within ? change : 0;
            return within;
        };
        index.traverse(holds, element -> {});
    }

    private void addToBox(int rectangle, double gap, float[] boxes, int box) {
        Rectangle2D own = all.get(rectangle);
        var low = new Vector3d(
                own.getX() - all.get(0).getX() - gap, own.getY() - all.get(0).getY() - gap, 0);
        var high = new Vector3d(low).add(own.getWidth() + 2 * gap, own.getHeight() + 2 * gap, 0);
        Boxes.addRoundedOutwards(boxes, box, low, high);
    }
}
