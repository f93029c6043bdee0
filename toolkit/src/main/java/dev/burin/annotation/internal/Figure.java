package dev.burin.annotation.internal;

import dev.burin.scene.Segment;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** An annotation as read from its segment: a label, and what is drawn between that and the anchors. Immutable. */
public interface Figure {
    /** Tells whether the user has placed the label. It then gives way only to older labels that were placed too. */
    boolean isPinned();

    /** Draws the label about the origin, in points, with X to the right and Y up. Equal figures draw the same label. */
    void drawLabel(Segment into);

    /** Returns the world point where the label would stand if nothing were in its way. */
    Vector3dc labelHome(FigureContext context);

    /** Returns the normal of the plane in which the label is best moved. It is zero if there is none. */
    default Vector3dc labelPlane(FigureContext context, Vector3dc label) {
        return new Vector3d();
    }

    /** Draws all but the label, in world space. */
    void draw(Segment into, FigureContext context, Vector3dc label);

    /** Pins the label at a world point of the context, by editing the segment on its thread. */
    void moveLabel(Segment segment, FigureContext context, Vector3dc to);

    /** Tells whether the drawing takes the attributes of the annotation's segment, and not only whether it prints. */
    default boolean inheritsAttributes() {
        return true;
    }
}
