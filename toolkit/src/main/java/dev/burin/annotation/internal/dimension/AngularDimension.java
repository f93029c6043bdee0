package dev.burin.annotation.internal.dimension;

import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Two legs, and between them an arc through the label. */
public final class AngularDimension implements Dimension {
    private static final double MAX_RADIUS = 150;

    private final List<Vector3dc> points;
    private final boolean dotted;
    private final Vector3dc vertex;
    // The first leg's direction, and the one square to it on the side of the second leg.
    private final Vector3dc u;
    private final Vector3dc v;
    private final double sweep;

    /** Makes one whose points were picked and are dotted, or else whose legs only stand for faces or edges. */
    public AngularDimension(List<Vector3dc> points, boolean dotted) {
        this.dotted = dotted;
        this.points = points;
        vertex = points.get(1);
        u = points.get(0).sub(vertex, new Vector3d()).normalize();
        Vector3d second = points.get(2).sub(vertex, new Vector3d());
        v = second.fma(-second.dot(u), u, new Vector3d()).normalize();
        sweep = Math.atan2(second.dot(v), second.dot(u));
    }

    @Override
    public Vector3dc place(String text, ViewMetrics metrics) {
        double taken = metrics.reachAlong(ScenePainter.labelReach(text, false), tangent(sweep / 2));
        double shortening = Math.max(0.25, metrics.toScreen(tangent(sweep / 2)).length());
        double needed = (2 * taken + 1.4 * ScenePainter.MIN_ROOM) / (sweep * shortening);
        // The vertex of a slight angle between faces may be far from them.
        double legs = (dotted ? 0.6 : 0.9)
                * Math.min(vertex.distance(points.get(0)), vertex.distance(points.get(2)))
                / metrics.unitAt(vertex);
        boolean within = needed < Math.max(MAX_RADIUS, legs);
        double radius = Math.max(Math.max(legs, 36), within ? needed : 0);
        double angle = within ? sweep / 2 : sweep + (taken + ScenePainter.MIN_ROOM) / (radius * shortening);
        return at(radius * metrics.unitAt(vertex), angle);
    }

    @Override
    public Vector3dc normal(Vector3dc label) {
        return u.cross(v, new Vector3d());
    }

    @Override
    public void draw(DimensionPainter painter, Vector3dc label) {
        Vector3d out = label.sub(vertex, new Vector3d());
        double radius = Math.max(Vector2d.length(out.dot(u), out.dot(v)), painter.unitAt(vertex));
        // The arc runs on to a label outside the angle, by the shorter way.
        double angle = Math.IEEEremainder(Math.atan2(out.dot(v), out.dot(u)) - sweep / 2, 2 * Math.PI) + sweep / 2;
        if (dotted) {
            painter.path(points);
            painter.dots(points);
        } else {
            for (int leg = 0; leg < 2; leg++) {
                double inner = Math.min(radius, vertex.distance(points.get(2 * leg)));
                boolean far = inner > 2 * MAX_RADIUS * painter.unitAt(vertex);
                painter.leg(at(far ? inner : 0, leg * sweep), points.get(2 * leg));
            }
        }
        painter.arc(turn -> at(radius, turn), Math.min(0, angle), Math.max(sweep, angle));
        boolean cramped = radius * sweep / painter.unitAt(vertex) < painter.minRoom();
        // An arrow lies along the chord that it covers, so that its back stays on the arc.
        double lean = cramped ? 0 : painter.arrowLength() * painter.unitAt(vertex) / (2 * radius);
        painter.endArrow(at(radius, 0), tangent(lean).negate(), cramped);
        painter.endArrow(at(radius, sweep), tangent(sweep - lean), cramped);
        for (int leg = 0; leg < 2; leg++) {
            if (radius > vertex.distance(points.get(2 * leg))) {
                painter.extension(points.get(2 * leg), at(radius, leg * sweep));
            }
        }
        painter.line(at(radius, angle), label);
    }

    private Vector3dc at(double radius, double angle) {
        return DimensionPainter.onArc(vertex, u.mul(radius, new Vector3d()), v.mul(radius, new Vector3d()), angle);
    }

    private Vector3d tangent(double angle) {
        return v.mul(Math.cos(angle), new Vector3d()).fma(-Math.sin(angle), u);
    }
}
