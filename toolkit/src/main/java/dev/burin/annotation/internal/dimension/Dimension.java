package dev.burin.annotation.internal.dimension;

import org.joml.Vector3dc;

/** The conventions by which one kind of dimension is drawn. Its label's place settles the rest of the layout. */
public interface Dimension {
    /** Chooses a place in a scene for a label that is clear of the arrows. */
    Vector3dc place(String text, ViewMetrics metrics);

    /** Returns the normal of the plane that a label is best dragged in. It is zero if there is none. */
    Vector3dc normal(Vector3dc label);

    /** Draws all but the label. */
    void draw(DimensionPainter painter, Vector3dc label);
}
