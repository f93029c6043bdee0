package dev.burin.printing.page.internal;

import dev.burin.printing.page.Orientation;
import dev.burin.printing.page.Paper;
import dev.burin.printing.page.Scale;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The pages of some subjects, laid out but not yet drawn.
 *
 * @param scale the true scale of the first subject, if it has one
 */
public record Book(String title, List<Leaf> leaves, Optional<Scale> scale, List<String> warnings) {
    /** Says what paper a device really gives when it is asked for some. */
    @FunctionalInterface
    public interface Supply {
        /** Files have any paper, to its very edge. */
        Supply ANY = Medium::of;

        Medium mediumFor(Paper paper, Orientation orientation);
    }

    public static Book of(List<Subject> subjects, Supply supply) {
        List<Leaf> leaves = new ArrayList<>();
        List<Plan> plans = new ArrayList<>();
        for (Subject subject : subjects) {
            PageSettings settings = subject.settings();
            Paper tile = settings.tilePaper;
            double margin = settings.margin * Units.MM;
            Medium medium = (tile == null ? supply : Supply.ANY).mediumFor(settings.paper, settings.orientation);
            var drawing = new Drawing(Plan.of(subject, medium, margin), settings);
            plans.add(drawing.plan);
            if (tile == null) {
                leaves.add(Leaf.whole(drawing));
            } else {
                Poster fewest = Stream.of(Orientation.values())
                        .map(way -> new Poster(medium.within(margin), supply.mediumFor(tile, way), settings))
                        .min(Comparator.comparingInt(Poster::sheetCount))
                        .orElseThrow();
                leaves.addAll(fewest.leaves(drawing));
            }
        }
        List<String> warnings = plans.stream()
                .flatMap(plan -> plan.warnings().stream())
                .distinct()
                .toList();
        return new Book(
                subjects.get(0).title(), List.copyOf(leaves), plans.get(0).scale(), warnings);
    }

    /** Lays a subject out on a rectangle of so many points, with no margin and no tiles. */
    public static Leaf filling(Subject subject, double width, double height) {
        return Leaf.whole(new Drawing(Plan.of(subject, Medium.of(width, height), 0), subject.settings()));
    }

    /** Returns the part of some work's progress that belongs to one page. */
    public TaskContext stageOf(int page, TaskContext context) {
        return context.stage((double) page / leaves.size(), (page + 1.0) / leaves.size());
    }
}
