package dev.burin.printing.drawing;

/** Which side of its parent a projected view goes on. */
public enum ProjectionAngle {
    /** The view from above goes below, and the view from the left goes to the right, as in Europe. */
    FIRST,
    /** The view from above goes above, and the view from the right goes to the right, as in America. */
    THIRD
}
