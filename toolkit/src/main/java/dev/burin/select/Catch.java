package dev.burin.select;

import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import org.joml.Vector3d;

/** The pieces of one target that an area has taken, each once. */
final class Catch {
    final Target target;

    private final IntList pieces = new IntList();
    // X, Y and Z of where each piece shows. Empty if the search goes through everything, where any place will do.
    private final DoubleList spots = new DoubleList();
    private final BitSet seen = new BitSet();

    Catch(Target target) {
        this.target = target;
    }

    void add(int piece) {
        pieces.add(piece);
    }

    void addAll(int[] more, int start, int end) {
        pieces.addAll(Arrays.copyOfRange(more, start, end));
    }

    void addShowing(int piece, double x, double y, double z) {
        pieces.add(piece);
        spots.add(x, y, z);
        seen.set(piece);
    }

    boolean hasShowing(int piece) {
        return seen.get(piece);
    }

    int size() {
        return pieces.size();
    }

    /** Returns the frontmost hit on each element that passes a test. */
    Collection<Hit> hits(Region region, IntPredicate wanted) {
        Map<Integer, Hit> byElement = new LinkedHashMap<>();
        var outline = new Outline();
        var spot = new Vector3d();
        for (int i = 0; i < pieces.size(); i++) {
            int piece = pieces.get(i);
            int element = target.element(piece);
            if (element == Target.NO_ELEMENT || !wanted.test(element)) {
                continue;
            }
            if (spots.size() > 0) {
                spot.set(spots.get(3 * i), spots.get(3 * i + 1), spots.get(3 * i + 2));
            } else if (target.project(piece, outline)) {
                region.touches(outline, spot);
            }
            byElement.merge(element, Hit.at(target, piece, spot, 0), BinaryOperator.minBy(Hit.FRONT_FIRST));
        }
        return byElement.values();
    }
}
