package dev.burin.printing.drawing.internal.placement;

import dev.burin.printing.drawing.internal.lettering.Outlines;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.page.internal.Rectangles;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/**
 * What a view has drawn before its items are placed. Its lines are kept as a coarse bitmap, so that a question about
 * them takes the same time however many they are. Not thread-safe.
 */
public final class Ground {
    private static final double MIN_CELL = 1;
    private static final int MAX_CELLS_ACROSS = 700;
    private static final int SAMPLES = 16;
    // In points: how far from a line another may be and yet lie on it, and how wide a gap does not part them.
    private static final double ON_LINE = 0.1;
    private static final double MAX_GAP = 1.5;

    private final Rectangle2D outline;
    private final List<double[]> visible;
    private final List<double[]> all;
    private final List<Path2D> hatched = new ArrayList<>();
    private final Rectangle2D area;
    private final double cell;
    private final int columns;
    private final int rows;
    private final boolean[] ink;
    // How many inked cells lie above and to the left of each corner.
    private final int[] inkBefore;
    // The first and last cell of each row, and of each column, that a visible line runs through.
    private final int[][] rowSpans;
    private final int[][] columnSpans;
    private final Map<List<Vector2dc>, Double> departures = new HashMap<>();

    /**
     * Takes polylines.
     *
     * @param outline the least rectangle around the bodies
     * @param others hidden lines, centre lines and the like
     * @param hatched the loops of each hatched face
     */
    public Ground(Rectangle2D outline, List<double[]> visible, List<double[]> others, List<List<double[]>> hatched) {
        this.outline = outline;
        this.visible = visible;
        all = Stream.concat(visible.stream(), others.stream()).toList();
        hatched.forEach(loops -> this.hatched.add(Outlines.polygons(loops)));
        area = Rectangles.grown(all.stream().map(Outlines::bounds).reduce(outline, Rectangle2D::createUnion), 1);
        cell = Math.max(MIN_CELL, Math.max(area.getWidth(), area.getHeight()) / MAX_CELLS_ACROSS);
        columns = 1 + (int) (area.getWidth() / cell);
        rows = 1 + (int) (area.getHeight() / cell);
        ink = new boolean[columns * rows];
        rowSpans = new int[rows][];
        columnSpans = new int[columns][];
        Arrays.setAll(rowSpans, row -> new int[] {columns, -1});
        Arrays.setAll(columnSpans, column -> new int[] {rows, -1});
        visible.forEach(xy -> trace(xy, true));
        others.forEach(xy -> trace(xy, false));
        inkBefore = new int[(columns + 1) * (rows + 1)];
        for (int row = 0; row < rows; row++) {
            int inRow = 0;
            for (int column = 0; column < columns; column++) {
                inRow += ink[row * columns + column] ? 1 : 0;
                inkBefore[(row + 1) * (columns + 1) + column + 1] = inkBefore[row * (columns + 1) + column + 1] + inRow;
            }
        }
    }

    private void trace(double[] xy, boolean bounding) {
        for (int at = 0; at + 3 < xy.length; at += 2) {
            double dx = xy[at + 2] - xy[at];
            double dy = xy[at + 3] - xy[at + 1];
            int steps = 1 + (int) (Math.max(Math.abs(dx), Math.abs(dy)) / cell);
            for (int step = 0; step <= steps; step++) {
                int column = column(xy[at] + dx * step / steps);
                int row = row(xy[at + 1] + dy * step / steps);
                ink[row * columns + column] = true;
                if (bounding) {
                    widen(rowSpans[row], column);
                    widen(columnSpans[column], row);
                }
            }
        }
    }

    private static void widen(int[] span, int to) {
        span[0] = Math.min(span[0], to);
        span[1] = Math.max(span[1], to);
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) ((x - area.getX()) / cell)));
    }

    private int row(double y) {
        return Math.max(0, Math.min(rows - 1, (int) ((y - area.getY()) / cell)));
    }

    Rectangle2D outline() {
        return outline;
    }

    /** Returns points that the visible lines keep within. */
    List<Vector2dc> rim() {
        List<Vector2dc> points = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            for (int end = 0; end < 2 && rowSpans[row][1] >= 0; end++) {
                points.add(new Vector2d(area.getX() + rowSpans[row][end] * cell, area.getY() + row * cell));
            }
        }
        return points;
    }

    /** Returns how far the outline reaches from the origin in a unit direction. */
    double reach(Vector2dc direction) {
        return direction.dot(new Vector2d(outline.getCenterX(), outline.getCenterY()))
                + LabelBox.of(outline).reach(direction);
    }

    /** Returns about what length of line lies within a rectangle. */
    double inkIn(Rectangle2D box) {
        if (!box.intersects(area)) {
            return 0;
        }
        int left = column(box.getMinX());
        int right = column(box.getMaxX()) + 1;
        int top = row(box.getMinY()) * (columns + 1);
        int bottom = (row(box.getMaxY()) + 1) * (columns + 1);
        return cell
                * (inkBefore[bottom + right]
                        - inkBefore[bottom + left]
                        - inkBefore[top + right]
                        + inkBefore[top + left]);
    }

    /** Tells whether a rectangle is clear of all lines and hatching. */
    boolean isBlank(Rectangle2D box) {
        return inkIn(box) == 0
                && (!box.intersects(outline) || hatched.stream().noneMatch(face -> face.intersects(box)));
    }

    /** Tells whether a point has visible lines on all four sides. */
    boolean isInside(double x, double y) {
        int column = column(x);
        int row = row(y);
        return area.contains(x, y)
                && rowSpans[row][0] < column
                && column < rowSpans[row][1]
                && columnSpans[column][0] < row
                && row < columnSpans[column][1];
    }

    /** Returns about how much of a line's length is inside. */
    double lengthInside(Line2D line) {
        double dx = line.getX2() - line.getX1();
        double dy = line.getY2() - line.getY1();
        int inside = 0;
        for (double step = 0.5; step < SAMPLES; step++) {
            inside += isInside(line.getX1() + dx * step / SAMPLES, line.getY1() + dy * step / SAMPLES) ? 1 : 0;
        }
        return Vector2d.length(dx, dy) * inside / SAMPLES;
    }

    /** Returns about how many lines a new one crosses. Running along one counts as a crossing for each millimetre. */
    double crossings(Line2D line) {
        double[] span = LabelBox.of(area).span(line);
        if (span == null) {
            return 0;
        }
        double dx = line.getX2() - line.getX1();
        double dy = line.getY2() - line.getY1();
        double length = Math.hypot(dx, dy);
        double count = 0;
        double run = 0;
        // Its ends are meant to touch something, unless it is a piece of an arc.
        double skipped = length > 6 * cell ? 2 * cell : 0;
        double end = Math.min(span[1] * length, length - skipped);
        for (double along = Math.max(span[0] * length, skipped); along < end; along += cell / 2) {
            double share = along / length;
            boolean inked = ink[row(line.getY1() + share * dy) * columns + column(line.getX1() + share * dx)];
            count += !inked ? 0 : run == 0 ? 1 : run > 3 * cell ? cell / 2 / PaperUnits.MM : 0;
            run = inked ? run + cell / 2 : 0;
        }
        return count;
    }

    /** Returns how far from a point, in a unit direction, the view's own lines leave off. */
    double departure(Vector2dc from, Vector2dc direction) {
        // The direction is rounded, since each row gives it with other last digits.
        return departures.computeIfAbsent(
                List.of(from, new Vector2d(direction).mul(1e6).round().add(0, 0)),
                key -> lastTouch(from, direction).orElseGet(() -> endOfRun(from, direction)));
    }

    /**
     * Finds the last corner that is in line with a point, if that is on a side of the outline or on an edge that a
     * section has cut away.
     */
    private OptionalDouble lastTouch(Vector2dc from, Vector2dc direction) {
        Vector2d across = new Vector2d(direction).perpendicular();
        boolean onSide =
                reach(across) - across.dot(from) < ON_LINE || reach(across.negate()) - across.dot(from) < ON_LINE;
        if (!onSide && (hatched.isEmpty() || inkIn(Rectangles.centred(from.x(), from.y(), ON_LINE, ON_LINE)) > 0)) {
            return OptionalDouble.empty();
        }
        double last = Double.NEGATIVE_INFINITY;
        for (double[] xy : visible) {
            for (int at = 0; at < xy.length; at += 2) {
                if (Math.abs(offset(xy, at, from, across)) < ON_LINE / 4) {
                    last = Math.max(last, offset(xy, at, from, direction));
                }
            }
        }
        return Double.isFinite(last) ? OptionalDouble.of(last) : OptionalDouble.empty();
    }

    private double endOfRun(Vector2dc from, Vector2dc direction) {
        Vector2d across = new Vector2d(direction).perpendicular();
        List<Vector2d> spans = new ArrayList<>();
        for (double[] xy : all) {
            for (int at = 0; at + 3 < xy.length; at += 2) {
                if (Math.abs(offset(xy, at, from, across)) < ON_LINE
                        && Math.abs(offset(xy, at + 2, from, across)) < ON_LINE) {
                    double one = offset(xy, at, from, direction);
                    double other = offset(xy, at + 2, from, direction);
                    spans.add(new Vector2d(Math.min(one, other), Math.max(one, other)));
                }
            }
        }
        spans.sort(Comparator.comparingDouble(Vector2d::x));
        double end = 0;
        for (Vector2d span : spans) {
            end = span.x <= end + MAX_GAP ? Math.max(end, span.y) : end;
        }
        return end;
    }

    private static double offset(double[] xy, int at, Vector2dc from, Vector2dc direction) {
        return (xy[at] - from.x()) * direction.x() + (xy[at + 1] - from.y()) * direction.y();
    }
}
