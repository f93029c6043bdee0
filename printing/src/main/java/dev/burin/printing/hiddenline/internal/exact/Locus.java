package dev.burin.printing.hiddenline.internal.exact;

import dev.burin.printing.device.EllipticArc;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/** A whole line or ellipse of the page. Lengths are pixels. Immutable, and equal only to itself. */
abstract sealed class Locus {
    /** Points this near are one but for rounding. It is about a micrometre on paper. */
    static final double SAME = 0.004;
    /** Points this near were meant to be one, by a file whose curves were fitted or are loosely joined. */
    static final double NEAR = 0.03;

    // The sine of the angle below which lines do not cross anywhere in particular.
    private static final double PARALLEL = 0.01;
    private static final int MAX_STEPS = 12;

    /** Returns the parameter of a point that is on it, or on one of its chords. */
    abstract double parameterOf(double x, double y);

    abstract Vector2d point(double t);

    /** Returns about how far a point that is near it is from it. */
    abstract double distance(double x, double y);

    /** Returns a function that is zero on it and its two derivatives along an arc, scaled to be about distances. */
    abstract double[] offsetAlong(EllipticArc arc, double cos, double sin);

    Vector2d foot(Vector2dc point) {
        return point(parameterOf(point.x(), point.y()));
    }

    boolean runsAlong(Locus other) {
        if (this instanceof Line one && other instanceof Line two) {
            return Math.abs(one.dx * two.dy - one.dy * two.dx) < PARALLEL;
        }
        return equals(other);
    }

    /** Returns where it crosses or touches another near a point, if it does. Either gives the same answer. */
    @Nullable
    Vector2d meet(Locus other, Vector2dc near) {
        if (runsAlong(other)) {
            return null;
        }
        if (this instanceof Line one && other instanceof Line two) {
            return one.point(two.offset(one.x, one.y) / (one.dx * two.dy - one.dy * two.dx));
        }
        // The thinner ellipse is followed, since it would give a poor measure of distance.
        boolean own = this instanceof Ellipse one && !(other instanceof Ellipse two && two.minor < one.minor);
        return own ? ((Ellipse) this).follow(other, near) : ((Ellipse) other).follow(this, near);
    }

    /** The parameter is the distance from a point along a unit direction. */
    static final class Line extends Locus {
        private final double x;
        private final double y;
        private final double dx;
        private final double dy;

        Line(double x, double y, double alongX, double alongY) {
            this.x = x;
            this.y = y;
            dx = alongX / Vector2d.length(alongX, alongY);
            dy = alongY / Vector2d.length(alongX, alongY);
        }

        @Override
        double parameterOf(double px, double py) {
            return (px - x) * dx + (py - y) * dy;
        }

        @Override
        Vector2d point(double t) {
            return new Vector2d(x + t * dx, y + t * dy);
        }

        @Override
        double distance(double px, double py) {
            return Math.abs(offset(px, py));
        }

        @Override
        double[] offsetAlong(EllipticArc arc, double cos, double sin) {
            double u = dx * arc.uy() - dy * arc.ux();
            double v = dx * arc.vy() - dy * arc.vx();
            return new double[] {offset(arc.x(), arc.y()) + u * cos + v * sin, v * cos - u * sin, -u * cos - v * sin};
        }

        private double offset(double px, double py) {
            return dx * (py - y) - dy * (px - x);
        }
    }

    /** The parameter is that of its arc, which is on its axes. */
    static final class Ellipse extends Locus {
        // Across an ellipse this thin, rounding spoils a point's place; it only says which side the point is on.
        private static final double THIN = 0.5;

        final EllipticArc arc;
        final double major;
        final double minor;

        Ellipse(EllipticArc onAxes) {
            arc = onAxes;
            major = Vector2d.length(arc.ux(), arc.uy());
            minor = Vector2d.length(arc.vx(), arc.vy());
        }

        @Override
        double parameterOf(double x, double y) {
            double cos = alongU(x - arc.x(), y - arc.y());
            double sin = alongV(x - arc.x(), y - arc.y());
            return minor < THIN && minor < major / 16
                    ? Math.copySign(Math.acos(Math.max(-1, Math.min(1, cos))), sin)
                    : Math.atan2(sin, cos);
        }

        @Override
        Vector2d point(double t) {
            return new Vector2d(arc.xAt(t), arc.yAt(t));
        }

        @Override
        double distance(double x, double y) {
            return point(parameterOf(x, y)).distance(x, y);
        }

        @Override
        double[] offsetAlong(EllipticArc other, double cos, double sin) {
            double rx = other.ux() * cos + other.vx() * sin;
            double ry = other.uy() * cos + other.vy() * sin;
            double tx = other.vx() * cos - other.ux() * sin;
            double ty = other.vy() * cos - other.uy() * sin;
            double u = alongU(other.x() + rx - arc.x(), other.y() + ry - arc.y());
            double v = alongV(other.x() + rx - arc.x(), other.y() + ry - arc.y());
            double du = alongU(tx, ty);
            double dv = alongV(tx, ty);
            double gradient = Vector2d.length(u / major, v / minor);
            return new double[] {
                (u * u + v * v - 1) / 2 / gradient,
                (u * du + v * dv) / gradient,
                (du * du + dv * dv - u * alongU(rx, ry) - v * alongV(rx, ry)) / gradient
            };
        }

        /** Steps to the nearer root of the offset's parabola or, where the two only touch, to its vertex. */
        private @Nullable Vector2d follow(Locus other, Vector2dc near) {
            double t = parameterOf(near.x(), near.y());
            for (int i = 0; i < MAX_STEPS; i++) {
                double[] f = other.offsetAlong(arc, Math.cos(t), Math.sin(t));
                double discriminant = f[1] * f[1] - 2 * f[0] * f[2];
                double step = discriminant <= 2 * Math.min(SAME, 1e-4 * minor) * Math.abs(f[2])
                        ? -f[1] / f[2]
                        : -2 * f[0] / (f[1] + Math.copySign(Math.sqrt(discriminant), f[1]));
                t += step;
                if (!(Math.abs(step) < 1)) {
                    return null;
                } else if (Math.abs(step) < 1e-7) {
                    return Math.abs(f[0]) <= NEAR ? point(t) : null;
                }
            }
            return null;
        }

        private double alongU(double dx, double dy) {
            return (dx * arc.ux() + dy * arc.uy()) / (major * major);
        }

        private double alongV(double dx, double dy) {
            return (dx * arc.vx() + dy * arc.vy()) / (minor * minor);
        }
    }
}
