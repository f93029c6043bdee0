package dev.burin.printing.page.internal.layout;

import dev.burin.printing.page.Scale;
import dev.burin.printing.page.internal.Medium;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;

/**
 * Where everything goes on one page.
 *
 * @param area the rectangle that the backdrop fills
 * @param solved the views whose lines are still to be found
 * @param shaded the views that the raster pass draws
 * @param overlays what goes over those: a drawing's own marks, and the labels
 * @param scale the true scale of the views, if they have one
 */
public record PageLayout(
        Medium medium,
        Rectangle2D area,
        Color backdrop,
        List<PlacedView> solved,
        List<PlacedView> shaded,
        List<Overlay> overlays,
        Optional<Scale> scale,
        List<String> warnings) {}
