package dev.burin.printing.device;

import java.awt.geom.AffineTransform;

/**
 * The points {@code (x, y) + u cos t + v sin t}, for t from a start through a sweep of either sign. U and V are any two
 * conjugate radii, so the form survives every affine transform.
 */
public record EllipticArc(double x, double y, double ux, double uy, double vx, double vy, double start, double sweep) {
    public static final double TURN = 2 * Math.PI;

    // Radii that differ by this share are one: a matrix of floats, or an axis fitted to them, is no truer.
    private static final double ROUND = 2e-6;
    // How far a cubic strays from a quarter of a unit circle. The error falls as the sixth power of the angle.
    private static final double CUBIC_ERROR = 2.8e-4;
    private static final double MAX_CUBIC_ERROR = 5e-4;
    private static final int MAX_CHORDS = 4096;

    public double xAt(double t) {
        return x + ux * Math.cos(t) + vx * Math.sin(t);
    }

    public double yAt(double t) {
        return y + uy * Math.cos(t) + vy * Math.sin(t);
    }

    /** Returns the X of the derivative by t. */
    public double dxAt(double t) {
        return vx * Math.cos(t) - ux * Math.sin(t);
    }

    public double dyAt(double t) {
        return vy * Math.cos(t) - uy * Math.sin(t);
    }

    public double end() {
        return start + sweep;
    }

    public boolean isWhole() {
        return Math.abs(sweep) >= TURN - 1e-12;
    }

    public double majorRadius() {
        return (length(ux + vy, uy - vx) + length(ux - vy, uy + vx)) / 2;
    }

    public double minorRadius() {
        return Math.abs(length(ux + vy, uy - vx) - length(ux - vy, uy + vx)) / 2;
    }

    public boolean isCircular() {
        return minorRadius() >= (1 - ROUND) * majorRadius();
    }

    /** Returns another stretch of the same ellipse. */
    public EllipticArc through(double newStart, double newSweep) {
        return new EllipticArc(x, y, ux, uy, vx, vy, newStart, newSweep);
    }

    public EllipticArc reversed() {
        return through(end(), -sweep);
    }

    /**
     * Returns the same points in the same order, with U the major radius and V a quarter turn from it, as Y is from X.
     * A circle's U is along X.
     */
    public EllipticArc onAxes() {
        double sense = ux * vy - uy * vx < 0 ? -1 : 1;
        // The ellipse is the sum of two circular motions in opposite senses, which line up on its major axis.
        double forwards = Math.atan2(uy - sense * vx, ux + sense * vy);
        double major = majorRadius();
        if (isCircular()) {
            return new EllipticArc(x, y, major, 0, 0, major, sense * start + forwards, sense * sweep);
        }
        double axis = (forwards + Math.atan2(uy + sense * vx, ux - sense * vy)) / 2;
        double cos = Math.cos(axis);
        double sin = Math.sin(axis);
        double minor = minorRadius();
        return new EllipticArc(
                x,
                y,
                major * cos,
                major * sin,
                -minor * sin,
                minor * cos,
                sense * start + forwards - axis,
                sense * sweep);
    }

    public EllipticArc transformed(AffineTransform transform) {
        double[] p = {x, y, ux, uy, vx, vy};
        transform.transform(p, 0, p, 0, 1);
        transform.deltaTransform(p, 2, p, 2, 2);
        return new EllipticArc(p[0], p[1], p[2], p[3], p[4], p[5], start, sweep);
    }

    /** Returns X and Y of the two controls and the end of each of some cubics that no device can tell from the arc. */
    public double[] cubics() {
        double quarters = Math.max(1, Math.pow(CUBIC_ERROR * majorRadius() / MAX_CUBIC_ERROR, 1.0 / 6));
        int count = (int) Math.max(1, Math.ceil(quarters * Math.abs(sweep) / (TURN / 4) - 1e-6));
        double step = sweep / count;
        double arm = 4 * Math.tan(step / 4) / 3;
        var points = new double[6 * count];
        double cos = Math.cos(start);
        double sin = Math.sin(start);
        for (int i = 0; i < count; i++) {
            place(cos - arm * sin, sin + arm * cos, points, 6 * i);
            cos = Math.cos(start + (i + 1) * step);
            sin = Math.sin(start + (i + 1) * step);
            place(cos + arm * sin, sin - arm * cos, points, 6 * i + 2);
            place(cos, sin, points, 6 * i + 4);
        }
        return points;
    }

    /** Returns how many equal chords stay within a distance of the arc, and look round however small it is. */
    int chordCount(double flatness) {
        double step = Math.min(TURN / 32, Math.sqrt(8 * flatness / majorRadius()));
        return (int) Math.max(1, Math.min(MAX_CHORDS, Math.ceil(Math.abs(sweep) / step)));
    }

    /** Tells whether the arc passes a parameter, or one that is whole turns from it. */
    boolean passes(double t) {
        double along = (t - start) * Math.signum(sweep);
        return along - TURN * Math.floor(along / TURN) <= Math.abs(sweep);
    }

    double length() {
        if (isCircular()) {
            return majorRadius() * Math.abs(sweep);
        }
        int steps = 256;
        double sum = 0;
        for (int i = 0; i < steps; i++) {
            double t = start + sweep * (i + 0.5) / steps;
            sum += length(dxAt(t), dyAt(t));
        }
        return sum * Math.abs(sweep) / steps;
    }

    private void place(double alongU, double alongV, double[] points, int at) {
        points[at] = x + ux * alongU + vx * alongV;
        points[at + 1] = y + uy * alongU + vy * alongV;
    }

    private static double length(double dx, double dy) {
        return Math.sqrt(dx * dx + dy * dy);
    }
}
