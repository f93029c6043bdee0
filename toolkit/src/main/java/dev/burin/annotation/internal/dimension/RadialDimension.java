package dev.burin.annotation.internal.dimension;

import dev.burin.geometry.exact.CircularCurve;
import dev.burin.geometry.internal.points.PointGeometry;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A centre mark, and a line from it or across it towards the label, with arrows on the circle.
 *
 * @param points where on the circle an arrow may land
 */
public record RadialDimension(List<Vector3dc> points, Form form, Vector3dc center, Vector3dc axis, double radius)
        implements Dimension {
    // In points.
    private static final double MAX_RADIUS = 250;

    /** How far the line runs. */
    public enum Form {
        RADIUS,
        DIAMETER,
        /** From the label to the circle only, as for a hole's callout. */
        LEADER
    }

    public RadialDimension(List<Vector3dc> points, Form form, CircularCurve circle) {
        this(points, form, circle.position().origin(), circle.position().zAxis(), circle.radius());
    }

    @Override
    public Vector3dc place(String text, ViewMetrics metrics) {
        Vector2d reach = ScenePainter.labelReach(text, false);
        Vector2d wanted = metrics.toScreen(metrics.beside(center, metrics.modelCenter(), new Vector2d(12, 0))
                        .sub(center))
                .normalize();
        // Through a point that was measured, so that an arc's arrow lands on the arc.
        List<Vector3dc> inner = points.subList(points.size() / 8, points.size() - points.size() / 8);
        Vector3d out = inner.stream()
                .map(this::radialTowards)
                .max(Comparator.comparingDouble(way -> metrics.toScreen(way).dot(wanted)
                        + metrics.toScreen(way).length()))
                .orElseThrow();
        return metrics.step(rim(out), out, metrics.reachAlong(reach, out) + 1.3 * ScenePainter.MIN_ROOM);
    }

    @Override
    public Vector3dc normal(Vector3dc label) {
        return axis;
    }

    @Override
    public void draw(DimensionPainter painter, Vector3dc label) {
        Vector3d out = radialTowards(label);
        Vector3d back = out.negate(new Vector3d());
        boolean diameter = form == Form.DIAMETER;
        // The centre of a shallow arc is far from the part, and a draughtsman stops short of it.
        double stub = painter.minRoom() * painter.unitAt(rim(out));
        boolean shallow = form == Form.RADIUS
                && radius > MAX_RADIUS * painter.unitAt(rim(out))
                && PointGeometry.length(points) < radius / 4;
        Vector3dc inner = shallow ? rim(out).fma(2 * stub, back, new Vector3d()) : center;
        Vector3dc start = diameter ? rim(back) : form == Form.RADIUS ? inner : rim(out);
        boolean outside = label.sub(center, new Vector3d()).dot(out) > radius;
        boolean cramped = form != Form.LEADER && painter.pointsBetween(start, rim(out)) < painter.minRoom();
        if (!shallow) {
            painter.centerMark(center);
        }
        painter.line(start, rim(out));
        painter.endArrow(rim(out), out, cramped || (outside && !diameter));
        if (diameter) {
            painter.endArrow(start, back, cramped);
        }
        painter.line(outside ? rim(out) : PointGeometry.nearestOnSegment(start, rim(out), label), label);
        if (points.size() == 3) {
            // No edge shows this circle, so it is drawn.
            painter.dots(points);
            Vector3d u = out.mul(radius, new Vector3d());
            Vector3d v = axis.cross(u, new Vector3d());
            painter.arc(angle -> DimensionPainter.onArc(center, u, v, angle), 0, 2 * Math.PI);
        }
    }

    private Vector3d radialTowards(Vector3dc point) {
        Vector3d out = point.sub(center, new Vector3d());
        out.fma(-out.dot(axis), axis);
        return out.length() > 1e-9 * radius ? out.normalize() : radialTowards(points.get(0));
    }

    private Vector3dc rim(Vector3dc direction) {
        return center.fma(radius, direction, new Vector3d());
    }
}
