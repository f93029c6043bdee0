package dev.burin.scene;

/** The coordinate systems between a shape and the screen. */
public enum Space {
    /** A segment's own coordinates. */
    OBJECT,
    WORLD,
    /** From the eye, in world units: X right, Y up, and Z towards the viewer. */
    CAMERA,
    /** From -1 to 1 across the view, with Y up. Z is the distance in front of the eye, in world units. */
    WINDOW,
    /** Logical pixels from the view's top left corner, with Y down. Z is as in the window. */
    PIXEL
}
