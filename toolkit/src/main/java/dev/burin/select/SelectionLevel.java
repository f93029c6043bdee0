package dev.burin.select;

/** What a selection's items stand for. More may come. */
public enum SelectionLevel {
    /** An instance of the segment that holds the geometry. */
    SEGMENT,
    /** An instance of one piece of geometry, of any kind but a light. */
    ENTITY,
    /** A face of a surface. */
    FACE,
    /** An edge of a surface, or a strip of a curve. */
    EDGE,
    /** A triangle of a surface. */
    TRIANGLE,
    /** A vertex of a surface or curve, or one marker of a set. */
    VERTEX;

    boolean isWhole() {
        return this == SEGMENT || this == ENTITY;
    }
}
