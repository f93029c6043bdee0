package dev.burin.printing.page.internal;

import dev.burin.printing.device.Pen;
import dev.burin.scene.LinePattern;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector2d;

/** Crosses on the centres of the circles in a view, such as holes and bosses. */
final class CentreMarks {
    // Fewer sides than this make a polygon, such as a nut, rather than a circle.
    private static final int LEAST_SIDES = 13;
    private static final double ROUNDNESS = 0.01;
    private static final double LEAST_RADIUS = 0.5 * Units.MM;
    private static final double BEYOND = 1.5 * Units.MM;
    private static final double SAME_CENTRE = 0.2 * Units.MM;
    // More circles than this are a pattern, such as a grille, which crosses would only blacken.
    private static final int MOST_CIRCLES = 200;
    private static final Pen PLAIN = Pen.solid(Color.BLACK, 0.13 * Units.MM);
    private static final double CROSS = 1.2 * Units.MM;
    private static final double GAP = 0.7 * Units.MM;
    private static final Pen CHAIN = new Pen(Color.BLACK, PLAIN.width(), LinePattern.of(20, GAP, 1.5, GAP));

    private record Ring(double x, double y, double radius) {}

    private CentreMarks() {}

    static void add(List<double[]> lines, Marks marks) {
        List<Ring> rings = lines.stream()
                .flatMap(xy -> ringOf(xy).stream())
                .sorted(Comparator.comparingDouble(Ring::radius).reversed())
                .toList();
        List<Ring> marked = new ArrayList<>();
        for (Ring ring : rings.size() > MOST_CIRCLES ? List.<Ring>of() : rings) {
            if (marked.stream()
                    .noneMatch(other -> Math.hypot(other.x() - ring.x(), other.y() - ring.y()) < SAME_CENTRE)) {
                marked.add(ring);
                draw(ring, marks);
            }
        }
    }

    private static void draw(Ring ring, Marks marks) {
        double x = ring.x();
        double y = ring.y();
        double reach = ring.radius() + Math.min(BEYOND, ring.radius());
        boolean small = ring.radius() < 2 * (CROSS + GAP);
        double arm = small ? reach : CROSS;
        marks.lines(PLAIN, List.of(new double[] {x - arm, y, x + arm, y}, new double[] {x, y - arm, x, y + arm}));
        for (int sign = -1; sign <= 1 && !small; sign += 2) {
            marks.line(CHAIN, x + sign * reach, y, x + sign * (CROSS + GAP), y);
            marks.line(CHAIN, x, y + sign * reach, x, y + sign * (CROSS + GAP));
        }
    }

    private static Optional<Ring> ringOf(double[] xy) {
        int sides = xy.length / 2 - 1;
        if (sides < LEAST_SIDES || Math.hypot(xy[0] - xy[2 * sides], xy[1] - xy[2 * sides + 1]) > SAME_CENTRE / 10) {
            return Optional.empty();
        }
        var centre = new Vector2d();
        double perimeter = 0;
        double longest = 0;
        for (int at = 0; at < 2 * sides; at += 2) {
            double length = Math.hypot(xy[at + 2] - xy[at], xy[at + 3] - xy[at + 1]);
            centre.add(length * (xy[at] + xy[at + 2]) / 2, length * (xy[at + 1] + xy[at + 3]) / 2);
            perimeter += length;
            longest = Math.max(longest, length);
        }
        centre.div(perimeter);
        DoubleSummaryStatistics radii = IntStream.range(0, sides)
                .mapToDouble(point -> centre.distance(xy[2 * point], xy[2 * point + 1]))
                .summaryStatistics();
        double radius = radii.getMax();
        boolean round = radius - radii.getMin() < 3 * ROUNDNESS * radius && longest < perimeter / (LEAST_SIDES - 1);
        return round && radius >= LEAST_RADIUS ? Optional.of(new Ring(centre.x, centre.y, radius)) : Optional.empty();
    }
}
