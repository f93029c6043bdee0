package dev.burin.text.internal;

import dev.burin.text.Typeface;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the AWT font behind a typeface. Every font here has the size 1. Thread-safe. */
public final class Fonts {
    /** The font's own jar, which burin.jar and an IDE have, and the copy that Maven puts in the toolkit's. */
    private static final List<String> BUNDLED_FOLDERS = List.of("/com/formdev/flatlaf/fonts/roboto/", "roboto/");

    private static final Map<Typeface, Font> BUNDLED = new ConcurrentHashMap<>();

    /** Lists the system's fonts only once a character is missing. */
    private static final class Installed {
        static final SystemFonts FONTS = new SystemFonts(
                List.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts()));
    }

    private Fonts() {}

    /** Opens the TrueType file of the bundled font with the typeface's weight and slant. */
    public static InputStream openBundled(Typeface typeface) throws IOException {
        String style = (typeface.isBold() ? "Bold" : "") + (typeface.isItalic() ? "Italic" : "");
        String file = "Roboto-" + (style.isEmpty() ? "Regular" : style) + ".ttf";
        for (String folder : BUNDLED_FOLDERS) {
            InputStream stream = Fonts.class.getResourceAsStream(folder + file);
            if (stream != null) {
                return stream;
            }
        }
        throw new IOException("the font " + file + " is missing from the toolkit's jar");
    }

    static Font bundled(Typeface typeface) {
        return BUNDLED.computeIfAbsent(typeface, Fonts::load);
    }

    /** Returns the installed family that the typeface names, if there is one. */
    static Optional<Font> installed(Typeface typeface) {
        if (typeface.family().isEmpty()) {
            return Optional.empty();
        }
        var font = new Font(typeface.family(), style(typeface), 1);
        // AWT answers an unknown name with its Dialog font.
        boolean unknown = font.getFamily(Locale.ROOT).equals(Font.DIALOG);
        return unknown ? Optional.empty() : Optional.of(font);
    }

    /** Returns a system font that has the character, or else one that draws a box for it. */
    static Font fallback(Typeface typeface, int codePoint) {
        var logical = new Font(Font.SANS_SERIF, style(typeface), 1);
        if (logical.canDisplay(codePoint)) {
            return logical;
        }
        return Installed.FONTS
                .withGlyph(codePoint)
                .map(font -> font.deriveFont(style(typeface)))
                .orElse(logical);
    }

    private static int style(Typeface typeface) {
        return (typeface.isBold() ? Font.BOLD : 0) | (typeface.isItalic() ? Font.ITALIC : 0);
    }

    private static Font load(Typeface typeface) {
        try (InputStream stream = openBundled(typeface)) {
            return Font.createFont(Font.TRUETYPE_FONT, stream);
        } catch (IOException | FontFormatException failure) {
            throw new IllegalStateException("cannot load the bundled font: " + failure.getMessage(), failure);
        }
    }
}
