package dev.burin.annotation.internal;

import dev.burin.geometry.internal.check.Require;
import dev.burin.scene.Attribute;
import dev.burin.scene.Segment;
import java.awt.Color;
import java.util.Objects;

/** A colour, with a line weight and a text size in points. */
public record Ink(Color color, double weight, double textSize) {
    private static final double MAX_WEIGHT = 20;
    private static final double MAX_TEXT_SIZE = 144;

    public Ink {
        Objects.requireNonNull(color, "color");
        Require.inRange(weight, 0.1, MAX_WEIGHT, "weight");
        Require.inRange(textSize, 1, MAX_TEXT_SIZE, "textSize");
    }

    public static Ink read(Words words) {
        return new Ink(new Color(Integer.parseUnsignedInt(words.next(), 16), true), words.number(), words.number());
    }

    public String words() {
        return Words.join(Integer.toHexString(color.getRGB()), weight, textSize);
    }

    /** Makes a segment draw in this ink, flat and over the model. */
    public Segment apply(Segment segment) {
        return segment.set(Attribute.LINE_COLOR, color)
                .set(Attribute.FACE_COLOR, color)
                .set(Attribute.MARKER_COLOR, color)
                .set(Attribute.TEXT_COLOR, color)
                .set(Attribute.LINE_WEIGHT, weight)
                .set(Attribute.TEXT_SIZE, textSize)
                .set(Attribute.LIT, false)
                .set(Attribute.EDGES_VISIBLE, false)
                .set(Attribute.ON_TOP, true)
                .set(Attribute.CUTTABLE, false);
    }
}
