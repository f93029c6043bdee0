package dev.burin.io.internal.parse;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;

/** Tells how text was saved. */
public final class Encodings {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private Encodings() {}

    /** Returns UTF-16 or UTF-32 if the text starts like that, with a byte order mark or without. */
    public static Optional<Charset> wide(ByteBuffer start) {
        if (start.limit() < 4) {
            return Optional.empty();
        }
        int first = start.duplicate().order(ByteOrder.BIG_ENDIAN).getInt(0);
        if (first == 0xFFFE0000 || first == 0xFEFF) {
            return Optional.of(Charset.forName(first == 0xFEFF ? "UTF-32BE" : "UTF-32LE"));
        }
        if (first >>> 16 == 0xFFFE || isAsciiPair(first >>> 8, first)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return first >>> 16 == 0xFEFF || isAsciiPair(first, first >>> 8)
                ? Optional.of(StandardCharsets.UTF_16BE)
                : Optional.empty();
    }

    private static boolean isAsciiPair(int letters, int zeros) {
        return (zeros & 0xFF00FF) == 0
                && (letters & 0x800000) == 0
                && (letters & 0xFF) != 0
                && (letters & 0xFF0000) != 0;
    }

    /** Returns a file's start as text in lower case without leading space, or nothing at all if it is binary. */
    public static String sniff(ByteBuffer start) {
        String text = wide(start)
                .orElse(StandardCharsets.UTF_8)
                .decode(start.duplicate())
                .toString();
        // Editors and transfers pad the end with zeros or Ctrl+Z.
        String body = text.replace("\uFEFF", "").trim();
        return body.chars().anyMatch(letter -> letter < '\t') ? "" : body.toLowerCase(Locale.ROOT);
    }

    /** Decodes UTF-8 or, where the bytes are not that, what Western Windows programs write. */
    public static String decode(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, from, to - from, WINDOWS);
    }
}
