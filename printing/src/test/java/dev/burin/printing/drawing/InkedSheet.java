package dev.burin.printing.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.image.internal.PixelRows;
import dev.burin.printing.device.Clip;
import dev.burin.printing.device.Contour;
import dev.burin.printing.device.Device;
import dev.burin.printing.device.DimensionFacts;
import dev.burin.printing.device.PageLayer;
import dev.burin.printing.device.Pen;
import dev.burin.printing.device.TextRun;
import dev.burin.printing.drawing.internal.layout.SheetLayout;
import dev.burin.printing.drawing.internal.layout.SheetPlanner;
import dev.burin.printing.drawing.internal.model.Subject;
import dev.burin.printing.drawing.internal.paint.PaintedItem;
import dev.burin.scene.Document;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.Segment;
import dev.burin.task.TaskContext;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** What a device is given for a sheet, in points. */
final class InkedSheet implements Device {
    /** A run of text, with the box around its letters in its own upright space. */
    record Word(String text, Rectangle2D ink, AffineTransform pageFromInk) {
        Shape shape() {
            return pageFromInk.createTransformedShape(ink);
        }

        Rectangle2D bounds() {
            return shape().getBounds2D();
        }
    }

    final SheetLayout layout;
    final List<Word> words = new ArrayList<>();
    final List<Line2D> lines = new ArrayList<>();
    final List<DimensionFacts> dimensions = new ArrayList<>();
    final List<Rectangle2D> images = new ArrayList<>();

    InkedSheet(Segment model, Sheet sheet) {
        this(new SheetPlanner(Subject.of(Document.of(model).withUnit(LengthUnit.MILLIMETER))), sheet);
    }

    InkedSheet(SheetPlanner planner, Sheet sheet) {
        layout = planner.plan(Drawing.of(sheet), 0, TaskContext.unattended());
        try {
            layout.page().draw(this, TaskContext.unattended());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    List<String> texts() {
        return words.stream().map(Word::text).toList();
    }

    Word word(String text) {
        assertThat(texts()).contains(text);
        return words.get(texts().indexOf(text));
    }

    /** Returns the texts that are level with one, from left to right, within the border. */
    List<String> rowOf(String text) {
        Rectangle2D own = word(text).bounds();
        return words.stream()
                .filter(word -> Math.abs(word.bounds().getCenterY() - own.getCenterY()) < 3)
                .filter(word -> word.pageFromInk.getScaleX() > 7)
                .sorted(Comparator.comparingDouble(word -> word.bounds().getX()))
                .map(Word::text)
                .toList();
    }

    PaintedItem painted(SheetItem item) {
        return layout.items().stream()
                .filter(each -> each.id().equals(Optional.of(item.id())))
                .findFirst()
                .orElseThrow();
    }

    /** Returns every text that lies on another or that a line touches, by trying all pairs. */
    List<String> collisions() {
        List<String> found = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            Word word = words.get(i);
            Rectangle2D bounds = word.bounds();
            Shape shape = word.shape();
            for (Word other : words.subList(0, i)) {
                if (bounds.intersects(other.bounds()) && overlap(shape, other.shape())) {
                    found.add(word.text + " on " + other.text);
                }
            }
            lines.stream()
                    .filter(line -> line.intersects(bounds) && crosses(line, shape))
                    .forEach(line -> found.add("a line through " + word.text));
        }
        return found;
    }

    private static boolean overlap(Shape one, Shape other) {
        var both = new Area(one);
        both.intersect(new Area(other));
        return !both.isEmpty();
    }

    private static boolean crosses(Line2D line, Shape shape) {
        return DoubleStream.iterate(
                        0,
                        share -> share <= 1,
                        share -> share + 1 / (1 + line.getP1().distance(line.getP2())))
                .anyMatch(share -> shape.contains(
                        line.getX1() + share * (line.getX2() - line.getX1()),
                        line.getY1() + share * (line.getY2() - line.getY1())));
    }

    @Override
    public void stroke(Pen pen, List<Contour> contours) {
        for (Contour contour : contours) {
            double[] xy = contour.points(0.05);
            for (int at = 0; at + 3 < xy.length; at += 2) {
                lines.add(new Line2D.Double(xy[at], xy[at + 1], xy[at + 2], xy[at + 3]));
            }
        }
    }

    @Override
    public void text(TextRun run) {
        words.add(new Word(run.run().text(), run.run().outline().getBounds2D(), run.pageFromEms()));
    }

    @Override
    public void beginDimension(DimensionFacts facts) {
        dimensions.add(facts);
    }

    @Override
    public void image(Rectangle2D area, PixelRows pixels, int bandRows, TaskContext context) {
        images.add(area);
    }

    @Override
    public void beginPage(double width, double height) {}

    @Override
    public void beginGroup(PageLayer pageLayer, Clip clip) {}

    @Override
    public void fill(Shape shape, Color color) {}

    @Override
    public void endPage() {}
}
