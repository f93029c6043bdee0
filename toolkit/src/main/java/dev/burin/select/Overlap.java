package dev.burin.select;

/** How much of a box a search wants. */
enum Overlap {
    NONE,
    PART,
    /** All of it, with no further test. */
    ALL
}
