package dev.burin.select;

import dev.burin.engine.display.SourceIds;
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
    private @Nullable Set<KeyPath> spillingWholes;

    Enclosure(Stage stage, Region region) {
        this.stage = stage;
        this.region = region;
    }

    /** Returns the test for a target's elements. Those of a single piece were tested as they were taken. */
    IntPredicate test(Target target) {
        if (!stage.options.isWhollyInside() || target.piecesAreElements()) {
            return element -> true;
        }
        // A body that is cut is drawn as several items, as a segment is.
        boolean cut = !target.item.sourceIds().equals(SourceIds.SAME);
        if (stage.options.level() == SelectionLevel.SEGMENT
                || (cut && stage.options.level().isWhole())) {
            boolean inside = !spillingWholes().contains(wholeOf(target));
            return element -> inside;
        }
        Set<Integer> spilling = spillingElements(target);
        return element -> !spilling.contains(element);
    }

    private Set<KeyPath> spillingWholes() {
        if (spillingWholes == null) {
            spillingWholes = stage.allTargets().stream()
                    .filter(target -> target.pieces != Pieces.NONE
                            && !spillingElements(target).isEmpty())
                    .map(this::wholeOf)
                    .collect(Collectors.toSet());
        }
        return spillingWholes;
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

    private KeyPath wholeOf(Target target) {
        KeyPath path = target.item.path();
        return stage.options.level() == SelectionLevel.SEGMENT ? path.parent().orElseThrow() : path;
    }
}
