package dev.burin.printing.swing.internal.tool;

import java.util.Locale;

/** The tools that the user can choose. */
public enum Mode {
    SELECT,
    DIMENSION,
    ORDINATE,
    CHAMFER,
    NOTE,
    DATUM,
    FRAME,
    FINISH,
    BALLOON,
    PROJECTED,
    SECTION,
    DETAIL,
    AUXILIARY,
    PICTORIAL;

    /** Returns the name of its action and its strings. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
