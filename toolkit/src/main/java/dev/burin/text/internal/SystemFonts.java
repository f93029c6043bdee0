package dev.burin.text.internal;

import java.awt.Font;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Finds which installed font has a character. That may open every font, so it is done only once. Thread-safe. */
final class SystemFonts {
    private final List<Font> fonts;
    private final Map<Integer, Optional<Font>> byCodePoint = new ConcurrentHashMap<>();

    SystemFonts(List<Font> fonts) {
        this.fonts = List.copyOf(fonts);
    }

    Optional<Font> withGlyph(int codePoint) {
        return byCodePoint.computeIfAbsent(
                codePoint,
                unused -> fonts.stream()
                        .filter(font -> font.canDisplay(codePoint))
                        .findFirst());
    }
}
