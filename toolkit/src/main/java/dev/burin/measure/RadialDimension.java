package dev.burin.measure;

import dev.burin.measure.internal.CircleFit;
import dev.burin.measure.internal.PointGeometry;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A centre mark, and a line from it or across it towards the label, with arrows on the circle. */
record RadialDimension(List<Vector3dc> points, boolean diameter, CircleFit circle) implements Dimension {

    RadialDimension(List<Vector3dc> points, boolean diameter) {
        this(points, diameter, CircleFit.of(points).orElseThrow());
    }

    @Override
    public Vector3dc place(String text, ViewMetrics metrics) {
        Vector2d reach = DimensionPainter.labelReach(text, false);
        Vector2d wanted = metrics.toScreen(metrics.beside(circle.center(), metrics.modelCenter(), new Vector2d(12, 0))
                        .sub(circle.center()))
                .normalize();
        // Through a point that was measured, so that an arc's arrow lands on the arc.
        List<Vector3dc> inner = points.subList(points.size() / 8, points.size() - points.size() / 8);
        Vector3d out = inner.stream()
                .map(this::radialTowards)
                .max(Comparator.comparingDouble(way -> metrics.toScreen(way).dot(wanted)
                        + metrics.toScreen(way).length()))
                .orElseThrow();
        return metrics.step(rim(out), out, metrics.reachAlong(reach, out) + 1.3 * MIN_ROOM);
    }

    @Override
    public Vector3dc normal(Vector3dc label) {
        return circle.normal();
    }

    @Override
    public void draw(DimensionPainter painter, Vector3dc label, String text, ViewMetrics metrics) {
        Vector3d out = radialTowards(label);
        Vector3d back = out.negate(new Vector3d());
        Vector3dc start = diameter ? rim(back) : circle.center();
        boolean outside = label.sub(circle.center(), new Vector3d()).dot(out) > circle.radius();
        boolean cramped = metrics.pointsBetween(start, rim(out)) < MIN_ROOM;
        painter.centerMark(circle.center());
        painter.line(start, rim(out));
        painter.endArrow(rim(out), out, cramped || (outside && !diameter));
        if (diameter) {
            painter.endArrow(start, back, cramped);
        }
        painter.line(outside ? rim(out) : PointGeometry.nearestOnSegment(start, rim(out), label), label);
        if (points.size() == 3) {
            // No edge shows this circle, so it is drawn.
            points.forEach(painter::dot);
            Vector3d u = out.mul(circle.radius(), new Vector3d());
            Vector3d v = circle.normal().cross(u, new Vector3d());
            painter.arc(angle -> DimensionPainter.onArc(circle.center(), u, v, angle), 0, 2 * Math.PI);
        }
        painter.label(label, text);
    }

    private Vector3d radialTowards(Vector3dc point) {
        Vector3d out = point.sub(circle.center(), new Vector3d());
        out.fma(-out.dot(circle.normal()), circle.normal());
        return out.length() > 1e-9 * circle.radius() ? out.normalize() : radialTowards(points.get(0));
    }

    private Vector3dc rim(Vector3dc direction) {
        return circle.center().fma(circle.radius(), direction, new Vector3d());
    }
}
