package dev.burin.scene;

/** How depth affects size. More may come. */
public enum Projection {
    /** It does not. Things behind the camera's position are drawn too. */
    PARALLEL,
    PERSPECTIVE
}
