package dev.burin.scene;

/** How a view draws surfaces. Curves, markers and text are drawn in every style. More styles may come. */
public enum RenderStyle {
    /** Lit faces, with their creases, boundaries and silhouettes. */
    SHADED_EDGES,
    /** Lit faces alone. */
    SHADED,
    /** The edges that no face hides, and no shading. */
    HIDDEN_LINE,
    /** As {@link #HIDDEN_LINE}, with the hidden edges dashed. */
    HIDDEN_DASHED,
    /** Every edge, and no faces. */
    WIREFRAME
}
