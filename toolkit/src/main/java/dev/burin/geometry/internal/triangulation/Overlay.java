package dev.burin.geometry.internal.triangulation;

import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.task.TaskContext;
import java.util.BitSet;
import java.util.Optional;

/** Flat loops, and other loops that cover them. They may nest, touch and cross. Not thread-safe. */
public final class Overlay {
    /** Chooses the regions to fill. It must refuse the outside, where both numbers are zero. */
    @FunctionalInterface
    public interface FillRule {
        /** Is given how often the loops, and how often the covers, wind anticlockwise around a region. */
        boolean fills(int winding, int coverWinding);
    }

    final DoubleList xy = new DoubleList();

    /** The start and the end of each side. */
    final IntList ends = new IntList();

    /** The sides that belong to covers. */
    final BitSet covering = new BitSet();

    /** Adds a loop of X, Y pairs. The last leads back to the first. */
    public void addLoop(double[] loop, boolean cover) {
        int first = xy.size() / 2;
        int count = loop.length / 2;
        xy.addAll(loop);
        for (int i = 0; i < count; i++) {
            addSide(first + i, first + (i + 1) % count, cover);
        }
    }

    /** Adds a cover that winds once around all of a region. */
    public void addCover(Triangulation region) {
        int first = xy.size() / 2;
        xy.addAll(region.xy);
        for (int i = 0; i < region.boundary.length; i += 2) {
            addSide(first + region.boundary[i], first + region.boundary[i + 1], true);
        }
    }

    void addSide(int from, int to, boolean cover) {
        covering.set(sideCount(), cover);
        ends.add(from);
        ends.add(to);
    }

    int sideCount() {
        return ends.size() / 2;
    }

    /** Fills regions. The points keep their numbers; if sides cross, they move a little and more follow them. */
    public Triangulation triangulate(FillRule rule, TaskContext context) {
        Optional<Triangulation> found = MonotoneSweep.triangulate(this, rule, context);
        // An error in the last digit can, very seldom, leave a crossing on one grid.
        for (int coarseness = 0; found.isEmpty(); coarseness++) {
            var rounding = new SnapRounding(this, coarseness, context);
            found = MonotoneSweep.triangulate(rounding.uncrossed(), rule, context)
                    .map(rounding::restore);
        }
        return found.get();
    }
}
