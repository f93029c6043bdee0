package dev.burin.geometry.internal.distance;

import dev.burin.geometry.internal.bvh.Boxes;
import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.geometry.internal.bvh.PairTraversal;
import dev.burin.geometry.internal.bvh.PlacedBvh;
import dev.burin.geometry.internal.packed.Packed;
import dev.burin.task.TaskContext;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Finds the least distance between the surfaces, lines and points of two bodies. */
public final class LeastDistance implements PairTraversal.Visitor {
    /** One placed mesh, set of polylines or set of points. A body is a list of them. */
    public record PlacedShape(Packed packed, Matrix4dc worldFromPacked) {}

    /** The nearest points of two bodies, in world space, and how far apart they are. */
    public record Gap(Vector3dc from, Vector3dc to, double distance) {}

    private final List<PlacedShape> one;
    private final List<PlacedShape> other;
    private final TaskContext context;
    private final Set<Packed> indexed = new HashSet<>();
    private final PlacedBvh oneTree;
    private final PlacedBvh otherTree;
    private @Nullable Gap nearest;

    private LeastDistance(List<PlacedShape> one, List<PlacedShape> other, TaskContext context) {
        this.one = one;
        this.other = other;
        this.context = context;
        Vector3dc origin = one.get(0).worldFromPacked().getTranslation(new Vector3d());
        oneTree = treeOver(one, origin);
        otherTree = treeOver(other, origin);
    }

    /**
     * Returns the gap, unless a body is empty. It is zero where the bodies cross, or come as near as their vertices'
     * rounding. Bodies count as hollow, so one within the other is as far from it as from its surface.
     */
    public static Optional<Gap> between(List<PlacedShape> one, List<PlacedShape> other, TaskContext context) {
        List<PlacedShape> firsts = withoutEmpty(one);
        List<PlacedShape> seconds = withoutEmpty(other);
        if (firsts.isEmpty() || seconds.isEmpty()) {
            return Optional.empty();
        }
        var search = new LeastDistance(firsts, seconds, context);
        new PairTraversal(search.oneTree, search.otherTree, search).run(0, 0);
        return Optional.ofNullable(search.nearest);
    }

    /** Returns the gap between two shapes that are not empty, if it is less than a limit. */
    public static Optional<Gap> within(PlacedShape one, PlacedShape other, double limit, TaskContext context) {
        return new ShapePairSearch(one, other, limit, context).run();
    }

    @Override
    public double reach() {
        return nearest == null ? Double.POSITIVE_INFINITY : nearest.distance();
    }

    @Override
    public void visit(int leaf, int otherLeaf, double[] boxes, int box, int otherBox) {
        context.checkCancelled();
        PlacedShape first = one.get(oneTree.bvh().order()[oneTree.bvh().start(leaf)]);
        PlacedShape second = other.get(otherTree.bvh().order()[otherTree.bvh().start(otherLeaf)]);
        // Only the shapes that come within reach are ever indexed.
        List<Packed> fresh =
                Stream.of(first.packed(), second.packed()).filter(indexed::add).toList();
        context.forEach(fresh.size(), index -> fresh.get(index).bvh());
        new ShapePairSearch(first, second, reach(), context).run().ifPresent(gap -> nearest = gap);
    }

    private static List<PlacedShape> withoutEmpty(List<PlacedShape> shapes) {
        return shapes.stream()
                .filter(shape -> shape.packed().vertices().count() > 0)
                .toList();
    }

    private static PlacedBvh treeOver(List<PlacedShape> shapes, Vector3dc origin) {
        var low = new Vector3d();
        var high = new Vector3d();
        Bvh.Extents extents = (element, boxes, box) -> {
            PlacedShape shape = shapes.get(element);
            float[] own = shape.packed().vertices().box();
            shape.worldFromPacked().transformAab(own[0], own[1], own[2], own[3], own[4], own[5], low, high);
            Boxes.addRoundedOutwards(boxes, box, low.sub(origin), high.sub(origin));
        };
        return new PlacedBvh(Bvh.over(shapes.size(), extents, 1), new Matrix4d());
    }
}
