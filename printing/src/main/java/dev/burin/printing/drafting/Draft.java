package dev.burin.printing.drafting;

import dev.burin.printing.drawing.Drawing;
import java.util.List;

/** What a {@link Drafter} has made. Immutable. */
public final class Draft {
    private final Drawing drawing;
    private final List<String> warnings;

    Draft(Drawing drawing, List<String> warnings) {
        this.drawing = drawing;
        this.warnings = List.copyOf(warnings);
    }

    public Drawing drawing() {
        return drawing;
    }

    /** Returns a line for the user about each thing that is left undimensioned. The layout has warnings of its own. */
    public List<String> warnings() {
        return warnings;
    }
}
