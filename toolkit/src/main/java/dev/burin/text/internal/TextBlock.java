package dev.burin.text.internal;

import dev.burin.text.TextAlignment;
import dev.burin.text.Typeface;
import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Text laid out about its anchor, in ems, with Y down. Every output draws these same runs, so a label has one size and
 * one place everywhere. Immutable.
 */
public final class TextBlock {
    /**
     * A stretch of one line in one font and direction, starting at {@code x} on the baseline {@code y}.
     *
     * @param plain whether the characters, set one after another in the bundled font, give the outline
     */
    public record Run(
            String text, boolean plain, double x, double y, double width, Shape outline, List<PlacedGlyph> glyphs) {}

    /** One of a font's glyphs. Equal ones have the same outline, which a file so need hold only once. */
    public record Glyph(Font font, int code) {
        /** Returns the outline in ems, about the glyph's own origin. */
        public Shape outline() {
            return inEms(font.createGlyphVector(UNHINTED, new int[] {code}).getOutline());
        }
    }

    /** A glyph, so many ems from the start of its run's baseline. */
    public record PlacedGlyph(Glyph glyph, float x, float y) {}

    private static final char ZERO_WIDTH_JOINER = 0x200D;
    private static final int MAX_LISTED = 5;
    private static final double LINE_PITCH = 1.2;
    // Centres the capitals within a line, so that a centred label looks centred.
    private static final double BASELINE = 0.955;
    // Outlines are taken this large so that no font rounds them to a pixel grid.
    private static final float LAYOUT_SIZE = 1024;
    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

    private final List<Run> runs = new ArrayList<>();
    private final Rectangle2D box;
    private final String text;
    private final Typeface typeface;
    private final List<Integer> missing = new ArrayList<>(0);

    public TextBlock(String text, Typeface typeface, TextAlignment alignment) {
        this.text = text;
        this.typeface = typeface;
        String[] lines = Normalizer.normalize(text, Normalizer.Form.NFC)
                .replace("\t", "    ")
                .split("\\R", -1);
        double height = lines.length * LINE_PITCH;
        double top = -alignment.down() * height;
        double widest = 0;
        for (int row = 0; row < lines.length; row++) {
            List<Run> line = layOut(lines[row].replaceAll("\\p{Cc}", ""));
            double width = line.stream().mapToDouble(Run::width).sum();
            double x = -alignment.across() * width;
            double y = top + row * LINE_PITCH + BASELINE;
            for (Run run : line) {
                Shape outline = AffineTransform.getTranslateInstance(x, y).createTransformedShape(run.outline());
                runs.add(new Run(run.text(), run.plain(), x, y, run.width(), outline, run.glyphs()));
                x += run.width();
            }
            widest = Math.max(widest, width);
        }
        box = new Rectangle2D.Double(-alignment.across() * widest, top, widest, height);
    }

    /** Returns a line for the user if any of some blocks has characters that no font has, which are drawn as boxes. */
    public static Optional<String> missingGlyphWarning(Stream<TextBlock> blocks) {
        List<String> codes = blocks.flatMap(block -> block.missing.stream())
                .distinct()
                .map(code -> String.format(Locale.ROOT, "U+%04X", code))
                .toList();
        String listed = String.join(", ", codes.subList(0, Math.min(codes.size(), MAX_LISTED)));
        return codes.isEmpty()
                ? Optional.empty()
                : Optional.of(Messages.TOOLKIT.get("text.missingGlyphs", codes.size(), listed));
    }

    public String text() {
        return text;
    }

    public Typeface typeface() {
        return typeface;
    }

    public List<Run> runs() {
        return Collections.unmodifiableList(runs);
    }

    public Rectangle2D box() {
        return box.getBounds2D();
    }

    /** Returns a line's runs from left to right, each at the origin. */
    private List<Run> layOut(String line) {
        if (line.isEmpty()) {
            return List.of();
        }
        Font bundled = Fonts.bundled(typeface);
        Font preferred = Fonts.installed(typeface).orElse(bundled);
        var bidi = new Bidi(line, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        List<Run> runs = new ArrayList<>();
        var levels = new byte[line.length()];
        for (int start = 0; start < line.length(); ) {
            int level = bidi.getLevelAt(start);
            int end = clusterEnd(line, start);
            OptionalInt lacking =
                    missingFrom(preferred, line.substring(start, end)).findFirst();
            Font font = lacking.isPresent() ? Fonts.fallback(typeface, lacking.getAsInt()) : preferred;
            while (end < line.length() && bidi.getLevelAt(end) == level) {
                String next = line.substring(end, clusterEnd(line, end));
                if (missingFrom(font, next).findAny().isPresent()
                        || (lacking.isPresent()
                                && missingFrom(preferred, next).findAny().isEmpty())) {
                    break;
                }
                end += next.length();
            }
            levels[runs.size()] = (byte) level;
            missingFrom(font, line.substring(start, end)).forEach(missing::add);
            runs.add(shape(line.substring(start, end), font, level % 2 == 1, font.equals(bundled)));
            start = end;
        }
        var ordered = runs.toArray(Run[]::new);
        Bidi.reorderVisually(levels, 0, ordered, 0, ordered.length);
        return List.of(ordered);
    }

    /** Returns the end of a character with its accents and joiners, which one font must set together. */
    private static int clusterEnd(String line, int start) {
        int end = line.offsetByCodePoints(start, 1);
        while (end < line.length() && (isMark(line.codePointAt(end)) || line.charAt(end) == ZERO_WIDTH_JOINER)) {
            end = line.offsetByCodePoints(end, 1);
        }
        return end;
    }

    private static IntStream missingFrom(Font font, String text) {
        return text.codePoints().filter(c -> !isInvisible(c) && !font.canDisplay(c));
    }

    private static boolean isMark(int codePoint) {
        int type = Character.getType(codePoint);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK;
    }

    /** Tells whether a character only steers the layout, so that no font needs a glyph for it. */
    private static boolean isInvisible(int codePoint) {
        return Character.getType(codePoint) == Character.FORMAT
                || Character.UnicodeBlock.VARIATION_SELECTORS.equals(Character.UnicodeBlock.of(codePoint));
    }

    private static Run shape(String text, Font font, boolean rightToLeft, boolean bundled) {
        boolean plain = bundled && !rightToLeft && text.codePoints().noneMatch(c -> isMark(c) || isInvisible(c));
        Font sized = font.deriveFont(LAYOUT_SIZE);
        int direction = rightToLeft ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT;
        GlyphVector glyphs = plain
                ? sized.createGlyphVector(UNHINTED, text)
                : sized.layoutGlyphVector(UNHINTED, text.toCharArray(), 0, text.length(), direction);
        float[] xy = glyphs.getGlyphPositions(0, glyphs.getNumGlyphs(), null);
        List<PlacedGlyph> placed = IntStream.range(0, glyphs.getNumGlyphs())
                .mapToObj(i -> new PlacedGlyph(
                        new Glyph(sized, glyphs.getGlyphCode(i)), xy[2 * i] / LAYOUT_SIZE, xy[2 * i + 1] / LAYOUT_SIZE))
                .toList();
        double width = glyphs.getGlyphPosition(glyphs.getNumGlyphs()).getX() / LAYOUT_SIZE;
        return new Run(text, plain, 0, 0, width, inEms(glyphs.getOutline()), placed);
    }

    private static Shape inEms(Shape laidOut) {
        return AffineTransform.getScaleInstance(1 / LAYOUT_SIZE, 1 / LAYOUT_SIZE)
                .createTransformedShape(laidOut);
    }
}
