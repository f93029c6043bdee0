package dev.burin.printing.page.internal;

/** How wide each kind of edge is drawn, as a multiple of its item's edge weight. */
record Weights(double crease, double outline, double hidden) {
    static Weights ofPicture(PageSettings settings) {
        return new Weights(1, settings.outlineFactor, 0.7);
    }
}
