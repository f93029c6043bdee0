package dev.burin.printing.device.dxf;

import static dev.burin.printing.device.EllipticArc.TURN;

import dev.burin.printing.device.Contour;
import dev.burin.printing.device.EllipticArc;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector2d;

/** Writes contours, in model space, as lines, arcs, circles, ellipses and polylines. */
final class Curves {
    // So many straight segments in a row, each bent by less than this from the last, stand for one smooth curve.
    private static final int MIN_POLYLINE = 6;
    private static final double MAX_BEND = Math.toRadians(35);
    // In radians.
    private static final double TOUCHING = 1e-7;
    private static final int CLOSED = 1;
    private static final int DASHES_RUN_ON = 128;

    /** An ellipse, and how it is drawn but for the weight. */
    private record Key(EllipticArc whole, Look look) {}

    private record Stretch(double from, double to, int weight) {}

    private final DxfFile file;
    // An outline and a crease may share a circle, which a cutter should get whole. So arcs wait for each other.
    private final Map<Key, List<Stretch>> waiting = new LinkedHashMap<>();

    Curves(DxfFile file) {
        this.file = file;
    }

    /** Returns an angle from 0 to 360. */
    static double degrees(double radians) {
        return Math.toDegrees(withinTurn(radians));
    }

    void add(Contour contour, Look look) throws IOException {
        for (int first = 0, end = 1; first < contour.segmentCount(); first = end++) {
            EllipticArc arc = contour.arc(first);
            if (arc != null) {
                EllipticArc onAxes = arc.onAxes();
                double from = withinTurn(Math.min(onAxes.start(), onAxes.end()));
                waiting.computeIfAbsent(new Key(onAxes.through(0, TURN), look.withWeight(0)), key -> new ArrayList<>())
                        .add(new Stretch(from, from + Math.abs(arc.sweep()), look.weight()));
                continue;
            }
            while (end < contour.segmentCount() && contour.arc(end) == null && bendAt(contour, end) < MAX_BEND) {
                end++;
            }
            writeStraight(contour, first, end, look);
        }
    }

    /** Writes the arcs that have waited. */
    void flush() throws IOException {
        for (Map.Entry<Key, List<Stretch>> entry : waiting.entrySet()) {
            for (Stretch stretch : joined(entry.getValue())) {
                writeArc(
                        entry.getKey().whole.through(stretch.from, stretch.to - stretch.from),
                        entry.getKey().look.withWeight(stretch.weight));
            }
        }
        waiting.clear();
    }

    private static List<Stretch> joined(List<Stretch> stretches) {
        stretches.sort(Comparator.comparingDouble(Stretch::from));
        List<Stretch> joined = new ArrayList<>();
        for (Stretch next : stretches) {
            if (joined.isEmpty() || !extendLast(joined, next, 0)) {
                joined.add(next);
            }
        }
        while (joined.size() > 1 && extendLast(joined, joined.get(0), TURN)) {
            joined.remove(0);
        }
        return joined;
    }

    private static boolean extendLast(List<Stretch> joined, Stretch next, double shift) {
        Stretch last = joined.get(joined.size() - 1);
        boolean touches = next.from + shift <= last.to + TOUCHING;
        if (touches) {
            joined.set(
                    joined.size() - 1,
                    new Stretch(last.from, Math.max(last.to, next.to + shift), Math.max(last.weight, next.weight)));
        }
        return touches;
    }

    private void writeArc(EllipticArc arc, Look look) throws IOException {
        boolean whole = arc.sweep() >= TURN - TOUCHING;
        // Equal angles would be read as a whole turn.
        if (arc.sweep() < TOUCHING) {
            return;
        }
        if (arc.isCircular()) {
            Tags tags = file.entity(whole ? "CIRCLE" : "ARC", "AcDbCircle", look);
            tags.point(10, arc.x(), arc.y()).length(40, arc.majorRadius());
            if (!whole) {
                tags.put(100, "AcDbArc").ratio(50, degrees(arc.start())).ratio(51, degrees(arc.end()));
            }
            return;
        }
        Tags tags = file.entity("ELLIPSE", "AcDbEllipse", look);
        tags.point(10, arc.x(), arc.y()).point(11, arc.ux(), arc.uy());
        tags.ratio(40, Math.max(1e-6, arc.minorRadius() / arc.majorRadius()));
        tags.ratio(41, whole ? 0 : arc.start()).ratio(42, whole ? TURN : withinTurn(arc.end()));
    }

    private void writeStraight(Contour contour, int first, int end, Look look) throws IOException {
        if (end - first < MIN_POLYLINE) {
            for (int i = first; i < end; i++) {
                Tags tags = file.entity("LINE", "AcDbLine", look);
                tags.point(10, contour.x(i), contour.y(i)).point(11, contour.x(i + 1), contour.y(i + 1));
            }
            return;
        }
        boolean closed = contour.x(first) == contour.x(end) && contour.y(first) == contour.y(end);
        int count = end - first + (closed ? 0 : 1);
        Tags tags = file.entity("LWPOLYLINE", "AcDbPolyline", look);
        tags.put(90, count).put(70, DASHES_RUN_ON | (closed ? CLOSED : 0));
        for (int i = first; i < first + count; i++) {
            tags.flat(10, contour.x(i), contour.y(i));
        }
    }

    private static double bendAt(Contour contour, int point) {
        var before = new Vector2d(contour.x(point) - contour.x(point - 1), contour.y(point) - contour.y(point - 1));
        var after = new Vector2d(contour.x(point + 1) - contour.x(point), contour.y(point + 1) - contour.y(point));
        return Math.abs(before.angle(after));
    }

    /** An angle that is a whole turn but for rounding is none. */
    private static double withinTurn(double radians) {
        return Math.max(0, radians - TURN * Math.floor(radians / TURN + 1e-12));
    }
}
