package dev.burin.geometry.exact;

import dev.burin.geometry.internal.check.Require;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** An origin and three right-handed unit axes, which place a surface or a curve. Immutable. */
public final class CoordinateSystem {
    // The sine of the least angle between an axis and a direction that still tells where X lies.
    private static final double MIN_SINE = 1e-9;

    final Vector3dc origin;
    final Vector3dc x;
    final Vector3dc y;
    final Vector3dc z;

    private CoordinateSystem(Vector3dc origin, Vector3dc z, Vector3dc x) {
        this.origin = origin;
        this.x = x;
        this.y = z.cross(x, new Vector3d());
        this.z = z;
    }

    /** Returns a system whose X axis is as near to the world's as can be. */
    public static CoordinateSystem of(Vector3dc origin, Vector3dc zAxis) {
        return of(origin, zAxis, zAxis);
    }

    /** Returns a system whose X axis is as near to a direction as can be. One along Z counts as none. */
    public static CoordinateSystem of(Vector3dc origin, Vector3dc zAxis, Vector3dc towardX) {
        Vector3d z = Require.direction(zAxis, "zAxis");
        Vector3d x = Require.direction(towardX, "towardX");
        if (isAlong(x, z)) {
            x.set(1, 0, 0);
        }
        if (isAlong(x, z)) {
            x.set(0, 1, 0);
        }
        // An axis that is square already keeps its exact value, so that a stored system comes back as it was.
        if (Math.abs(x.dot(z)) > 1e-15) {
            z.cross(x, x).cross(z).normalize();
        }
        return new CoordinateSystem(Require.position(origin, "origin"), z, x);
    }

    private static boolean isAlong(Vector3dc one, Vector3dc other) {
        return one.cross(other, new Vector3d()).lengthSquared() < MIN_SINE * MIN_SINE;
    }

    public Vector3dc origin() {
        return new Vector3d(origin);
    }

    public Vector3dc xAxis() {
        return new Vector3d(x);
    }

    public Vector3dc yAxis() {
        return new Vector3d(y);
    }

    public Vector3dc zAxis() {
        return new Vector3d(z);
    }

    Vector3d direction(double a, double b, double c) {
        return new Vector3d(
                a * x.x() + b * y.x() + c * z.x(),
                a * x.y() + b * y.y() + c * z.y(),
                a * x.z() + b * y.z() + c * z.z());
    }

    Vector3d point(double a, double b, double c) {
        return direction(a, b, c).add(origin);
    }

    /** Returns the direction with a component away from Z, at an angle about it, and another along it. */
    Vector3d polar(double radial, double angle, double axial) {
        return direction(radial * Math.cos(angle), radial * Math.sin(angle), axial);
    }

    Vector3d local(Vector3dc point) {
        Vector3d offset = point.sub(origin, new Vector3d());
        return offset.set(offset.dot(x), offset.dot(y), offset.dot(z));
    }

    /** Returns a point's distance from Z, its angle about Z, and its height. */
    Vector3d cylindrical(Vector3dc point) {
        Vector3d at = local(point);
        return at.set(Math.sqrt(at.x * at.x + at.y * at.y), Math.atan2(at.y, at.x), at.z);
    }

    /** Moves the origin, X and Z. In a mirror, Y then points the other way. */
    CoordinateSystem moved(Similarity move) {
        return of(move.point(origin), move.direction(z), move.direction(x));
    }

    /** Moves the origin, X and Y, so that a curve in their plane keeps its parameters. */
    CoordinateSystem movedInPlane(Similarity move) {
        return of(move.point(origin), move.direction(x).cross(move.direction(y)), move.direction(x));
    }

    @Override
    public String toString() {
        return "CoordinateSystem[at " + origin + ", Z " + z + ", X " + x + "]";
    }
}
