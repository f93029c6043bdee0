package dev.burin.printing.drawing.internal.view;

import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.printing.device.Contour;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;

/** Questions about flat lines that are given as X and Y pairs. */
public final class Polylines {
    private Polylines() {}

    public static double distance(double[] xy, double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        for (int at = 0; at + 3 < xy.length; at += 2) {
            least = Math.min(least, Line2D.ptSegDistSq(xy[at], xy[at + 1], xy[at + 2], xy[at + 3], x, y));
        }
        return Math.sqrt(least);
    }

    /** Returns the stretches of a line that lie within a circle about the origin. */
    public static List<double[]> within(double[] xy, double radius) {
        List<double[]> kept = new ArrayList<>();
        var run = new DoubleList();
        for (int at = 0; at + 3 < xy.length; at += 2) {
            var from = new Vector2d(xy[at], xy[at + 1]);
            Vector2d step = new Vector2d(xy[at + 2], xy[at + 3]).sub(from);
            double middle = -from.dot(step) / step.lengthSquared();
            double half = Math.sqrt(middle * middle + (radius * radius - from.lengthSquared()) / step.lengthSquared());
            double enter = Math.max(0, middle - half);
            double leave = Math.min(1, middle + half);
            if (enter < leave) {
                if (run.size() == 0) {
                    run.add(from.x + enter * step.x, from.y + enter * step.y);
                }
                run.add(from.x + leave * step.x, from.y + leave * step.y);
            }
            if (run.size() > 0 && (leave < 1 || at + 4 == xy.length)) {
                kept.add(run.toArray());
                run = new DoubleList();
            }
        }
        return kept;
    }

    /** Returns straight pieces that follow some lines to within a point. */
    public static List<Line2D> piecesOf(List<Contour> lines) {
        List<Line2D> pieces = new ArrayList<>();
        for (Contour line : lines) {
            double[] xy = line.points(0.5);
            for (int at = 0; at + 3 < xy.length; at += 2) {
                pieces.add(new Line2D.Double(xy[at], xy[at + 1], xy[at + 2], xy[at + 3]));
            }
        }
        return pieces;
    }
}
