package dev.burin.printing.drawing.internal.lettering;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Converts between polylines, which are X and Y pairs, and Java2D's shapes. */
public final class Outlines {
    private Outlines() {}

    public static double[] around(Rectangle2D r) {
        return new double[] {
            r.getX(),
            r.getY(),
            r.getMaxX(),
            r.getY(),
            r.getMaxX(),
            r.getMaxY(),
            r.getX(),
            r.getMaxY(),
            r.getX(),
            r.getY()
        };
    }

    /** Returns what some loops enclose, by the even-odd rule. */
    public static Path2D polygons(List<double[]> loops) {
        var path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (double[] xy : loops) {
            path.moveTo(xy[0], xy[1]);
            for (int at = 2; at < xy.length; at += 2) {
                path.lineTo(xy[at], xy[at + 1]);
            }
            path.closePath();
        }
        return path;
    }

    /** Joins each line that starts where the one before it ends to that one. */
    public static List<double[]> chained(List<Line2D> lines) {
        List<double[]> chains = new ArrayList<>();
        for (int first = 0, end = 1; first < lines.size(); first = end++) {
            while (end < lines.size()
                    && lines.get(end).getP1().distance(lines.get(end - 1).getP2()) < 1e-6) {
                end++;
            }
            chains.add(DoubleStream.concat(
                            DoubleStream.of(
                                    lines.get(first).getX1(), lines.get(first).getY1()),
                            lines.subList(first, end).stream()
                                    .flatMapToDouble(line -> DoubleStream.of(line.getX2(), line.getY2())))
                    .toArray());
        }
        return chains;
    }

    public static Rectangle2D bounds(double[] xy) {
        var bounds = new Rectangle2D.Double(xy[0], xy[1], 0, 0);
        for (int at = 2; at < xy.length; at += 2) {
            bounds.add(xy[at], xy[at + 1]);
        }
        return bounds;
    }
}
