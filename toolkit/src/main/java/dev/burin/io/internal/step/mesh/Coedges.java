package dev.burin.io.internal.step.mesh;

import dev.burin.io.internal.step.brep.Brep;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Puts a face's edges in order, where the file has not. */
final class Coedges {
    private Coedges() {}

    /** Returns the edges that a face uses twice. */
    static Set<Integer> seamsOf(List<Brep.Loop> loops) {
        Set<Integer> seen = new HashSet<>();
        Set<Integer> seams = new HashSet<>();
        for (Brep.Loop loop : loops) {
            for (Brep.Coedge coedge : loop.coedges()) {
                if (!seen.add(coedge.edge().index())) {
                    seams.add(coedge.edge().index());
                }
            }
        }
        return seams;
    }

    /** Returns the loops with each edge starting where the last one ends, as far as that can be done. */
    static List<Brep.Loop> connected(List<Brep.Loop> loops) {
        List<Brep.Loop> mended = new ArrayList<>();
        for (Brep.Loop loop : loops) {
            List<Brep.Coedge> coedges = loop.coedges();
            boolean whole = true;
            for (int i = 0; i < coedges.size(); i++) {
                whole &= coedges.get(i).end()
                        == coedges.get((i + 1) % coedges.size()).start();
            }
            mended.addAll(whole ? List.of(loop) : chained(coedges).orElse(List.of(loop)));
        }
        return mended;
    }

    /** Returns the loops that are left once some edges are taken out. */
    static List<Brep.Loop> without(Set<Integer> edges, List<Brep.Loop> loops) {
        return chained(loops.stream()
                        .flatMap(loop -> loop.coedges().stream())
                        .filter(coedge -> !edges.contains(coedge.edge().index()))
                        .toList())
                .orElse(loops);
    }

    /** Chains edges by their vertices, turning one round only if none starts where it must. */
    private static Optional<List<Brep.Loop>> chained(List<Brep.Coedge> coedges) {
        Map<Integer, Deque<Integer>> meeting = new HashMap<>();
        for (int i = 0; i < coedges.size(); i++) {
            meeting.computeIfAbsent(coedges.get(i).start(), vertex -> new ArrayDeque<>())
                    .addFirst(i);
            meeting.computeIfAbsent(coedges.get(i).end(), vertex -> new ArrayDeque<>())
                    .addLast(i);
        }
        var used = new BitSet();
        List<Brep.Loop> loops = new ArrayList<>();
        for (int first = 0; first < coedges.size(); first = used.nextClearBit(first)) {
            List<Brep.Coedge> chain = new ArrayList<>(List.of(coedges.get(first)));
            used.set(first);
            for (int at = chain.get(0).end();
                    at != chain.get(0).start();
                    at = chain.get(chain.size() - 1).end()) {
                Deque<Integer> here = Objects.requireNonNull(meeting.get(at));
                here.removeIf(used::get);
                if (here.isEmpty()) {
                    return Optional.empty();
                }
                used.set(here.getFirst());
                Brep.Coedge next = coedges.get(here.getFirst());
                chain.add(next.start() == at ? next : next.reversed());
            }
            loops.add(new Brep.Loop(chain, false));
        }
        return Optional.of(loops);
    }
}
