package dev.burin.printing.page.internal;

import dev.burin.image.internal.PixelRows;
import dev.burin.printing.device.Clip;
import dev.burin.printing.device.Contour;
import dev.burin.printing.device.Device;
import dev.burin.printing.device.DimensionFacts;
import dev.burin.printing.device.Hatch;
import dev.burin.printing.device.PageLayer;
import dev.burin.printing.device.Pen;
import dev.burin.printing.device.Stamp;
import dev.burin.printing.device.TextRun;
import dev.burin.task.TaskContext;
import dev.burin.text.internal.TextBlock;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/** Vector marks of one layer within one clip, kept in order until a device takes them. Not thread-safe to fill. */
public final class VectorGroup {
    /** Draws itself, shifted, if it reaches a window. */
    private interface Mark {
        void draw(Device device, Rectangle2D window, AffineTransform shift) throws IOException;
    }

    private final PageLayer pageLayer;
    private final Clip clip;
    private final List<Mark> marks = new ArrayList<>();
    private final List<PageText> texts = new ArrayList<>();

    public VectorGroup(PageLayer pageLayer, Clip clip) {
        this.pageLayer = pageLayer;
        this.clip = clip;
    }

    public void line(Pen pen, double... xy) {
        lines(pen, List.of(xy));
    }

    /** Draws a line that returns to its first point. */
    public void polygon(Pen pen, double... xy) {
        line(
                pen,
                DoubleStream.concat(DoubleStream.of(xy), DoubleStream.of(xy[0], xy[1]))
                        .toArray());
    }

    public void rectangle(Pen pen, Rectangle2D r) {
        polygon(pen, r.getX(), r.getY(), r.getMaxX(), r.getY(), r.getMaxX(), r.getMaxY(), r.getX(), r.getMaxY());
    }

    public void lines(Pen pen, List<double[]> polylines) {
        strokes(pen, polylines.stream().map(Contour::of).toList());
    }

    public void stroke(Pen pen, Contour contour) {
        strokes(pen, List.of(contour));
    }

    public void strokes(Pen pen, List<Contour> contours) {
        marks.add((device, window, shift) -> {
            Rectangle2D reach = Rectangles.grown(window, pen.width());
            List<Contour> shown = contours.stream()
                    .filter(contour -> contour.mayReach(reach))
                    .map(contour -> shift.isIdentity() ? contour : contour.transformed(shift))
                    .toList();
            if (!shown.isEmpty()) {
                device.stroke(pen, shown);
            }
        });
    }

    /** Stretches opaque pixels over a rectangle, on the devices that take them. */
    public void image(Rectangle2D area, PixelRows pixels) {
        marks.add((device, window, shift) -> {
            if (device.takesImages() && area.intersects(window)) {
                Rectangle2D placed = Rectangles.moved(area, shift.getTranslateX(), shift.getTranslateY());
                device.image(placed, pixels, pixels.height(), TaskContext.unattended());
            }
        });
    }

    public void hatch(Hatch hatch) {
        Rectangle2D reach = hatch.loops().stream()
                .map(Contour::bounds)
                .reduce(Rectangle2D::createUnion)
                .orElseGet(Rectangle2D.Double::new);
        marks.add((device, window, shift) -> {
            if (reach.intersects(window)) {
                device.hatch(hatch.movedBy(shift.getTranslateX(), shift.getTranslateY()));
            }
        });
    }

    /** Adds the marks that a painter makes, as one dimension. */
    public void dimension(DimensionFacts facts, Consumer<VectorGroup> painter) {
        marks.add((device, window, shift) ->
                device.beginDimension(facts.movedBy(shift.getTranslateX(), shift.getTranslateY())));
        painter.accept(this);
        marks.add((device, window, shift) -> device.endDimension());
    }

    public void fill(Shape shape, Color color) {
        fill(shape, new AffineTransform(), color);
    }

    /** Adds a shape that many marks may share, each with its own placement. */
    public void fill(Shape shape, AffineTransform placement, Color color) {
        marks.add((device, window, shift) -> {
            Shape placed = placement.createTransformedShape(shape);
            if (color.getAlpha() > 0 && placed.getBounds2D().intersects(window)) {
                device.fill(shift.createTransformedShape(placed), color);
            }
        });
    }

    public void stamp(Stamp stamp, double x, double y, Color color) {
        marks.add((device, window, shift) -> {
            if (color.getAlpha() > 0 && Rectangles.moved(stamp.bounds(), x, y).intersects(window)) {
                device.stamp(stamp, x + shift.getTranslateX(), y + shift.getTranslateY(), color);
            }
        });
    }

    public void text(PageText text) {
        texts.add(text);
        fill(text.plate(), text.pageFromEms(), text.plateColor());
        Rectangle2D bounds = text.bounds();
        marks.add((device, window, shift) -> {
            if (text.color().getAlpha() > 0 && bounds.intersects(window)) {
                AffineTransform shifted = text.movedBy(shift.getTranslateX(), shift.getTranslateY())
                        .pageFromEms();
                for (TextBlock.Run run : text.block().runs()) {
                    device.text(new TextRun(run, text.block().typeface(), shifted, text.color()));
                }
            }
        });
    }

    public List<TextBlock> texts() {
        return texts.stream().map(PageText::block).toList();
    }

    public List<PageText> placedTexts() {
        return texts;
    }

    /** Sends the marks that reach a window, moved by so much. */
    public void draw(Device device, Rectangle2D window, double dx, double dy, TaskContext context) throws IOException {
        Rectangle2D shown = clip.area().createIntersection(window);
        if (marks.isEmpty() || shown.isEmpty()) {
            return;
        }
        List<Rectangle2D> holes = clip.holes().stream()
                .map(hole -> Rectangles.moved(hole, dx, dy))
                .toList();
        device.beginGroup(pageLayer, new Clip(Rectangles.moved(shown, dx, dy), holes));
        var shift = AffineTransform.getTranslateInstance(dx, dy);
        for (Mark mark : marks) {
            context.checkCancelled();
            mark.draw(device, shown, shift);
        }
    }

    public static double[] transformed(double[] xy, AffineTransform transform) {
        var result = new double[xy.length];
        transform.transform(xy, 0, result, 0, xy.length / 2);
        return result;
    }
}
