package dev.burin.io.internal.step.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.burin.io.internal.parse.Encodings;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes the escapes in a string. */
final class StepStrings {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:X2\\\\((?:\\p{XDigit}{4})*+)\\\\X0\\\\"
            + "|X4\\\\((?:\\p{XDigit}{8})*+)\\\\X0\\\\|X\\\\(\\p{XDigit}{2})|S\\\\([ -~])|P([A-I])\\\\|\\\\)");

    private StepStrings() {}

    static String decode(byte[] text, int from, int to) {
        String raw = Encodings.decode(text, from, to).replace((char) StepScanner.APOSTROPHE, '\'');
        if (raw.indexOf('\\') < 0) {
            return raw;
        }
        var decoded = new StringBuilder();
        Charset page = ISO_8859_1;
        Matcher escape = ESCAPE.matcher(raw);
        while (escape.find()) {
            escape.appendReplacement(decoded, "");
            if (escape.group(1) != null) {
                decoded.append(fromHex(escape.group(1), StandardCharsets.UTF_16BE));
            } else if (escape.group(2) != null) {
                decoded.append(fromHex(escape.group(2), Charset.forName("UTF-32BE")));
            } else if (escape.group(3) != null) {
                decoded.append(fromHex(escape.group(3), ISO_8859_1));
            } else if (escape.group(4) != null) {
                decoded.append(new String(new byte[] {(byte) (escape.group(4).charAt(0) + 128)}, page));
            } else if (escape.group(5) != null) {
                page = Charset.forName("ISO-8859-" + (escape.group(5).charAt(0) - 'A' + 1));
            } else {
                decoded.append('\\');
            }
        }
        return escape.appendTail(decoded).toString();
    }

    private static String fromHex(String digits, Charset charset) {
        return new String(HexFormat.of().parseHex(digits), charset);
    }
}
