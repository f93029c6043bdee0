package dev.burin.scene;

/** How the edges are drawn at which two faces meet smoothly, as a fillet meets its sides. */
public enum TangentEdges {
    /** At half the weight of other edges. */
    THIN,
    FULL,
    /** Only where they are also a silhouette. */
    NONE
}
