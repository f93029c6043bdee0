package dev.burin.io.internal.step.mesh;

import dev.burin.io.Fineness;

/**
 * How closely facets follow a surface.
 *
 * @param chord the greatest distance between them, in the document's unit
 * @param angle the greatest turn from one facet to the next, in radians
 * @param relative the same distance as a fraction of the body's diagonal
 */
public record Tolerance(double chord, double angle, double relative) {
    // A bend that strays less than this share of the chord error is too small to see, whatever its angle.
    private static final double NEGLIGIBLE = 1.0 / 100;
    // A grid cell's diagonal strays as far as its two sides together, so each side may take half.
    private static final double SIDE_SHARE = 0.5;
    // Leaves room for a cell's diagonal, and for the wider cells beside a boundary.
    private static final double ANGLE_SLACK = 1.8;
    private static final int MAX_PIECES = 4096;

    public static Tolerance of(Fineness fineness, double diagonal) {
        return new Tolerance(
                Math.max(Double.MIN_NORMAL, fineness.chordError() * diagonal),
                Math.toRadians(fineness.angle()),
                fineness.chordError());
    }

    /** Returns the tolerance with a share of this one's chord error, and the same angle. */
    Tolerance scaled(double share) {
        return new Tolerance(share * chord, angle, share * relative);
    }

    /** Returns the tolerance of a body that has proved to be at least so large. */
    Tolerance forAtLeast(double diagonal) {
        return new Tolerance(Math.max(chord, relative * diagonal), angle, relative);
    }

    /** Returns how many pieces, not rounded, an arc of some length and turn needs as an edge or a grid line. */
    double pieces(double length, double turn) {
        double byChord = Math.sqrt(length * turn / (8 * SIDE_SHARE * chord));
        return Math.max(byChord, Math.min(turn / angle, byChord * Math.sqrt(SIDE_SHARE / NEGLIGIBLE)));
    }

    /** As {@link #pieces}, rounded so that a circle has points at its quarters, and is never less than an octagon. */
    int piecesOfArc(double radius, double sweep) {
        double perQuarter = Math.max(2, Math.ceil(pieces(radius * Math.PI / 2, Math.PI / 2) - 1e-6));
        return whole(perQuarter * sweep / (Math.PI / 2));
    }

    static int whole(double pieces) {
        return Math.max(1, (int) Math.min(MAX_PIECES, Math.ceil(pieces - 1e-3)));
    }

    /** Returns how many times too long a triangle's side is, given how far it strays and how far the normal turns. */
    double excess(double error, double length, double turn) {
        double byAngle = Math.min(turn / maxTurn(), Math.sqrt(length * turn / (32 * NEGLIGIBLE * chord)));
        return Math.max(Math.sqrt(error / chord), byAngle);
    }

    /** Returns how far the normal may turn along a triangle's side. */
    double maxTurn() {
        return ANGLE_SLACK * angle;
    }
}
