package dev.burin.printing.drawing.internal.paint;

import dev.burin.printing.device.Contour;
import dev.burin.printing.device.PageLayer;
import dev.burin.printing.device.Pen;
import dev.burin.printing.drawing.internal.view.Centres;
import dev.burin.printing.drawing.internal.view.Polylines;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.page.internal.VectorGroup;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.joml.Vector2d;

/** Paints a view's centre lines, so that they cross on dashes and end on long ones. Not thread-safe. */
public final class CentreLines {
    private static final double BEYOND = 2 * PaperUnits.MM;
    private static final double MIN_RADIUS = 0.4 * PaperUnits.MM;
    // A line ends at least this far into a long dash.
    private static final double LAST_DASH = 1.5 * PaperUnits.MM;

    private final double factor;
    private final Pen pen;
    private final List<Contour> contours = new ArrayList<>();

    private CentreLines(double factor, Pen pen) {
        this.factor = factor;
        this.pen = pen;
    }

    /** Leaves out what lies along some other lines, since two chains on each other read as a full line. */
    public static PaintedItem paint(ScaledView view, Pens pens, List<Line2D> others) {
        var painter = new CentreLines(view.pointsPerUnit(), pens.center());
        Centres centres = view.solved().centres();
        centres.axes().forEach(painter::add);
        centres.marks().forEach(painter::add);
        centres.boltCircles().forEach(painter::add);
        List<Contour> shown = painter.notAlong(others).stream()
                .flatMap(line -> view.shown(line).stream())
                .toList();
        VectorGroup marks = PaintedItem.group(PageLayer.CENTER_LINES);
        marks.strokes(pens.center(), shown);
        return new PaintedItem(null, List.of(marks), List.of(), Polylines.piecesOf(shown), null);
    }

    private List<Contour> notAlong(List<Line2D> others) {
        List<Line2D> drawn = new ArrayList<>();
        List<Contour> kept = new ArrayList<>();
        contours.sort(Comparator.comparingDouble(Contour::length).reversed());
        for (Contour contour : contours) {
            var line = new Line2D.Double(contour.x(0), contour.y(0), contour.x(1), contour.y(1));
            if (contour.hasArcs()) {
                kept.add(contour);
            } else if (others.stream().noneMatch(other -> isAlong(line, other, 3 * BEYOND))
                    && drawn.stream().noneMatch(other -> isAlong(line, other, pen.width()))) {
                kept.add(contour);
                drawn.add(line);
            }
        }
        return kept;
    }

    private boolean isAlong(Line2D line, Line2D other, double overhang) {
        return Stream.of(line.getP1(), line.getP2())
                .allMatch(end -> other.ptLineDist(end) < pen.width() / 2 && other.ptSegDist(end) < overhang);
    }

    private void add(Centres.Axis axis) {
        if (axis.radius() * factor >= MIN_RADIUS) {
            Vector2d middle = axis.from().add(axis.to(), new Vector2d()).mul(factor / 2);
            Vector2d along = axis.to().sub(axis.from(), new Vector2d()).mul(factor);
            Vector2d half = along.normalize(ending(along.length() + 2 * BEYOND) / 2, new Vector2d());
            contours.add(Contour.of(middle.x - half.x, middle.y - half.y, middle.x + half.x, middle.y + half.y));
        }
    }

    private void add(Centres.Mark mark) {
        double radius = mark.radius() * factor;
        if (radius < MIN_RADIUS) {
            return;
        }
        Vector2d centre = mark.centre().mul(factor, new Vector2d());
        // On a bolt circle, the circle itself is the other line.
        Vector2d arm = mark.hub()
                .map(hub -> mark.centre().sub(hub, new Vector2d()))
                .orElseGet(() -> new Vector2d(1, 0))
                .normalize(ending(radius + Math.min(BEYOND, radius)));
        for (int quarter = 0; quarter < 4; quarter++, arm.perpendicular()) {
            if (quarter % 2 == 0 || mark.hub().isEmpty()) {
                contours.add(Contour.of(centre.x, centre.y, centre.x + arm.x, centre.y + arm.y));
            }
        }
    }

    private void add(Centres.BoltCircle circle) {
        contours.add(Contour.circle(
                factor * circle.centre().x(), factor * circle.centre().y(), factor * circle.radius()));
    }

    /** Returns the nearest length, from a little less than one that is wanted, at which a line ends on a long dash. */
    private double ending(double length) {
        double[] dashes = pen.pattern().lengths();
        double period = DoubleStream.of(dashes).sum();
        double phase = length % period;
        if (phase > dashes[0]) {
            return phase - dashes[0] < BEYOND / 2 ? length - phase + dashes[0] : length - phase + period + LAST_DASH;
        }
        return length > period ? length + Math.max(0, LAST_DASH - phase) : length;
    }
}
