package dev.burin.printing.device.dxf;

import dev.burin.printing.device.TextRun;
import dev.burin.text.TextAlignment;
import dev.burin.text.internal.TextBlock;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.joml.Vector2d;

/** Writes text so that nothing in it is taken for one of DXF's own codes. */
final class Texts {
    /** Of the bundled font, in ems. DXF sizes text by it. */
    static final double CAP_HEIGHT = 0.711;

    // Readers disagree on how to escape %%c or \U+00D8, but none finds a code that is split between two entities.
    private static final Pattern WITHIN_CODE = Pattern.compile("(?<=%)(?=%)|(?<=\\\\)(?=[UMum]\\+|[P~])");
    // A value may have 2049 bytes, and a character takes up to four.
    private static final int MAX_CHARACTERS = 500;
    private static final int ITALIC_DEGREES = 12;

    private Texts() {}

    static void write(TextRun textRun, Look look, DxfFile file) throws IOException {
        AffineTransform place = file.space.fromPage();
        place.concatenate(textRun.pageFromRun());
        double size = Vector2d.length(place.getScaleX(), place.getShearY());
        List<String> parts = partsOf(textRun.run().text());
        double x = 0;
        for (String part : parts) {
            if (!part.isBlank()) {
                Tags tags = file.entity("TEXT", "AcDbText", look);
                tags.point(10, place.transform(new Point2D.Double(x, 0), null)).length(40, CAP_HEIGHT * size);
                tags.put(1, onOneLine(part));
                tags.ratio(50, Curves.degrees(Math.atan2(place.getShearY(), place.getScaleX())));
                if (textRun.typeface().isItalic()) {
                    tags.ratio(51, ITALIC_DEGREES);
                }
                tags.put(7, textRun.typeface().isBold() ? DxfFile.BOLD_STYLE : DxfFile.TEXT_STYLE);
                tags.put(100, "AcDbText");
            }
            x += parts.size() == 1
                    ? 0
                    : new TextBlock(part, textRun.typeface(), TextAlignment.LEFT)
                            .box()
                            .getWidth();
        }
    }

    /** Returns text for a dimension, which is read as MTEXT is. An empty group breaks up what looks like a code. */
    static String formatted(String text) {
        String plain = text.substring(0, endOf(text, 0))
                .replaceAll("[\\\\{}]", "\\\\$0")
                .replaceAll("(?<=%)(?=%)|(?<=<)(?=>)|(?<=\\\\)(?=[UMum]\\+|[PX])", "{}");
        return onOneLine(plain.replaceAll("\\R", "\\\\P"));
    }

    private static List<String> partsOf(String text) {
        List<String> parts = new ArrayList<>();
        for (String safe : WITHIN_CODE.split(text, -1)) {
            for (int start = 0; start < safe.length(); start = endOf(safe, start)) {
                parts.add(safe.substring(start, endOf(safe, start)));
            }
        }
        return parts;
    }

    private static int endOf(String text, int start) {
        int end = Math.min(text.length(), start + MAX_CHARACTERS);
        return end < text.length() && Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end;
    }

    /** A caret starts a control character, unless a space follows it. */
    private static String onOneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\u2028\\u2029]", " ").replace("^", "^ ");
    }
}
