package dev.burin.io.internal.step.mesh;

import dev.burin.geometry.exact.BSplineSurface;
import dev.burin.geometry.exact.ConicalSurface;
import dev.burin.geometry.exact.CylindricalSurface;
import dev.burin.geometry.exact.ElementarySurface;
import dev.burin.geometry.exact.ExactSurface;
import dev.burin.geometry.exact.PlanarSurface;
import org.joml.Vector2dc;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Tells from two faces what the edge between them is. */
final class EdgeKinds {
    // A draft of half a degree is a real edge. Blends that are splines meet their neighbours less exactly than that.
    private static final double EXACT_TANGENT = Math.cos(Math.toRadians(0.25));
    private static final double APPROXIMATE_TANGENT = Math.cos(Math.toRadians(2));

    private EdgeKinds() {}

    /** Tells whether faces meet smoothly, given the least cosine between their normals along the edge. */
    static boolean isTangent(double cosine, @Nullable ExactSurface one, @Nullable ExactSurface other) {
        boolean exact = one instanceof ElementarySurface && other instanceof ElementarySurface;
        return cosine >= (exact ? EXACT_TANGENT : APPROXIMATE_TANGENT);
    }

    /**
     * Tells whether a tangent edge through two points only parts one closed surface, as many systems part a bore into
     * halves. A line across a plane, or a ring around a shaft, was put there on purpose.
     */
    static boolean isSeam(
            Vector3dc quarter,
            Vector3dc middle,
            @Nullable ExactSurface one,
            @Nullable ExactSurface other,
            double chord) {
        if (one == null || other == null || one.getClass() != other.getClass() || one instanceof PlanarSurface) {
            return false;
        } else if (one instanceof BSplineSurface
                && !one.uRange().isPeriodic()
                && !one.vRange().isPeriodic()) {
            return one.equals(other);
        }
        Vector2dc at = one.parametersOf(middle);
        boolean ruled = one instanceof CylindricalSurface || one instanceof ConicalSurface;
        if (ruled && Math.abs(Math.sin((one.parametersOf(quarter).x() - at.x()) / 2)) > 1e-3) {
            return false;
        }
        for (int i = 1; i <= 2 && !one.equals(other); i++) {
            double v = Double.isFinite(one.vRange().length())
                    ? one.vRange().min() + 0.37 * i * one.vRange().length()
                    : at.y();
            double u = Double.isFinite(one.uRange().length())
                    ? at.x() + 0.29 * i * one.uRange().length()
                    : at.x();
            Vector3dc probe = one.point(u, v);
            Vector2dc foot = other.parametersOf(probe);
            if (other.point(foot.x(), foot.y()).distance(probe) > 0.02 * chord) {
                return false;
            }
        }
        return true;
    }
}
