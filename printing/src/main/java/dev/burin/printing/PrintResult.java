package dev.burin.printing;

import java.util.List;

/** What came of a job that was handed to a printer. Immutable. */
public final class PrintResult {
    private final List<String> warnings;

    PrintResult(List<String> warnings) {
        this.warnings = List.copyOf(warnings);
    }

    /** Returns a line for the user about each thing that may surprise, such as a drawing that does not fit. */
    public List<String> warnings() {
        return warnings;
    }
}
