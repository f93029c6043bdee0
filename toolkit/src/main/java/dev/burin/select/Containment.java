package dev.burin.select;

import dev.burin.engine.display.SourceIds;
import dev.burin.scene.KeyPath;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decides which elements lie wholly inside a region, where the options ask for that. */
final class Containment {
    private final SearchSpace space;
    private final Region region;
    private @Nullable Set<KeyPath> spillingWholes;

    Containment(SearchSpace space, Region region) {
        this.space = space;
        this.region = region;
    }

    /** Returns the test for a candidate's elements. Those of a single primitive were tested as they were taken. */
    IntPredicate test(Candidate candidate) {
        if (!space.options.isWhollyInside() || candidate.primitivesAreElements()) {
            return element -> true;
        }
        // A body that is cut is drawn as several items, as a segment is.
        boolean cut = !candidate.item.sourceIds().equals(SourceIds.SAME);
        if (space.options.level() == SelectionLevel.SEGMENT
                || (cut && space.options.level().isWhole())) {
            boolean inside = !spillingWholes().contains(wholeOf(candidate));
            return element -> inside;
        }
        Set<Integer> spilling = spillingElements(candidate);
        return element -> !spilling.contains(element);
    }

    private Set<KeyPath> spillingWholes() {
        if (spillingWholes == null) {
            spillingWholes = space.candidates(box -> true).stream()
                    .filter(candidate -> candidate.kind != PrimitiveKind.NONE
                            && !spillingElements(candidate).isEmpty())
                    .map(this::wholeOf)
                    .collect(Collectors.toSet());
        }
        return spillingWholes;
    }

    private Set<Integer> spillingElements(Candidate candidate) {
        Set<Integer> spilling = new HashSet<>();
        var polygon = new ScreenPolygon();
        boolean whole = space.options.level().isWhole();
        candidate.forEachPrimitive(
                box -> (whole && !spilling.isEmpty()) || region.overlap(box) == Overlap.ALL
                        ? Overlap.NONE
                        : Overlap.PART,
                primitive -> {
                    if (candidate.project(primitive, polygon) && !region.encloses(polygon)) {
                        spilling.add(candidate.element(primitive));
                    }
                });
        return spilling;
    }

    private KeyPath wholeOf(Candidate candidate) {
        KeyPath path = candidate.item.path();
        return space.options.level() == SelectionLevel.SEGMENT ? path.parent().orElseThrow() : path;
    }
}
