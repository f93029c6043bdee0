package dev.burin.scene;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Copies a tree of segments, pointing the includes and styles that stay within it at the copies. */
final class Copier {
    private final boolean independent;
    private final Map<Segment, Segment> copies = new HashMap<>();
    private final Map<Portfolio, Portfolio> portfolios = new HashMap<>();
    private final Set<Segment> filled = new HashSet<>();
    private final Deque<Segment> unstyled = new ArrayDeque<>();
    private final Segment relative = new Segment();
    private final List<Segment> roots;

    private Copier(List<Segment> roots, boolean independent) {
        this.roots = roots;
        this.independent = independent;
    }

    static Segment sharingOutside(Segment root) {
        return new Copier(List.of(root), false).copy().get(0);
    }

    static List<Segment> independent(List<Segment> roots) {
        roots.forEach(Key::requireAccess);
        return new Copier(roots, true).copy();
    }

    private List<Segment> copy() {
        roots.forEach(this::declareTree);
        List<Segment> copied = roots.stream().map(this::counterpart).toList();
        while (!unstyled.isEmpty()) {
            style(unstyled.pop());
        }
        return copied;
    }

    private void declareTree(Segment original) {
        declare(original);
        original.members.ofType(Segment.class).forEach(this::declareTree);
    }

    private Segment declare(Segment original) {
        return copies.computeIfAbsent(original, unused -> {
            var copy = new Segment(relative, original.name);
            copy.copyDataFrom(original);
            copy.matrix = original.matrix;
            copy.attributes = original.attributes;
            copy.conditions = original.conditions();
            unstyled.add(original);
            return copy;
        });
    }

    /** Returns what stands for a segment in the copy, with its members in place. */
    private Segment counterpart(Segment original) {
        if (!independent && !copies.containsKey(original)) {
            return original;
        }
        Segment copy = declare(original);
        if (filled.add(original)) {
            for (Key member : original.members) {
                if (member instanceof Segment child && roots.contains(child)) {
                    // The root's owner came along as a style or an include, but the root's copy must stand alone.
                    copy.include(counterpart(child));
                } else if (member instanceof Segment child) {
                    copy.add(counterpart(child));
                } else if (member instanceof Include include) {
                    copy.add(new Include(copy, counterpart(include.target), include.condition))
                            .copyDataFrom(include);
                } else {
                    member.copyTo(copy);
                }
            }
        }
        return copy;
    }

    private void style(Segment original) {
        Segment copy = declare(original);
        for (Style style : original.styles) {
            copy.pushStyle(style.source()
                    .map(source -> style.withSource(counterpart(source)))
                    .orElse(style));
        }
        for (Portfolio portfolio : original.portfolios) {
            copy.pushPortfolio(
                    independent
                            ? portfolios.computeIfAbsent(portfolio, one -> one.copy(this::counterpart))
                            : portfolio);
        }
    }
}
