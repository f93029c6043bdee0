package dev.burin.annotation;

import dev.burin.annotation.internal.Ink;
import java.awt.Color;
import org.jspecify.annotations.Nullable;

/** The colour, line weight and text size of a note, balloon or mark. Sizes are in points. Immutable. */
public final class AnnotationStyle {
    /** What notes start with. It shows on light and dark backgrounds alike, as do the others. */
    public static final AnnotationStyle NOTE = new AnnotationStyle(new Ink(new Color(0xD9620A), 0.9, 10));

    public static final AnnotationStyle BALLOON = new AnnotationStyle(new Ink(new Color(0x1C6FD1), 0.75, 10));
    public static final AnnotationStyle MARKUP = new AnnotationStyle(new Ink(new Color(0xE5232B), 2, 14));

    final Ink ink;

    AnnotationStyle(Ink ink) {
        this.ink = ink;
    }

    public Color color() {
        return ink.color();
    }

    public AnnotationStyle withColor(Color color) {
        return new AnnotationStyle(new Ink(color, weight(), textSize()));
    }

    public double weight() {
        return ink.weight();
    }

    /** Returns the style with lines from 0.1 to 20 points wide. */
    public AnnotationStyle withWeight(double weight) {
        return new AnnotationStyle(new Ink(color(), weight, textSize()));
    }

    public double textSize() {
        return ink.textSize();
    }

    /** Returns the style with text from 1 to 144 points high. */
    public AnnotationStyle withTextSize(double textSize) {
        return new AnnotationStyle(new Ink(color(), weight(), textSize));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AnnotationStyle that && ink.equals(that.ink);
    }

    @Override
    public int hashCode() {
        return ink.hashCode();
    }

    @Override
    public String toString() {
        return "AnnotationStyle[" + ink.words() + "]";
    }
}
