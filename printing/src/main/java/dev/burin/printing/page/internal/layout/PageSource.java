package dev.burin.printing.page.internal.layout;

import dev.burin.printing.page.internal.Medium;
import dev.burin.printing.page.internal.PageSettings;
import dev.burin.scene.LengthUnit;
import dev.burin.task.TaskContext;
import java.util.Optional;

/** Something to put on a page, with its options. Immutable. */
public interface PageSource {
    PageSettings settings();

    PageSource withSettings(PageSettings settings);

    String title();

    /** Returns the unit in which a reader expects its sizes, if the model has one. */
    Optional<LengthUnit> unit();

    /** Returns the name on one line that tells the page from others, for its bookmark. */
    Optional<String> caption();

    /** Returns a warning as it reads when it holds for this page and not for all. */
    String locate(String warning);

    /** Lays the page out within a margin of so many points. */
    PageLayout layOut(Medium medium, double margin, LabelPlacer labels, TaskContext context);
}
