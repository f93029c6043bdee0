package dev.burin.printing.page;

/** Which way paper lies. */
public enum Orientation {
    /** The long side runs across. */
    LANDSCAPE,
    /** The long side runs down. */
    PORTRAIT
}
