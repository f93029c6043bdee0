package dev.burin.printing.page.internal.layout;

import dev.burin.printing.page.Scale;
import dev.burin.printing.page.internal.Medium;
import dev.burin.printing.page.internal.VectorGroup;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;

/**
 * Where everything goes on one page.
 *
 * @param area the rectangle that the backdrop fills
 * @param overlays what goes over the views: a sheet's border and title block, and the labels
 * @param scale the true scale of the views, if they have one
 */
public record PageLayout(
        Medium medium,
        Rectangle2D area,
        Color backdrop,
        List<PlacedView> views,
        List<VectorGroup> overlays,
        Optional<Scale> scale,
        List<String> warnings) {}
