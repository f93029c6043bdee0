package dev.burin.field;

import dev.burin.geometry.internal.check.Require;
import dev.burin.scene.Segment;
import dev.burin.view.ScreenAnchor;
import dev.burin.view.View;
import java.util.Objects;

/**
 * A colour scale as a bar with a title, a unit and ticks, which prints as vectors and text. It stands upright, but at
 * the middle of a view's top or bottom, where it lies flat. Immutable.
 */
public final class Legend {
    private static final double DEFAULT_LENGTH = 180;

    final ColorScale scale;
    final String title;
    final String unit;
    final String nanLabel;
    final double length;

    private Legend(ColorScale scale, String title, String unit, String nanLabel, double length) {
        this.scale = Objects.requireNonNull(scale, "scale");
        this.title = Objects.requireNonNull(title, "title");
        this.unit = Objects.requireNonNull(unit, "unit");
        this.nanLabel = Objects.requireNonNull(nanLabel, "label");
        this.length = length;
    }

    public static Legend of(ColorScale scale) {
        return new Legend(scale, "", "", "", DEFAULT_LENGTH);
    }

    public Legend withScale(ColorScale newScale) {
        return new Legend(newScale, title, unit, nanLabel, length);
    }

    public Legend withTitle(String newTitle) {
        return new Legend(scale, newTitle, unit, nanLabel, length);
    }

    public Legend withUnit(String newUnit) {
        return new Legend(scale, title, newUnit, nanLabel, length);
    }

    /** Adds a sample of the colour for NaN, under a name such as "No result". An empty name leaves it out. */
    public Legend withNanLabel(String label) {
        return new Legend(scale, title, unit, label, length);
    }

    /** Sets the bar's length, from 20 to 2,000 points. It is 180 at first. */
    public Legend withLength(double points) {
        return new Legend(scale, title, unit, nanLabel, Require.inRange(points, 20, 2000, "length"));
    }

    /**
     * Draws it in a view's {@link View#screenLayer}, in place of any legend at that anchor. It is laid out for the font
     * and the text size that the layer has now.
     *
     * @return its segment, which can be moved, hidden or deleted
     */
    public Segment showIn(View view, ScreenAnchor anchor) {
        Segment segment = view.screenLayer(anchor).child("legend");
        segment.batch(() -> new LegendPainter(this, anchor, segment.clear()).paint());
        return segment;
    }
}
