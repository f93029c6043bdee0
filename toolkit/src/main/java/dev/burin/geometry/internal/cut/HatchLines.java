package dev.burin.geometry.internal.cut;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Evenly spaced parallel lines.
 *
 * @param x the X of their unit direction
 * @param first how far the first is to the left of the origin
 */
record HatchLines(double x, double y, double first, double spacing, int count) {
    private record Crossing(int line, double along, int area, int direction) {}

    /** Returns the lines at a whole number of spacings from the origin that may cross a box. */
    static HatchLines over(Rectangle2D box, double degrees, double spacing) {
        double x = Math.cos(Math.toRadians(degrees));
        double y = Math.sin(Math.toRadians(degrees));
        double middle = x * box.getCenterY() - y * box.getCenterX();
        double half = (Math.abs(x) * box.getHeight() + Math.abs(y) * box.getWidth()) / 2;
        return new HatchLines(
                x, y, Math.floor((middle - half) / spacing) * spacing, spacing, (int) (2 * half / spacing) + 2);
    }

    /** Returns the stretches of the lines that are in the first area and in no other, as two X, Y pairs each. */
    List<double[]> within(List<Loops> areas) {
        List<Crossing> crossings = new ArrayList<>();
        for (int area = 0; area < areas.size(); area++) {
            for (double[] strip : areas.get(area).strips) {
                addCrossings(strip, area, crossings);
            }
        }
        crossings.sort(Comparator.comparingInt(Crossing::line).thenComparingDouble(Crossing::along));
        List<double[]> strokes = new ArrayList<>();
        var windings = new int[areas.size()];
        // How many of the other areas hold the point that is followed.
        int covers = 0;
        boolean inside = false;
        double start = 0;
        for (Crossing crossing : crossings) {
            int area = crossing.area();
            boolean held = areas.get(area).holds(windings[area]);
            windings[area] += crossing.direction();
            if (area > 0 && held != areas.get(area).holds(windings[area])) {
                covers += held ? -1 : 1;
            }
            if (inside != (covers == 0 && areas.get(0).holds(windings[0]))) {
                inside = !inside;
                double end = crossing.along();
                double left = first + spacing * crossing.line();
                // Where two areas share a side, rounding leaves specks between them.
                if (!inside && end - start > 1e-4 * spacing) {
                    strokes.add(new double[] {
                        start * x - left * y, start * y + left * x, end * x - left * y, end * y + left * x
                    });
                }
                start = end;
            }
        }
        return strokes;
    }

    private void addCrossings(double[] xy, int area, List<Crossing> crossings) {
        for (int at = 0; at + 2 < xy.length; at += 2) {
            double from = (x * xy[at + 1] - y * xy[at] - first) / spacing;
            double to = (x * xy[at + 3] - y * xy[at + 2] - first) / spacing;
            double fromAlong = x * xy[at] + y * xy[at + 1];
            double toAlong = x * xy[at + 2] + y * xy[at + 3];
            // A side owns its lower end only, so a line through a corner crosses once.
            double end = Math.min(count, Math.max(from, to));
            for (int line = (int) Math.ceil(Math.max(0, Math.min(from, to))); line < end; line++) {
                double along = fromAlong + (toAlong - fromAlong) * (line - from) / (to - from);
                crossings.add(new Crossing(line, along, area, to > from ? 1 : -1));
            }
        }
    }
}
