package dev.burin.select;

import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.IntList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import org.joml.Vector3d;

/** The primitives of one candidate that an area has taken, each once. */
final class AreaHits {
    final Candidate candidate;

    private final IntList primitives = new IntList();
    // X and Y of where each primitive shows. Empty if the search goes through everything, where any place will do.
    private final DoubleList spots = new DoubleList();
    private final BitSet seen = new BitSet();

    AreaHits(Candidate candidate) {
        this.candidate = candidate;
    }

    void add(int primitive) {
        primitives.add(primitive);
    }

    void addAll(int[] more, int start, int end) {
        int at = primitives.size();
        System.arraycopy(more, start, primitives.extend(end - start), at, end - start);
    }

    void addShowing(int primitive, double x, double y) {
        primitives.add(primitive);
        spots.add(x);
        spots.add(y);
        seen.set(primitive);
    }

    boolean hasShowing(int primitive) {
        return seen.get(primitive);
    }

    int size() {
        return primitives.size();
    }

    /** Returns the frontmost hit on each element that passes a test. */
    Collection<Hit> hits(Region region, IntPredicate wanted) {
        Map<Integer, Hit> byElement = new LinkedHashMap<>();
        var polygon = new ScreenPolygon();
        var spot = new Vector3d();
        for (int i = 0; i < primitives.size(); i++) {
            int primitive = primitives.get(i);
            int element = candidate.element(primitive);
            if (element == Candidate.NO_ELEMENT || !wanted.test(element)) {
                continue;
            }
            candidate.project(primitive, polygon);
            if (spots.size() > 0) {
                polygon.distanceFrom(spots.get(2 * i), spots.get(2 * i + 1), spot);
                candidate.moveToAnchor(spot);
            } else {
                region.touches(polygon, spot);
            }
            byElement.merge(element, candidate.hitAt(primitive, spot, 0), BinaryOperator.minBy(Hit.FRONT_FIRST));
        }
        return byElement.values();
    }
}
