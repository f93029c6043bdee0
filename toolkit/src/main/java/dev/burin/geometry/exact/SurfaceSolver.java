package dev.burin.geometry.exact;

import dev.burin.geometry.internal.collect.DoubleList;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Finds the normals and the nearest points of a surface that has no closed form for them. Thread-safe. */
final class SurfaceSolver {
    private static final int MAX_STEPS = 40;
    private static final int MAX_HALVINGS = 8;
    private static final int MAX_STARTS = 12;

    /** A point of a surface, and its derivatives by U and V. */
    record Derivatives(Vector3d point, Vector3d byU, Vector3d byV) {}

    /** A surface's own formula. */
    @FunctionalInterface
    interface Formula {
        Derivatives at(double u, double v);
    }

    private final ExactSurface surface;
    private final Formula formula;

    SurfaceSolver(ExactSurface surface, Formula formula) {
        this.surface = surface;
        this.formula = formula;
    }

    /** Where a derivative vanishes or the two are parallel, as at a pole, returns the normal of a point beside it. */
    Vector3dc normal(double u, double v) {
        for (double inward = 0; inward < 1; inward = Math.max(1e-6, 30 * inward)) {
            Derivatives at = formula.at(inwards(u, surface.uRange(), inward), inwards(v, surface.vRange(), inward));
            double one = at.byU.lengthSquared() * squaredSpan(surface.uRange());
            double other = at.byV.lengthSquared() * squaredSpan(surface.vRange());
            Vector3d normal = at.byU.cross(at.byV, new Vector3d());
            if (normal.lengthSquared() > 1e-12 * at.byU.lengthSquared() * at.byV.lengthSquared()
                    && Math.min(one, other) > 1e-16 * Math.max(one, other)) {
                return normal.normalize();
            }
        }
        return new Vector3d(0, 0, 1);
    }

    private static double inwards(double value, ParameterRange range, double share) {
        double middle = Double.isFinite(range.length()) ? range.min() + range.length() / 2 : value + 1;
        return value + share * (middle - value);
    }

    private static double squaredSpan(ParameterRange range) {
        return Double.isFinite(range.length()) ? range.length() * range.length() : 1;
    }

    /** Descends from the nearest few of some samples, each given by its U, V and point, and returns the best. */
    Vector2dc nearest(Vector3dc point, double[] samples) {
        var distances = new double[samples.length / 5];
        double furthest = 0;
        for (int i = 0; i < distances.length; i++) {
            distances[i] = point.distance(samples[5 * i + 2], samples[5 * i + 3], samples[5 * i + 4]);
            furthest = Math.max(furthest, distances[i]);
        }
        Vector2dc best = new Vector2d(samples[0], samples[1]);
        double least = Double.POSITIVE_INFINITY;
        for (int tried = 0; tried < MAX_STARTS && least > 1e-7 * furthest; tried++) {
            int start = 0;
            for (int i = 1; i < distances.length; i++) {
                start = distances[i] < distances[start] ? i : start;
            }
            distances[start] = Double.POSITIVE_INFINITY;
            Vector2dc found = descend(point, new Vector2d(samples[5 * start], samples[5 * start + 1]));
            double distance = surface.point(found.x(), found.y()).distance(point);
            if (distance < least) {
                least = distance;
                best = found;
            }
        }
        return new Vector2d(surface.uRange().reduce(best.x()), surface.vRange().reduce(best.y()));
    }

    /** Goes downhill from a start to where the surface is locally nearest to a point. */
    Vector2dc descend(Vector3dc point, Vector2dc start) {
        ParameterRange uRange = surface.uRange();
        ParameterRange vRange = surface.vRange();
        double u = uRange.limit(start.x());
        double v = vRange.limit(start.y());
        Derivatives at = formula.at(u, v);
        double noise = 1e-13 * point.length();
        for (int round = 0; round < MAX_STEPS; round++) {
            double distance = at.point.distance(point);
            Vector2d step = step(at, point, u, v);
            double move = at.byU.mul(step.x, new Vector3d()).fma(step.y, at.byV).length();
            if (!(move > noise + 1e-6 * distance)) {
                break;
            }
            Derivatives next = formula.at(uRange.limit(u + step.x), vRange.limit(v + step.y));
            // From as far off as the surface's radius, a step lands about as far beyond the foot as it started before.
            if (distance * distance - next.point.distanceSquared(point) < move * move / 2) {
                Derivatives half = formula.at(uRange.limit(u + step.x / 2), vRange.limit(v + step.y / 2));
                if (half.point.distanceSquared(point) < next.point.distanceSquared(point)) {
                    next = half;
                    step.mul(0.5);
                }
            }
            for (int halving = 0; halving < MAX_HALVINGS && next.point.distance(point) >= distance; halving++) {
                step.mul(0.4);
                next = formula.at(uRange.limit(u + step.x), vRange.limit(v + step.y));
            }
            if (!(next.point.distance(point) < distance)) {
                break;
            }
            u = uRange.limit(u + step.x);
            v = vRange.limit(v + step.y);
            at = next;
        }
        return new Vector2d(uRange.unwrap(u, start.x()), vRange.unwrap(v, start.y()));
    }

    /** Returns the Gauss-Newton step, or the best along one parameter if the other is at its end or has no effect. */
    private Vector2d step(Derivatives at, Vector3dc point, double u, double v) {
        Vector3d miss = point.sub(at.point, new Vector3d());
        double uu = at.byU.lengthSquared();
        double uv = at.byU.dot(at.byV);
        double vv = at.byV.lengthSquared();
        double alongU = miss.dot(at.byU);
        double alongV = miss.dot(at.byV);
        double determinant = uu * vv - uv * uv;
        var step = new Vector2d(alongU * vv - alongV * uv, alongV * uu - alongU * uv).div(determinant);
        if (!(determinant > 1e-14 * uu * vv)
                || isBlocked(surface.uRange(), u, step.x)
                || isBlocked(surface.vRange(), v, step.y)) {
            double gainU = uu > 0 && !isBlocked(surface.uRange(), u, alongU) ? alongU * alongU / uu : 0;
            double gainV = vv > 0 && !isBlocked(surface.vRange(), v, alongV) ? alongV * alongV / vv : 0;
            step.set(gainU > gainV ? alongU / uu : 0, gainV >= gainU && gainV > 0 ? alongV / vv : 0);
        }
        // A longer step could land on another turn of the surface.
        return step.set(
                heldTo(step.x, surface.uRange().length() / 4),
                heldTo(step.y, surface.vRange().length() / 4));
    }

    private static boolean isBlocked(ParameterRange range, double value, double direction) {
        return !range.isPeriodic() && (direction < 0 ? value <= range.min() : direction > 0 && value >= range.max());
    }

    private static double heldTo(double value, double limit) {
        return Math.max(-limit, Math.min(limit, value));
    }

    /** Adds a sample, as {@link #nearest} takes them. */
    void addSample(DoubleList samples, double u, double v) {
        Vector3dc point = surface.point(u, v);
        samples.add(u);
        samples.add(v);
        samples.add(point.x(), point.y(), point.z());
    }
}
