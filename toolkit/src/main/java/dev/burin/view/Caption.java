package dev.burin.view;

import dev.burin.engine.display.DisplayList;
import dev.burin.geometry.Shapes;
import dev.burin.scene.Attribute;
import dev.burin.scene.Background;
import dev.burin.scene.Segment;
import dev.burin.text.TextAlignment;
import java.awt.Color;
import org.joml.Vector3d;

/** The name in a pane's top left corner, in the view's logical pixels. Immutable. */
final class Caption {
    static final Caption NONE = new Caption("");

    private static final double INSET = 9;

    final String text;
    private final DisplayList onLight;
    private final DisplayList onDark;

    Caption(String text) {
        this.text = text;
        onLight = drawn(text, new Color(0x4A5462));
        onDark = drawn(text, new Color(0xC9CFD8));
    }

    DisplayList over(Background background) {
        return isDark(background) ? onDark : onLight;
    }

    static boolean isDark(Background background) {
        Color behind = background.top();
        return behind.getAlpha() > 0 && behind.getRed() + behind.getGreen() + behind.getBlue() < 3 * 128;
    }

    private static DisplayList drawn(String text, Color color) {
        if (text.isBlank()) {
            return DisplayList.EMPTY;
        }
        Segment root = new Segment("caption")
                .set(Attribute.TEXT_COLOR, color)
                .set(Attribute.TEXT_ALIGNMENT, TextAlignment.TOP_LEFT)
                .set(Attribute.BOUNDED, false);
        root.insert(Shapes.text(new Vector3d(INSET, INSET, 0), text));
        return DisplayList.of(root);
    }
}
