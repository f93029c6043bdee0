package dev.burin.annotation.internal;

import dev.burin.geometry.internal.check.Require;
import dev.burin.text.TextAlignment;
import dev.burin.text.Typeface;
import dev.burin.text.internal.TextBlock;
import java.awt.geom.Rectangle2D;
import java.text.Bidi;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * A user's text broken into the lines that are drawn, with the place of each character. Lengths are in ems, from the
 * top left corner. Immutable.
 */
public final class Paragraphs {
    public static final int MAX_LENGTH = 4000;

    private static final double LABEL_WIDTH = 24;

    /** The characters of one line, without the break that ends it. */
    public record Line(int start, int end) {}

    private final String text;
    private final double maxWidth;
    private final List<Line> lines = new ArrayList<>();

    /** Breaks text that is {@linkplain #cleaned clean}. */
    public Paragraphs(String text) {
        this(text, LABEL_WIDTH);
    }

    /** Breaks clean text into lines of at most some width. */
    public Paragraphs(String text, double maxWidth) {
        this.text = text;
        this.maxWidth = maxWidth;
        int start = 0;
        for (String paragraph : text.split("\n", -1)) {
            wrap(start, start + paragraph.length());
            start += paragraph.length() + 1;
        }
    }

    /** Returns text with one kind of line break, and without control characters and halves of surrogate pairs. */
    public static String cleaned(String text) {
        return text.replaceAll("\\R", "\n").replace('\t', ' ').replaceAll("[\\p{Cc}\\p{Cs}&&[^\n]]", "");
    }

    /** Returns the same, unless it is too long for a label. */
    public static String checked(String text) {
        Require.that(
                text.length() <= MAX_LENGTH,
                "text must have at most " + MAX_LENGTH + " characters, not " + text.length());
        return cleaned(text);
    }

    public static Rectangle2D boxOf(String text) {
        return new TextBlock(text, Typeface.DEFAULT, TextAlignment.TOP_LEFT).box();
    }

    public List<Line> lines() {
        return Collections.unmodifiableList(lines);
    }

    /** Returns the text with a break between every two lines. */
    public String wrapped() {
        return lines.stream().map(line -> text.substring(line.start, line.end)).collect(Collectors.joining("\n"));
    }

    /** Returns the row that shows a caret before some character. */
    public int rowOf(int index) {
        return (int) lines.stream().filter(line -> line.start <= index).count() - 1;
    }

    /** Returns the last place for a caret in a row. At the very end of one that wraps, it would show in the next. */
    public int endOf(int row) {
        Line line = lines.get(row);
        return rowOf(line.end) == row ? line.end : step(line.end, -1);
    }

    /** Returns the next place for a caret, forwards or backwards. It never parts a letter from its accents. */
    public int step(int index, int direction) {
        BreakIterator letters = BreakIterator.getCharacterInstance(Locale.ROOT);
        letters.setText(text);
        int next = direction > 0 ? letters.following(index) : letters.preceding(index);
        return next == BreakIterator.DONE ? index : next;
    }

    /** Returns how far across a row the caret before some character stands. */
    public double across(int row, int index) {
        double[] span = spans(row, index, index).stream().findFirst().orElse(new double[2]);
        return span[0];
    }

    /** Returns the left and right ends of what a range covers in a row: several pieces, where directions are mixed. */
    public List<double[]> spans(int row, int from, int to) {
        Line line = lines.get(row);
        if (line.start == line.end) {
            return List.of();
        }
        var bidi = new Bidi(text.substring(line.start, line.end), Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        var levels = new byte[bidi.getRunCount()];
        var runs = new Integer[levels.length];
        for (int run = 0; run < runs.length; run++) {
            levels[run] = (byte) bidi.getRunLevel(run);
            runs[run] = run;
        }
        Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
        List<double[]> spans = new ArrayList<>();
        double left = 0;
        for (int run : runs) {
            int start = line.start + bidi.getRunStart(run);
            int end = line.start + bidi.getRunLimit(run);
            double whole = width(start, end);
            if (from <= end && to >= start) {
                double near = width(start, Math.max(start, from));
                double far = from == to ? near : width(start, Math.min(end, to));
                boolean mirrored = bidi.getRunLevel(run) % 2 == 1;
                spans.add(
                        mirrored
                                ? new double[] {left + whole - far, left + whole - near}
                                : new double[] {left + near, left + far});
            }
            left += whole;
        }
        return spans;
    }

    /** Returns the place for a caret that is nearest to a distance across a row. */
    public int indexAt(int row, double across) {
        int last = endOf(row);
        int best = last;
        double least = Math.abs(across(row, last) - across);
        for (int index = lines.get(row).start; index < last; index = step(index, 1)) {
            double miss = Math.abs(across(row, index) - across);
            if (miss < least) {
                least = miss;
                best = index;
            }
        }
        return best;
    }

    private void wrap(int start, int end) {
        BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
        breaks.setText(text.substring(start, end));
        int lineStart = start;
        int at = start;
        double used = 0;
        while (at < end) {
            int wordEnd = start + breaks.following(at - start);
            double word = width(at, wordEnd);
            // A word that is longer than a line is taken letter by letter.
            boolean tooLong = word > maxWidth;
            while (at < wordEnd) {
                int next = tooLong ? Math.min(wordEnd, step(at, 1)) : wordEnd;
                double piece = tooLong ? width(at, next) : word;
                if (used + piece > maxWidth && at > lineStart) {
                    lines.add(new Line(lineStart, at));
                    lineStart = at;
                    used = 0;
                }
                used += piece;
                at = next;
            }
        }
        lines.add(new Line(lineStart, end));
    }

    private double width(int start, int end) {
        return boxOf(text.substring(start, end)).getWidth();
    }
}
