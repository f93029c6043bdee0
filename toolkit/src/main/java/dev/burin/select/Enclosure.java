package dev.burin.select;

import dev.burin.scene.KeyPath;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decides which elements lie wholly inside a region, where the options ask for that. */
final class Enclosure {
    private final Stage stage;
    private final Region region;
    private @Nullable Set<KeyPath> spillingSegments;

    Enclosure(Stage stage, Region region) {
        this.stage = stage;
        this.region = region;
    }

    /** Returns the test for a target's elements. Those of a single piece were tested as they were taken. */
    IntPredicate test(Target target) {
        if (!stage.options.isWhollyInside() || target.piecesAreElements()) {
            return element -> true;
        }
        if (stage.options.level() == SelectionLevel.SEGMENT) {
            boolean inside = !spillingSegments().contains(segmentOf(target));
            return element -> inside;
        }
        Set<Integer> spilling = spillingElements(target);
        return element -> !spilling.contains(element);
    }

    private Set<KeyPath> spillingSegments() {
        if (spillingSegments == null) {
            spillingSegments = stage.allTargets().stream()
                    .filter(target -> target.pieces != Pieces.NONE
                            && !spillingElements(target).isEmpty())
                    .map(Enclosure::segmentOf)
                    .collect(Collectors.toSet());
        }
        return spillingSegments;
    }

    private Set<Integer> spillingElements(Target target) {
        Set<Integer> spilling = new HashSet<>();
        var outline = new Outline();
        boolean whole = stage.options.level().isWhole();
        target.forEachPiece(
                box -> (whole && !spilling.isEmpty()) || region.overlap(box) == Overlap.ALL
                        ? Overlap.NONE
                        : Overlap.PART,
                piece -> {
                    if (target.project(piece, outline) && !region.encloses(outline)) {
                        spilling.add(target.element(piece));
                    }
                });
        return spilling;
    }

    private static KeyPath segmentOf(Target target) {
        return target.item.path().parent().orElseThrow();
    }
}
