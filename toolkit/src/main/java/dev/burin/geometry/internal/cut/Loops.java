package dev.burin.geometry.internal.cut;

import dev.burin.geometry.internal.triangulation.Overlay;
import dev.burin.geometry.internal.triangulation.Triangulation;
import dev.burin.task.TaskContext;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A flat area, given by closed strips of X, Y pairs that may nest and cross. Thread-safe. */
final class Loops {
    final List<double[]> strips;
    final Rectangle2D box;
    private final int windingMask;
    private volatile @Nullable Triangulation region;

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

    /** Returns twice the area of a closed strip, positive if it runs anticlockwise. */
    static double doubleArea(double[] xy) {
        double sum = 0;
        for (int at = 2; at + 2 < xy.length; at += 2) {
            sum += (xy[at] - xy[0]) * (xy[at + 3] - xy[1]) - (xy[at + 1] - xy[1]) * (xy[at + 2] - xy[0]);
        }
        return sum;
    }
}
