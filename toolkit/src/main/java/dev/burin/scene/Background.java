package dev.burin.scene;

import java.awt.Color;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What lies behind a view: one colour, or a blend from top to bottom. Where a colour is not opaque, the views and the
 * backdrop behind show through on a canvas, and an image has alpha. Immutable.
 */
public final class Background {
    public static final Background WHITE = solid(Color.WHITE);

    /** No background at all. Text and lines over it are chosen as for white. */
    public static final Background TRANSPARENT = solid(new Color(0, true));
    /** A light blend, against which both dark edges and pale faces stand out. */
    public static final Background DEFAULT = gradient(new Color(0xFAFBFD), new Color(0xD5DBE4));

    private final Color top;
    private final Color bottom;

    private Background(Color top, Color bottom) {
        this.top = plain(top);
        this.bottom = plain(bottom);
    }

    public static Background solid(Color color) {
        return new Background(color, color);
    }

    public static Background gradient(Color top, Color bottom) {
        return new Background(top, bottom);
    }

    public Color top() {
        return top;
    }

    public Color bottom() {
        return bottom;
    }

    /** Tells whether nothing shows through it. */
    public boolean isOpaque() {
        return top.getAlpha() == 255 && bottom.getAlpha() == 255;
    }

    /** All colours that cannot be seen are one, and count as light. */
    private static Color plain(Color color) {
        return new Color(color.getAlpha() == 0 ? 0xFFFFFF : color.getRGB(), true);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Background that && top.equals(that.top) && bottom.equals(that.bottom);
    }

    @Override
    public int hashCode() {
        return Objects.hash(top, bottom);
    }
}
