package dev.burin.geometry.internal.recognition;

import dev.burin.geometry.exact.ConicalSurface;
import dev.burin.geometry.exact.CoordinateSystem;
import dev.burin.geometry.exact.CylindricalSurface;
import dev.burin.geometry.exact.ExactSurface;
import dev.burin.geometry.exact.PlanarSurface;
import dev.burin.geometry.exact.SphericalSurface;
import dev.burin.geometry.exact.ToroidalSurface;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A surface while it is being fitted: a line or a circle, turned about an axis. It lies among the mesh's stored floats.
 * One object stands for one face, and no longer changes once its patch is done.
 */
final class Primitive {
    /** The kinds of surface. */
    enum Kind {
        PLANE,
        CYLINDER,
        CONE,
        SPHERE,
        TORUS
    }

    final Kind kind;
    final Vector3d origin;
    final Vector3d axis;
    /** A cylinder's or a sphere's, a cone's at the origin, or a torus's tube's. */
    double radius;
    /** How much a cone's radius grows for each unit along its axis. */
    double slope;

    double majorRadius;
    /** So few rows of vertices hold it that it may be one band of a free-form surface. */
    boolean band;
    /** The angle that the face covers, of its section or its profile. */
    double span;
    /** How far the vertices that showed it to be a face are from it. */
    double residual;

    Primitive(Kind kind, Vector3dc origin, Vector3dc axis, double radius) {
        this.kind = kind;
        this.origin = new Vector3d(origin);
        this.axis = new Vector3d(axis);
        this.radius = radius;
    }

    Primitive copy() {
        return new Primitive(kind, origin, axis, radius).set(this);
    }

    Primitive set(Primitive other) {
        origin.set(other.origin);
        axis.set(other.axis);
        radius = other.radius;
        slope = other.slope;
        majorRadius = other.majorRadius;
        return this;
    }

    /** No free-form curve stays within rounding of a circle over so wide an angle. */
    boolean isWide() {
        return span > Math.toRadians(44);
    }

    boolean isRuled() {
        return kind == Kind.CYLINDER || kind == Kind.CONE;
    }

    /** Returns the surface in the mesh's own space, given where its floats are measured from. */
    ExactSurface toSurface(Vector3dc meshOrigin) {
        Vector3d at = new Vector3d(origin).add(meshOrigin);
        CoordinateSystem position = CoordinateSystem.of(at, slope < 0 ? new Vector3d().sub(axis) : axis);
        return switch (kind) {
            case PLANE -> PlanarSurface.of(position);
            case CYLINDER -> CylindricalSurface.of(position, radius);
            case CONE -> ConicalSurface.of(position, radius, Math.toDegrees(Math.atan(Math.abs(slope))));
            case SPHERE -> SphericalSurface.of(position, radius);
            case TORUS -> ToroidalSurface.of(position, majorRadius, radius);
        };
    }

    /** Tells whether the sizes are those of a real surface. */
    boolean isValid() {
        return radius > 0
                && Double.isFinite(radius + slope + majorRadius + origin.lengthSquared() + axis.lengthSquared())
                && majorRadius > -radius
                && (kind != Kind.CONE || (slope != 0 && Math.abs(slope) < 1e4));
    }
}
