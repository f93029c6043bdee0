package dev.burin.printing.page.internal;

import dev.burin.printing.device.Clip;
import dev.burin.printing.device.Device;
import dev.burin.printing.device.PageLayer;
import dev.burin.printing.device.Pen;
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
    private final List<TextBlock> texts = new ArrayList<>();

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
        marks.add((device, window, shift) -> {
            Rectangle2D reach = Rectangles.grown(window, pen.width());
            List<double[]> shown = polylines.stream()
                    .filter(xy -> mayReach(xy, reach))
                    .map(xy -> shift.isIdentity() ? xy : transformed(xy, shift))
                    .toList();
            if (!shown.isEmpty()) {
                device.stroke(pen, shown);
            }
        });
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

    public void text(PageText text) {
        texts.add(text.block());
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

    private static boolean mayReach(double[] xy, Rectangle2D window) {
        int beyond = -1;
        for (int at = 0; at < xy.length && beyond != 0; at += 2) {
            beyond &= window.outcode(xy[at], xy[at + 1]);
        }
        return beyond == 0;
    }
}
