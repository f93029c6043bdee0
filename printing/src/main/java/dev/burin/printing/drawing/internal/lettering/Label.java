package dev.burin.printing.drawing.internal.lettering;

import dev.burin.annotation.internal.Paragraphs;
import dev.burin.printing.device.Contour;
import dev.burin.printing.device.Pen;
import dev.burin.printing.page.internal.PageText;
import dev.burin.printing.page.internal.Rectangles;
import dev.burin.printing.page.internal.VectorGroup;
import dev.burin.text.TextAlignment;
import dev.burin.text.Typeface;
import dev.burin.text.internal.TextBlock;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Text and symbols that stay together, in points with Y down. A new one starts at the origin, on its first baseline.
 * Immutable.
 *
 * @param circles each as X, Y and radius
 * @param box what nothing else may cross
 */
public record Label(List<PageText> texts, List<double[]> lines, List<double[]> circles, Rectangle2D box) {
    /** The size of a dimension's text, whose capitals are 2.8 mm high. */
    public static final double SIZE = 11;
    /** The height of capitals, in ems. */
    public static final double CAPITALS = 0.711;

    // In ems, as are the box's reach above and below a baseline. These hold brackets, and leave digits in the middle.
    private static final double LINE_PITCH = 1.3;
    private static final double ASCENT = 0.88;
    private static final double DESCENT = ASCENT - CAPITALS;
    private static final double BOLD_WIDTH = 1.08;

    public static Label text(String text) {
        return text(text, SIZE, Typeface.DEFAULT);
    }

    /** Sets text of any number of lines, flush left. */
    public static Label text(String text, double size, Typeface typeface) {
        List<PageText> texts = new ArrayList<>();
        String[] rows = text.split("\\R", -1);
        double width = 0;
        for (int row = 0; row < rows.length; row++) {
            var block = new TextBlock(rows[row], typeface, TextAlignment.TOP_LEFT);
            if (!block.runs().isEmpty()) {
                double top = size * (row * LINE_PITCH - block.runs().get(0).y());
                texts.add(PageText.of(block, new AffineTransform(size, 0, 0, size, 0, top)));
                width = Math.max(width, size * block.box().getWidth());
            }
        }
        double height = size * (ASCENT + DESCENT + (rows.length - 1) * LINE_PITCH);
        return new Label(texts, List.of(), List.of(), new Rectangle2D.Double(0, -ASCENT * size, width, height));
    }

    /** Sets a user's text in lines of at most some width. */
    public static Label wrapped(String text, double size, Typeface typeface, double width) {
        Label whole = text(text, size, typeface);
        // Paragraphs measures the regular weight.
        double ems = width / size / (typeface.isBold() ? BOLD_WIDTH : 1);
        return whole.width() <= width
                ? whole
                : text(new Paragraphs(Paragraphs.cleaned(text), ems).wrapped(), size, typeface);
    }

    /** Returns a symbol that is made of polylines and circles. */
    public static Label drawn(List<double[]> lines, List<double[]> circles) {
        Rectangle2D box = Stream.concat(
                        lines.stream().map(Outlines::bounds),
                        circles.stream().map(c -> Rectangles.centred(c[0], c[1], 2 * c[2], 2 * c[2])))
                .reduce(Rectangle2D::createUnion)
                .orElseThrow();
        return new Label(List.of(), lines, circles, box);
    }

    /** Joins labels where they are. Empty ones take no room. */
    public static Label of(List<Label> parts) {
        return new Label(
                parts.stream().flatMap(part -> part.texts.stream()).toList(),
                parts.stream().flatMap(part -> part.lines.stream()).toList(),
                parts.stream().flatMap(part -> part.circles.stream()).toList(),
                parts.stream()
                        .filter(part -> !part.isEmpty())
                        .map(Label::box)
                        .reduce(Rectangle2D::createUnion)
                        .orElse(parts.get(0).box));
    }

    public double width() {
        return box.getWidth();
    }

    public double height() {
        return box.getHeight();
    }

    public boolean isEmpty() {
        return texts.isEmpty() && lines.isEmpty() && circles.isEmpty();
    }

    /** Returns its words, for a message or for a format that keeps them apart from their look. */
    public String words() {
        return texts.stream().map(text -> text.block().text().strip()).collect(Collectors.joining(" "));
    }

    /** Adds another label where it is. */
    public Label plus(Label other) {
        return of(List.of(this, other));
    }

    /** Adds another label to the right, on the same baseline. */
    public Label then(Label next, double gap) {
        return isEmpty() ? next : plus(next.movedBy(box.getMaxX() + gap - next.box.getX(), 0));
    }

    /** Adds another label beneath. */
    public Label over(Label below, double gap) {
        return isEmpty() ? below : plus(below.movedBy(0, box.getMaxY() + gap - below.box.getY()));
    }

    /** Draws a rectangle around the label, at some distance. */
    public Label framed(double margin) {
        return plus(drawn(List.of(Outlines.around(Rectangles.grown(box, margin))), List.of()));
    }

    public Label centredOn(double x, double y) {
        return movedBy(x - box.getCenterX(), y - box.getCenterY());
    }

    public Label movedBy(double dx, double dy) {
        return transformed(AffineTransform.getTranslateInstance(dx, dy));
    }

    /** Turns, moves or scales it, without stretching. */
    public Label transformed(AffineTransform transform) {
        double scale = Math.sqrt(transform.getDeterminant());
        return new Label(
                texts.stream()
                        .map(text -> {
                            var placed = new AffineTransform(transform);
                            placed.concatenate(text.pageFromEms());
                            return PageText.of(text.block(), placed);
                        })
                        .toList(),
                lines.stream().map(xy -> VectorGroup.transformed(xy, transform)).toList(),
                circles.stream()
                        .map(circle -> {
                            double[] placed = VectorGroup.transformed(circle, transform);
                            placed[2] = scale * circle[2];
                            return placed;
                        })
                        .toList(),
                transform.createTransformedShape(box).getBounds2D());
    }

    public void draw(VectorGroup marks, Pen pen) {
        marks.lines(pen, lines);
        circles.forEach(c -> marks.stroke(pen, Contour.circle(c[0], c[1], c[2])));
        texts.forEach(marks::text);
    }
}
