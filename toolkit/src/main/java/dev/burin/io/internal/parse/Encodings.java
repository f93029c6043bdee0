package dev.burin.io.internal.parse;

import com.sigpwned.chardet4j.com.ibm.icu.text.CharsetDetector;
import com.sigpwned.chardet4j.com.ibm.icu.text.CharsetMatch;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;

/** Turns bytes into text, in the charset that ICU's detector finds. */
public final class Encodings {
    /** Enough of a file to tell the width of its characters, and less than any header that binary data follows. */
    static final int SAMPLE_BYTES = 48;

    // Plain ASCII, or one stray zero in it, scores below this.
    private static final int MIN_CONFIDENCE = 30;

    private Encodings() {}

    /** Returns the form of Unicode that some text is in, or else what Western Windows programs write. */
    private static Charset of(byte[] text) {
        // Its guesses among code pages need prose. In a model they are wrong more often than right.
        return Charset.forName(Stream.of(new CharsetDetector().setText(text).detectAll())
                .filter(match -> match.getName().startsWith("UTF") && match.getConfidence() >= MIN_CONFIDENCE)
                .map(CharsetMatch::getName)
                .findFirst()
                .orElse("windows-1252"));
    }

    /** Returns the charset of a file's first few characters. */
    public static Charset ofStart(ByteBuffer start) {
        var sample = new byte[Math.min(SAMPLE_BYTES, start.limit())];
        start.get(0, sample);
        return of(sample);
    }

    /** Tells whether a charset takes more than a byte for an ASCII character. */
    public static boolean isWide(Charset charset) {
        return "a".getBytes(charset).length > 1;
    }

    /** Decodes a word or a line by itself, since it may be the first in a large file that is not ASCII. */
    public static String decode(byte[] bytes, int from, int to) {
        String latin = new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
        return latin.chars().allMatch(letter -> letter < 0x80)
                ? latin
                : new String(bytes, from, to - from, of(Arrays.copyOfRange(bytes, from, to)));
    }

    /** Returns a character for each byte, for finding ASCII words among bytes of any kind. */
    public static String latin1(ByteBuffer bytes) {
        return StandardCharsets.ISO_8859_1.decode(bytes).toString();
    }

    /** Returns a file's start as text in lower case without leading space, or nothing at all if it is binary. */
    public static String sniff(ByteBuffer start) {
        // Editors and transfers pad the end with zeros or Ctrl+Z.
        String body = ofStart(start)
                .decode(start.duplicate())
                .toString()
                .replace("\uFEFF", "")
                .trim();
        return body.chars().anyMatch(letter -> letter < '\t') ? "" : body.toLowerCase(Locale.ROOT);
    }
}
