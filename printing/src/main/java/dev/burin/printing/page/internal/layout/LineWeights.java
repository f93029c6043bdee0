package dev.burin.printing.page.internal.layout;

import dev.burin.printing.page.internal.PageSettings;

/** How wide each kind of edge is drawn, as a multiple of its item's edge weight. */
public record LineWeights(double crease, double outline, double hidden) {
    public static LineWeights ofPicture(PageSettings settings) {
        return new LineWeights(1, settings.outlineFactor, 0.7);
    }
}
