package dev.burin.printing.device;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Parallel lines across the area that closed loops enclose an odd number of times.
 *
 * @param degrees their slope as a reader sees it, anticlockwise from the horizontal
 * @param x with Y, a point that one of the lines would pass through
 */
public record Hatch(Pen pen, List<Contour> loops, double degrees, double spacing, double x, double y) {
    private static final double FLATNESS = 0.01;

    public Hatch(Pen pen, List<Contour> loops, double degrees, double spacing) {
        this(pen, loops, degrees, spacing, 0, 0);
    }

    public Hatch movedBy(double dx, double dy) {
        var shift = AffineTransform.getTranslateInstance(dx, dy);
        List<Contour> moved =
                loops.stream().map(loop -> loop.transformed(shift)).toList();
        return new Hatch(pen, moved, degrees, spacing, x + dx, y + dy);
    }

    public List<Contour> lines() {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = -Math.sin(Math.toRadians(degrees));
        // In this space, the lines are those where Y is a whole number.
        var pageFromLines = new AffineTransform(cos, sin, -spacing * sin, spacing * cos, x, y);
        var linesFromPage = new AffineTransform(cos, -sin / spacing, sin, cos / spacing, 0, 0);
        linesFromPage.translate(-x, -y);
        Map<Long, List<Double>> crossings = new TreeMap<>();
        for (Contour loop : loops) {
            double[] p = loop.points(FLATNESS);
            linesFromPage.transform(p, 0, p, 0, p.length / 2);
            for (int a = p.length - 2, b = 0; b < p.length; a = b, b += 2) {
                // A side owns its lower end only, so a line through a corner crosses once.
                long line = (long) Math.ceil(Math.min(p[a + 1], p[b + 1]));
                for (; line < Math.max(p[a + 1], p[b + 1]); line++) {
                    crossings
                            .computeIfAbsent(line, key -> new ArrayList<>())
                            .add(p[a] + (p[b] - p[a]) * (line - p[a + 1]) / (p[b + 1] - p[a + 1]));
                }
            }
        }
        List<Contour> lines = new ArrayList<>();
        crossings.forEach((line, along) -> {
            along.sort(null);
            for (int i = 1; i < along.size(); i += 2) {
                if (along.get(i) - along.get(i - 1) > FLATNESS) {
                    lines.add(Contour.of(along.get(i - 1), line, along.get(i), line)
                            .transformed(pageFromLines));
                }
            }
        });
        return lines;
    }
}
