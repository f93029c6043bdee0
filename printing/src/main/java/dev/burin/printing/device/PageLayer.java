package dev.burin.printing.device;

import java.util.Locale;

/** What a part of a page shows. Formats with layers have one for each. */
public enum PageLayer {
    SHADING,
    EDGES,
    HIDDEN_EDGES,
    HATCHING,
    CENTER_LINES,
    /** Those that show where a section or a detail is taken. */
    CUTTING_LINES,
    DIMENSIONS,
    /** Ordinate dimensions again, as plain marks, in a format where some readers would leave them out. */
    ORDINATE_COPIES,
    ANNOTATIONS,
    /** Borders, title blocks and cut marks. */
    SHEET;

    /** Returns the name that a reader shows, such as "Hidden edges". */
    public String title() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
