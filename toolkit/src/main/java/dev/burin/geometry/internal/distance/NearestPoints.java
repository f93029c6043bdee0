package dev.burin.geometry.internal.distance;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The nearest pair of points among all the triangles, segments and points that it has been shown. Each candidate lies
 * on its two elements, so rounding in a degenerate case cannot give a distance that is too small. Not thread-safe.
 */
final class NearestPoints {
    final Vector3d onOne = new Vector3d();
    final Vector3d onOther = new Vector3d();
    double distance;
    private final Vector3d u = new Vector3d();
    private final Vector3d v = new Vector3d();
    private final Vector3d w = new Vector3d();
    private final Vector3d normal = new Vector3d();
    private final Vector3d p = new Vector3d();
    private final Vector3d q = new Vector3d();

    /** Starts with no pair, and will take only one nearer than {@code limit}. */
    NearestPoints(double limit) {
        distance = limit;
    }

    void compare(LeafCorners one, int element, LeafCorners other, int otherElement) {
        for (int side = 0; side < (one.width == 3 ? 3 : 1); side++) {
            for (int otherSide = 0; otherSide < (other.width == 3 ? 3 : 1); otherSide++) {
                compareSegments(
                        one.corner(element, side),
                        one.corner(element, side + 1),
                        other.corner(otherElement, otherSide),
                        other.corner(otherElement, otherSide + 1));
            }
        }
        if (other.width == 3) {
            compareWithInterior(one, element, other, otherElement, false);
        }
        if (one.width == 3) {
            compareWithInterior(other, otherElement, one, element, true);
        }
    }

    /** Compares a point with a triangle. */
    void compare(Vector3dc point, Vector3dc a, Vector3dc b, Vector3dc c) {
        compareSegments(point, point, a, b);
        compareSegments(point, point, b, c);
        compareSegments(point, point, c, a);
        b.sub(a, u).cross(c.sub(a, v), normal);
        offerFoot(point, a, false);
    }

    private void compareSegments(Vector3dc a, Vector3dc b, Vector3dc c, Vector3dc d) {
        b.sub(a, u);
        d.sub(c, v);
        c.sub(a, w);
        u.cross(v, normal);
        // From the nearest point of the two lines, each clamped projection can only come nearer.
        double s = fraction(w.cross(v, p).dot(normal), normal.lengthSquared());
        double t = fraction(s * u.dot(v) - w.dot(v), v.lengthSquared());
        s = fraction(t * u.dot(v) + w.dot(u), u.lengthSquared());
        offer(a.fma(s, u, p), c.fma(t, v, q));
    }

    /** Tries the corners of an element against the inside of a triangle, and its sides for passing through it. */
    private void compareWithInterior(
            LeafCorners leaf, int element, LeafCorners triangles, int triangle, boolean swapped) {
        Vector3dc a = triangles.corner(triangle, 0);
        triangles.corner(triangle, 1).sub(a, u);
        triangles.corner(triangle, 2).sub(a, v);
        u.cross(v, normal);
        for (int corner = 0; corner < leaf.width; corner++) {
            Vector3dc from = leaf.corner(element, corner);
            Vector3dc to = leaf.corner(element, corner + 1);
            offerFoot(from, a, swapped);
            double height = from.sub(a, w).dot(normal);
            double nextHeight = to.sub(a, w).dot(normal);
            if (height * nextHeight < 0) {
                offerFoot(from.lerp(to, height / (height - nextHeight), p), a, swapped);
            }
        }
    }

    /** Offers a point with its foot on the triangle that {@code u} and {@code v} span from {@code a}, if it has one. */
    private void offerFoot(Vector3dc point, Vector3dc a, boolean swapped) {
        point.sub(a, w);
        double s = w.cross(v, q).dot(normal) / normal.lengthSquared();
        double t = u.cross(w, q).dot(normal) / normal.lengthSquared();
        if (s >= 0 && t >= 0 && s + t <= 1) {
            a.fma(s, u, q).fma(t, v);
            offer(swapped ? q : point, swapped ? point : q);
        }
    }

    private void offer(Vector3dc one, Vector3dc other) {
        double apart = one.distance(other);
        if (apart < distance) {
            distance = apart;
            onOne.set(one);
            onOther.set(other);
        }
    }

    private static double fraction(double part, double whole) {
        return part <= 0 || whole <= 0 ? 0 : part >= whole ? 1 : part / whole;
    }
}
