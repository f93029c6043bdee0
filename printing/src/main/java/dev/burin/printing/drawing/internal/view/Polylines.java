package dev.burin.printing.drawing.internal.view;

import dev.burin.geometry.internal.collect.DoubleList;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;

/** Questions about flat lines that are given as X and Y pairs. */
public final class Polylines {
    private Polylines() {}

    /** Returns the least rectangle around some lines, or an empty one at the origin. */
    public static Rectangle2D boundsOf(List<double[]> lines) {
        Rectangle2D bounds = null;
        for (double[] xy : lines) {
            for (int at = 0; at < xy.length; at += 2) {
                bounds = bounds == null ? new Rectangle2D.Double(xy[at], xy[at + 1], 0, 0) : bounds;
                bounds.add(xy[at], xy[at + 1]);
            }
        }
        return bounds == null ? new Rectangle2D.Double() : bounds;
    }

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

    /** Returns the part of some closed loops' area that lies within a circle about the origin, as loops. */
    static List<double[]> areaWithin(List<double[]> loops, double radius) {
        var path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (double[] xy : loops) {
            path.moveTo(xy[0], xy[1]);
            for (int at = 2; at < xy.length; at += 2) {
                path.lineTo(xy[at], xy[at + 1]);
            }
            path.closePath();
        }
        var area = new Area(path);
        area.intersect(new Area(new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius)));
        List<double[]> kept = new ArrayList<>();
        var loop = new DoubleList();
        var point = new double[6];
        for (PathIterator steps = area.getPathIterator(null, 1e-3 * radius); !steps.isDone(); steps.next()) {
            if (steps.currentSegment(point) == PathIterator.SEG_CLOSE) {
                loop.add(loop.get(0), loop.get(1));
                kept.add(loop.toArray());
                loop = new DoubleList();
            } else {
                loop.add(point[0], point[1]);
            }
        }
        return kept;
    }
}
