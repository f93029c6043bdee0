package dev.burin.geometry.internal.distance;

import dev.burin.geometry.internal.Boxes;
import dev.burin.geometry.internal.Bvh;
import dev.burin.geometry.internal.Packed;
import dev.burin.task.TaskContext;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Finds the least distance between the surfaces, lines and points of two bodies. */
public final class LeastDistance implements PairDescent.Visitor {
    private final List<Piece> one;
    private final List<Piece> other;
    private final TaskContext context;
    private final Set<Packed> indexed = new HashSet<>();
    private final PlacedTree oneTree;
    private final PlacedTree otherTree;
    private @Nullable Gap nearest;

    private LeastDistance(List<Piece> one, List<Piece> other, TaskContext context) {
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
    public static Optional<Gap> between(List<Piece> one, List<Piece> other, TaskContext context) {
        List<Piece> firsts = withoutEmpty(one);
        List<Piece> seconds = withoutEmpty(other);
        if (firsts.isEmpty() || seconds.isEmpty()) {
            return Optional.empty();
        }
        var search = new LeastDistance(firsts, seconds, context);
        PairDescent.run(search.oneTree, search.otherTree, search);
        return Optional.ofNullable(search.nearest);
    }

    @Override
    public double reach() {
        return nearest == null ? Double.POSITIVE_INFINITY : nearest.distance();
    }

    @Override
    public void visit(int leaf, int otherLeaf) {
        context.checkCancelled();
        Piece first = one.get(oneTree.bvh.order()[oneTree.bvh.start(leaf)]);
        Piece second = other.get(otherTree.bvh.order()[otherTree.bvh.start(otherLeaf)]);
        // Only the pieces that come within reach are ever indexed.
        List<Packed> fresh =
                Stream.of(first.packed(), second.packed()).filter(indexed::add).toList();
        context.forEach(fresh.size(), index -> fresh.get(index).bvh());
        new PieceSearch(first, second, reach(), context).run().ifPresent(gap -> nearest = gap);
    }

    private static List<Piece> withoutEmpty(List<Piece> pieces) {
        return pieces.stream()
                .filter(piece -> piece.packed().vertices().count() > 0)
                .toList();
    }

    private static PlacedTree treeOver(List<Piece> pieces, Vector3dc origin) {
        var low = new Vector3d();
        var high = new Vector3d();
        Bvh.Extents extents = (element, boxes, box) -> {
            Piece piece = pieces.get(element);
            float[] own = piece.packed().vertices().box();
            piece.worldFromPacked().transformAab(own[0], own[1], own[2], own[3], own[4], own[5], low, high);
            Boxes.addRoundedOutwards(boxes, box, low.sub(origin), high.sub(origin));
        };
        return new PlacedTree(Bvh.over(pieces.size(), extents, 1), new Matrix4d());
    }
}
