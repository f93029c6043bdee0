package dev.burin.annotation.internal.dimension;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A dimension line through the label, joined to what is measured by extension lines.
 *
 * @param along the unit direction in which it measures, from the first point towards the second
 * @param acrossGap a gap between objects is free air, so its dimension can lie right across it
 */
public record LinearDimension(Vector3dc from, Vector3dc to, Vector3dc along, boolean acrossGap) implements Dimension {
    private static final double STAND_OFF = 18;
    // A label nearer than this share of the length is on the measured line itself.
    private static final double ON_LINE = 1e-4;

    public LinearDimension(Vector3dc from, Vector3dc to, boolean acrossGap) {
        this(from, to, to.sub(from, new Vector3d()).normalize(), acrossGap);
    }

    @Override
    public Vector3dc place(String text, ViewMetrics metrics) {
        Vector2d reach = ScenePainter.labelReach(text, true);
        Vector3d middle = from.lerp(to, 0.5, new Vector3d());
        Vector2d across = metrics.toScreen(along).perpendicular();
        across = across.length() > 1e-6 ? across.normalize() : new Vector2d(0, 1);
        if (across.dot(metrics.toScreen(middle.sub(metrics.modelCenter(), new Vector3d()))) < 0) {
            across.negate();
        }
        Vector3d out = standOff(middle, metrics.fromScreen(across), metrics);
        double clearance = STAND_OFF + Math.abs(across.x) * reach.x + Math.abs(across.y) * reach.y;
        Vector3d shift = out.mul(clearance
                * metrics.unitAt(middle)
                / Math.max(0.25, metrics.toScreen(out).dot(across)));
        double taken = metrics.reachAlong(reach, along);
        return metrics.pointsBetween(from, to) > 2 * taken + ScenePainter.MIN_ROOM
                ? middle.fma(acrossGap ? 0 : 1, shift)
                : metrics.step(shift.add(to), along, taken + ScenePainter.MIN_ROOM);
    }

    /** Returns the direction of the extension lines: a world axis, as on an isometric drawing, if one will do. */
    private Vector3d standOff(Vector3dc middle, Vector3dc across, ViewMetrics metrics) {
        Vector3d outwards = middle.sub(metrics.modelCenter(), new Vector3d());
        return IntStream.range(0, 6)
                .mapToObj(i -> new Vector3d().setComponent(i / 2, i % 2 == 0 ? 1 : -1))
                .filter(axis -> Math.abs(axis.dot(along)) < 1e-4 && axis.dot(across) > 0.4)
                .max(Comparator.comparingDouble(axis -> axis.dot(across) + Math.signum(axis.dot(outwards))))
                .orElse(new Vector3d(across));
    }

    @Override
    public Vector3dc normal(Vector3dc label) {
        Vector3d normal = label.sub(from, new Vector3d()).cross(along);
        return normal.length() > ON_LINE * from.distance(to) ? normal : normal.zero();
    }

    @Override
    public void draw(DimensionPainter painter, Vector3dc label) {
        double position = label.sub(from, new Vector3d()).dot(along);
        Vector3d start = label.fma(-position, along, new Vector3d());
        double length = to.sub(from, new Vector3d()).dot(along);
        Vector3d end = start.fma(length, along, new Vector3d());
        boolean cramped = painter.pointsBetween(start, end) < painter.minRoom();
        painter.dots(List.of(from, to));
        if (from.distance(start) > ON_LINE * length) {
            painter.extension(from, start);
        }
        if (to.distance(end) > ON_LINE * length) {
            painter.extension(to, end);
        }
        painter.line(position < 0 ? label : start, position > length ? label : end);
        painter.endArrow(start, along.negate(new Vector3d()), cramped);
        painter.endArrow(end, along, cramped);
    }
}
