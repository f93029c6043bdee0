package dev.burin.measure.internal;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The greatest and least radius of the ellipse {@code cos(t) * u + sin(t) * v}. */
public record SemiAxes(double major, double minor) {
    static SemiAxes of(Vector3dc u, Vector3dc v) {
        double mean = (u.lengthSquared() + v.lengthSquared()) / 2;
        double major = Math.sqrt(mean + Math.hypot(u.lengthSquared() - mean, u.dot(v)));
        return new SemiAxes(major, u.cross(v, new Vector3d()).length() / major);
    }

    public boolean isRound() {
        return major - minor <= Datum.TOLERANCE * major;
    }

    /** Returns the radius if it is a circle, else 0. */
    double radius() {
        return isRound() ? (major + minor) / 2 : 0;
    }
}
