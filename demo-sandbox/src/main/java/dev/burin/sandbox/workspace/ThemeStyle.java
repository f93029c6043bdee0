package dev.burin.sandbox.workspace;

import dev.burin.sandbox.ui.Theme;
import dev.burin.scene.Attribute;
import dev.burin.scene.Document;
import dev.burin.scene.Portfolio;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.Segment;
import dev.burin.scene.Style;
import java.awt.Color;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps lines and text legible on the theme's background. It works through styles on the model and the
 * annotations, which are no part of the document and are taken off any copy that is written.
 */
final class ThemeStyle {
    // A viewer marks a part that has just been given a colour with the style of this name.
    private static final String OUTLINE = "burin.outline";

    private static final Color PALE = new Color(0xDDE2EA);
    private static final Color DIMENSION = new Color(0x3D9BFF);
    private static final List<Attribute<Color>> THIN =
            List.of(Attribute.LINE_COLOR, Attribute.MARKER_COLOR, Attribute.TEXT_COLOR);

    private final Segment modelStyle = new Segment("theme");
    private final Segment annotationStyle = new Segment("theme");
    private final Portfolio portfolio = new Portfolio();

    ThemeStyle() {
        portfolio
                .defineStyle(OUTLINE)
                .set(Attribute.EDGES_VISIBLE, true)
                .set(Attribute.EDGE_COLOR, new Color(0x14A9F5))
                .set(Attribute.EDGE_WEIGHT, 2.0);
    }

    void putOn(Document document) {
        document.model().pushStyle(Style.of(modelStyle)).pushPortfolio(portfolio);
        document.annotations().pushStyle(Style.of(annotationStyle));
    }

    /** Takes the styles off a document that has them, or off its copy. */
    static Document takeOff(Document document) {
        document.model().popStyle().popPortfolio();
        document.annotations().popStyle();
        return document;
    }

    void suit(Theme theme, RenderStyle style) {
        boolean dark = theme == Theme.DARK;
        boolean shaded = style == RenderStyle.SHADED || style == RenderStyle.SHADED_EDGES;
        modelStyle.batch(() -> {
            THIN.forEach(attribute -> put(modelStyle, attribute, dark ? PALE : null));
            put(modelStyle, Attribute.EDGE_COLOR, dark && !shaded ? PALE : null);
        });
        suitAnnotations(theme);
    }

    void suitAnnotations(Theme theme) {
        // Labels keep their own dark text on a white plate.
        for (Attribute<Color> attribute : List.of(Attribute.LINE_COLOR, Attribute.MARKER_COLOR, Attribute.FACE_COLOR)) {
            if (theme == Theme.LIGHT && annotationStyle.isLocked(attribute)) {
                annotationStyle.unset(attribute).unlock(attribute);
            } else if (theme == Theme.DARK && !annotationStyle.isLocked(attribute)) {
                annotationStyle.set(attribute, DIMENSION).lock(attribute);
            }
        }
    }

    // Any edit to the model's style restyles every part, so none is made in vain.
    private static void put(Segment themeStyle, Attribute<Color> attribute, @Nullable Color color) {
        if (color == null) {
            themeStyle.get(attribute).ifPresent(old -> themeStyle.unset(attribute));
        } else if (themeStyle.get(attribute).isEmpty()) {
            themeStyle.set(attribute, color);
        }
    }
}
