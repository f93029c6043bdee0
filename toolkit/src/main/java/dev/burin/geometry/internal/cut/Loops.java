package dev.burin.geometry.internal.cut;

import dev.burin.geometry.internal.triangulation.Overlay;
import dev.burin.geometry.internal.triangulation.Predicates;
import dev.burin.geometry.internal.triangulation.Triangulation;
import dev.burin.task.TaskContext;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A flat area, given by closed strips of X, Y pairs that may nest and cross. Thread-safe. */
final class Loops {
    final List<double[]> strips;
    final Rectangle2D box;
    private final int windingMask;
    private volatile @Nullable Triangulation region;
    private volatile @Nullable Loops filled;

    /** Takes the points that the strips wind around at all, or with {@code evenOdd} an odd number of times. */
    Loops(List<double[]> strips, boolean evenOdd) {
        this.strips = strips;
        windingMask = evenOdd ? 1 : -1;
        box = boxAround(strips);
    }

    boolean holds(int winding) {
        return (winding & windingMask) != 0;
    }

    /** Returns the triangles of this area, less some others. */
    Triangulation less(List<Loops> covers, TaskContext context) {
        return overlay(covers, context).triangulate((winding, covered) -> holds(winding) && covered == 0, context);
    }

    /** Tells whether any part of some other areas lies inside this one, or else outside it, but for rounding. */
    boolean hasAnyOf(List<Loops> others, boolean inside, TaskContext context) {
        Triangulation found = overlay(others, context)
                .triangulate((winding, covered) -> holds(winding) == inside && covered != 0, context);
        double area = found.area();
        return others.stream().anyMatch(other -> area > 1e-6 * other.box.getWidth() * other.box.getHeight());
    }

    /** Returns this area with its holes filled. */
    Loops filled() {
        Loops found = filled;
        if (found == null) {
            found = new Loops(strips.stream().map(Loops::anticlockwise).toList(), false);
            filled = found;
        }
        return found;
    }

    private Overlay overlay(List<Loops> covers, TaskContext context) {
        var overlay = new Overlay();
        strips.forEach(strip -> overlay.addLoop(strip, false));
        covers.forEach(cover -> overlay.addCover(cover.region(context)));
        return overlay;
    }

    private Triangulation region(TaskContext context) {
        Triangulation found = region;
        if (found == null) {
            found = less(List.of(), context);
            region = found;
        }
        return found;
    }

    static Rectangle2D boxAround(List<double[]> strips) {
        var xs = new DoubleSummaryStatistics();
        var ys = new DoubleSummaryStatistics();
        for (double[] xy : strips) {
            for (int at = 0; at < xy.length; at += 2) {
                xs.accept(xy[at]);
                ys.accept(xy[at + 1]);
            }
        }
        return strips.isEmpty()
                ? new Rectangle2D.Double()
                : new Rectangle2D.Double(
                        xs.getMin(), ys.getMin(), xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    }

    /** Returns a closed strip, turned round if it runs clockwise. */
    static double[] anticlockwise(double[] xy) {
        double area = 0;
        for (int point = 2; point < xy.length / 2; point++) {
            area += Predicates.turn(xy, 0, point - 1, point);
        }
        return area >= 0
                ? xy
                : IntStream.range(0, xy.length)
                        .mapToDouble(i -> xy[(xy.length - 1 - i) ^ 1])
                        .toArray();
    }
}
