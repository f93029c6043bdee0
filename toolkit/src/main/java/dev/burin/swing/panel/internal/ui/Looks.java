package dev.burin.swing.panel.internal.ui;

import java.awt.Color;
import java.awt.Component;
import java.util.Objects;
import javax.swing.JLabel;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** Sizes and colours that follow the look and feel. One that defines a colour named "Burin.…" has the last word. */
public final class Looks {
    private static final Color ACCENT = new Color(0x3574D9);

    private Looks() {}

    /** Returns a length enlarged as much as the look and feel enlarges its own, if it says so. */
    public static int scaled(int length) {
        return UIManager.get("laf.scaleFactor") instanceof Number factor
                ? Math.round(length * factor.floatValue())
                : length;
    }

    public static Color quietText() {
        return named("quietText", textOverPanel(0.65));
    }

    public static Color border() {
        return named("paneBorder", textOverPanel(0.35));
    }

    /** Returns an icon's colour, which in a row of a list is the text's, so that it shows on any selection. */
    static Color icon(@Nullable Component owner) {
        if (owner != null && !owner.isEnabled()) {
            return named("disabledIcon", textOverPanel(0.3));
        }
        return named("icon", owner instanceof JLabel ? owner.getForeground() : textOverPanel(0.85));
    }

    static Color iconTint() {
        return named("iconTint", withAlpha(ACCENT, 0.35));
    }

    private static Color named(String name, Color otherwise) {
        return Objects.requireNonNullElse(UIManager.getColor("Burin." + name), otherwise);
    }

    private static Color textOverPanel(double share) {
        float[] text = Objects.requireNonNullElse(UIManager.getColor("Label.foreground"), Color.BLACK)
                .getRGBColorComponents(null);
        float[] panel = Objects.requireNonNullElse(UIManager.getColor("Panel.background"), Color.WHITE)
                .getRGBColorComponents(null);
        for (int i = 0; i < text.length; i++) {
            text[i] = (float) (share * text[i] + (1 - share) * panel[i]);
        }
        return new Color(text[0], text[1], text[2]);
    }

    private static Color withAlpha(Color color, double alpha) {
        return new Color(color.getRed(), color.getGreen(), color.getBlue(), (int) (255 * alpha));
    }
}
