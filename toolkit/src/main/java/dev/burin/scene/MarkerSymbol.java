package dev.burin.scene;

/** The figure drawn at a point. More may come. */
public enum MarkerSymbol {
    /** A filled circle. */
    DOT,
    /** A hollow circle. */
    CIRCLE,
    /** A filled square. */
    SQUARE,
    /** A hollow square. */
    BOX,
    /** A filled square that stands on a corner. */
    DIAMOND,
    /** A filled triangle that points up. */
    TRIANGLE,
    /** A plus sign. */
    PLUS,
    /** A diagonal cross. */
    CROSS
}
