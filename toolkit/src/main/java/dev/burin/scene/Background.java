package dev.burin.scene;

import java.awt.Color;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What lies behind a view: one opaque colour, or a blend from top to bottom. Immutable. */
public final class Background {
    public static final Background WHITE = solid(Color.WHITE);
    /** A light blend, against which both dark edges and pale faces stand out. */
    public static final Background DEFAULT = gradient(new Color(0xFAFBFD), new Color(0xD5DBE4));

    private final Color top;
    private final Color bottom;

    private Background(Color top, Color bottom) {
        this.top = new Color(top.getRGB());
        this.bottom = new Color(bottom.getRGB());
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

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Background that && top.equals(that.top) && bottom.equals(that.bottom);
    }

    @Override
    public int hashCode() {
        return Objects.hash(top, bottom);
    }
}
