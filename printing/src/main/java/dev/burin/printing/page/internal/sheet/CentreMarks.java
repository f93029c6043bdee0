package dev.burin.printing.page.internal.sheet;

import dev.burin.printing.device.Pen;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.page.internal.VectorGroup;
import dev.burin.scene.LinePattern;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector2d;

/** Crosses on the centres of the circles in a view, such as holes and bosses. */
final class CentreMarks {
    // A sharper corner belongs to a polygon, such as a nut, rather than to a circle.
    private static final double MAX_TURN = Math.toRadians(31);
    // A circle may be broken by a keyway, or by the lines that meet it. Fillets and slot ends turn less than this.
    private static final double MIN_SWEEP = Math.toRadians(230);
    // Keeps the search short in a view full of curves.
    private static final int MAX_ARCS = 4000;
    private static final double MIN_RADIUS = 0.5 * PaperUnits.MM;
    private static final double BEYOND = 1.5 * PaperUnits.MM;
    private static final double SAME_CENTRE = 0.2 * PaperUnits.MM;
    // More circles than this are a pattern, such as a grille, which crosses would only blacken.
    private static final int MAX_CIRCLES = 200;
    private static final Pen PLAIN = Pen.solid(Color.BLACK, 0.13 * PaperUnits.MM);
    private static final double CROSS = 1.2 * PaperUnits.MM;
    private static final double GAP = 0.7 * PaperUnits.MM;
    private static final Pen CHAIN = new Pen(Color.BLACK, PLAIN.width(), LinePattern.of(20, GAP, 1.5, GAP));

    /** Part or all of a circle, which turns through so many radians. */
    private record Ring(double x, double y, double radius, double sweep) {
        boolean sharesCentre(Ring other) {
            return Math.hypot(other.x - x, other.y - y) < SAME_CENTRE;
        }

        boolean continues(Ring other) {
            return sharesCentre(other) && Math.abs(other.radius - radius) < SAME_CENTRE / 2;
        }

        Ring plus(Ring other) {
            return new Ring(x, y, radius, sweep + other.sweep);
        }
    }

    private CentreMarks() {}

    static void add(List<double[]> lines, VectorGroup marks) {
        List<Ring> arcs = new ArrayList<>();
        lines.stream()
                .flatMap(xy -> arcsOf(xy).stream())
                .sorted(Comparator.comparingDouble(Ring::sweep).reversed())
                .limit(MAX_ARCS)
                .forEachOrdered(arc -> merge(arc, arcs));
        List<Ring> rings = arcs.stream()
                .filter(ring -> ring.sweep() >= MIN_SWEEP && ring.radius() >= MIN_RADIUS)
                .sorted(Comparator.comparingDouble(Ring::radius).reversed())
                .toList();
        List<Ring> marked = new ArrayList<>();
        for (Ring ring : rings.size() > MAX_CIRCLES ? List.<Ring>of() : rings) {
            if (marked.stream().noneMatch(ring::sharesCentre)) {
                marked.add(ring);
                draw(ring, marks);
            }
        }
    }

    private static void draw(Ring ring, VectorGroup marks) {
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

    private static void merge(Ring arc, List<Ring> arcs) {
        for (int i = arcs.size() - 1; i >= 0; i--) {
            if (arcs.get(i).continues(arc)) {
                arcs.set(i, arcs.get(i).plus(arc));
                return;
            }
        }
        arcs.add(arc);
    }

    /** Returns the stretches of a polyline whose corners lie on one circle. */
    private static List<Ring> arcsOf(double[] xy) {
        List<Ring> arcs = new ArrayList<>();
        for (int at = 2; at + 2 < xy.length; at += 2) {
            var back = new Vector2d(xy[at - 2] - xy[at], xy[at - 1] - xy[at + 1]);
            var ahead = new Vector2d(xy[at + 2] - xy[at], xy[at + 3] - xy[at + 1]);
            double turn = Math.PI - Math.abs(back.angle(ahead));
            double cross = 2 * (back.x * ahead.y - back.y * ahead.x);
            if (turn < MAX_TURN && cross != 0) {
                double dx = (ahead.y * back.lengthSquared() - back.y * ahead.lengthSquared()) / cross;
                double dy = (back.x * ahead.lengthSquared() - ahead.x * back.lengthSquared()) / cross;
                var corner = new Ring(xy[at] + dx, xy[at + 1] + dy, Math.hypot(dx, dy), turn);
                merge(corner, arcs.subList(Math.max(0, arcs.size() - 1), arcs.size()));
            }
        }
        return arcs;
    }
}
