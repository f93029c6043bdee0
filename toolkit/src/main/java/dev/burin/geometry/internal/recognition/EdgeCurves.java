package dev.burin.geometry.internal.recognition;

import dev.burin.geometry.exact.CircularCurve;
import dev.burin.geometry.exact.CoordinateSystem;
import dev.burin.geometry.exact.EllipticCurve;
import dev.burin.geometry.exact.ExactCurve;
import dev.burin.geometry.exact.LinearCurve;
import dev.burin.geometry.exact.TrimmedCurve;
import dev.burin.geometry.internal.packed.FeatureFinder.Chain;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.geometry.internal.packed.Vertices;
import dev.burin.geometry.internal.recognition.Primitive.Kind;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Finds edges' curves. They are derived from the surfaces on either side wherever those settle them, so that a bore's
 * rim has exactly the bore's axis and radius. Thread-safe.
 */
final class EdgeCurves {
    private final PackedMesh mesh;
    private final Vertices points;
    private final @Nullable Primitive[] surfaceOf;
    private final double roundingTolerance;
    private final double looseTolerance;
    private final Probe probe;
    private final List<Chain> edges;
    private final @Nullable TrimmedCurve[] curves;
    private final @Nullable Vector3dc[] ends;
    private double tolerance;

    /** Finds the arcs. They go first, so that lines can end exactly where they do. */
    EdgeCurves(
            PackedMesh mesh,
            @Nullable Primitive[] surfaceOf,
            double tolerance,
            double looseTolerance,
            List<Chain> edges) {
        this.mesh = mesh;
        this.surfaceOf = surfaceOf;
        this.looseTolerance = looseTolerance;
        this.edges = edges;
        roundingTolerance = tolerance;
        points = mesh.vertices();
        probe = new Probe(points.xyz());
        curves = new TrimmedCurve[edges.size()];
        ends = new Vector3dc[points.count()];
        for (int edge = 0; edge < curves.length; edge++) {
            Chain chain = edges.get(edge);
            Primitive one = surfaceOf[chain.side / 3];
            Primitive two = across(chain);
            boolean mayBend =
                    Math.max(rank(one), rank(two)) > 1 || ((one == null || two == null) && chain.vertices.length > 2);
            if (mayBend) {
                setTolerance(chain);
                TrimmedCurve arc =
                        rank(one) >= rank(two) ? arc(chain.vertices, one, two) : arc(chain.vertices, two, one);
                curves[edge] = arc;
                if (arc != null) {
                    ends[chain.vertices[0]] = arc.point(0);
                    ends[chain.vertices[chain.vertices.length - 1]] = arc.point(1);
                }
            }
        }
    }

    /** Returns an edge's curve, if it has one. Most edges are lines that nobody asks for, so those are made late. */
    synchronized @Nullable TrimmedCurve curveOf(int edge) {
        if (curves[edge] == null) {
            curves[edge] = line(edges.get(edge));
        }
        return curves[edge];
    }

    private @Nullable TrimmedCurve line(Chain edge) {
        int[] chain = edge.vertices;
        if (chain.length > 2) {
            setTolerance(edge);
        }
        // One side between free-form faces says nothing of their edge.
        if (chain.length > 2 ? !isStraight(chain) : surfaceOf[edge.side / 3] == null && across(edge) == null) {
            return null;
        }
        Vector3dc start = end(chain[0]);
        Vector3d run = end(chain[chain.length - 1]).sub(start, new Vector3d());
        return run.lengthSquared() > 0 ? LinearCurve.of(start, run).trimmed(0, run.length()) : null;
    }

    private @Nullable Primitive across(Chain edge) {
        return mesh.opposite()[edge.side] < 0 ? null : surfaceOf[mesh.opposite()[edge.side] / 3];
    }

    private void setTolerance(Chain edge) {
        double miss = miss(surfaceOf[edge.side / 3], edge.vertices) + miss(across(edge), edge.vertices);
        tolerance = 2 * roundingTolerance + Math.min(looseTolerance, miss);
    }

    private Vector3dc end(int vertex) {
        Vector3dc known = ends[vertex];
        return known != null ? known : points.point(vertex);
    }

    /** A cylinder's sizes are the ones that people ask for, so it has the first say. */
    private static int rank(@Nullable Primitive surface) {
        return surface == null
                ? 0
                : switch (surface.kind) {
                    case PLANE -> 1;
                    case SPHERE -> 2;
                    case TORUS -> 3;
                    case CONE -> 4;
                    case CYLINDER -> 5;
                };
    }

    private double miss(@Nullable Primitive surface, int[] chain) {
        double worst = 0;
        for (int i = 0; surface != null && i < chain.length; i++) {
            worst = Math.max(worst, Math.abs(probe.measure(surface, chain[i])));
        }
        return worst;
    }

    private @Nullable TrimmedCurve arc(int[] chain, @Nullable Primitive one, @Nullable Primitive two) {
        if (one == null || one.kind == Kind.PLANE) {
            return two == null ? circleOnPoints(chain) : null;
        }
        TrimmedCurve found = parallel(chain, one, two);
        if (found == null && two != null && two.kind != Kind.PLANE) {
            found = parallel(chain, two, one);
        }
        if (found != null || (one.isRuled() && isRuling(chain, one))) {
            return found;
        }
        Primitive plane = two != null && two.kind == Kind.PLANE ? two : planeOf(chain);
        if (plane != null && one.kind != Kind.TORUS) {
            found = one.kind == Kind.SPHERE ? circleOnSphere(chain, one, plane) : ellipse(chain, one, plane);
        }
        return found != null || one.kind != Kind.TORUS ? found : meridian(chain, one);
    }

    /** Returns the circle about a surface's axis, if the chain keeps to one height on it. */
    private @Nullable TrimmedCurve parallel(int[] chain, Primitive surface, @Nullable Primitive other) {
        Vector3d axis = surface.axis;
        if (surface.kind == Kind.SPHERE) {
            return null;
        }
        double height = 0;
        double least = Double.POSITIVE_INFINITY;
        double greatest = 0;
        probe.measure(surface, chain[0]);
        double first = probe.height;
        for (int vertex : chain) {
            probe.measure(surface, vertex);
            if (Math.abs(probe.height - first) > 2 * tolerance) {
                return null;
            }
            height += probe.height / chain.length;
            least = Math.min(least, probe.reach);
            greatest = Math.max(greatest, probe.reach);
        }
        // Vertices on chords lie inside the circle, but not by much.
        if (greatest - least > 2 * tolerance + 0.035 * Math.min(greatest, surface.radius)) {
            return null;
        }
        double reach = Math.max((least + greatest) / 2, greatest - roundingTolerance);
        if (other != null && other.kind == Kind.PLANE) {
            double cosine = other.axis.dot(axis);
            if (Math.abs(cosine) < 0.9999) {
                return null;
            }
            height = new Vector3d(other.origin).sub(surface.origin).dot(other.axis) / cosine;
        }
        double radius = surface.isRuled() ? surface.radius + surface.slope * height : reach;
        radius = Math.abs(radius - reach) > tolerance && surface.kind == Kind.CONE ? reach : radius;
        return circle(chain, new Vector3d(surface.origin).fma(height, axis), axis, radius, false);
    }

    private boolean isRuling(int[] chain, Primitive surface) {
        probe.measure(surface, chain[0]);
        var outward = new Vector3d(probe.outward);
        double reach = probe.reach;
        probe.measure(surface, chain[chain.length - 1]);
        return outward.distance(probe.outward) * Math.min(reach, probe.reach) <= 2 * tolerance && isStraight(chain);
    }

    private @Nullable TrimmedCurve meridian(int[] chain, Primitive torus) {
        probe.measure(torus, chain[chain.length / 2]);
        Vector3d centre = new Vector3d(torus.origin).fma(torus.majorRadius, probe.outward);
        return circle(chain, centre, new Vector3d(probe.outward).cross(torus.axis), torus.radius, true);
    }

    private @Nullable TrimmedCurve circleOnSphere(int[] chain, Primitive sphere, Primitive plane) {
        double height = probe.measure(plane, sphere.origin);
        Vector3d centre = new Vector3d(sphere.origin).fma(-height, plane.axis);
        return circle(chain, centre, plane.axis, Math.sqrt(sphere.radius * sphere.radius - height * height), true);
    }

    /** Returns the section of a cylinder or a cone, from where the plane meets its two rulings that slope most. */
    private @Nullable TrimmedCurve ellipse(int[] chain, Primitive ruled, Primitive plane) {
        double cosine = plane.axis.dot(ruled.axis);
        Vector3d across = new Vector3d(plane.axis).fma(-cosine, ruled.axis).normalize();
        double sine = across.dot(plane.axis);
        if (!(Math.abs(cosine) > Math.abs(ruled.slope * sine) + 0.01)) {
            return null;
        }
        var tips = new Vector3d[2];
        for (int i = 0; i < 2; i++) {
            double sign = 1 - 2 * i;
            tips[i] = new Vector3d(ruled.origin).fma(sign * ruled.radius, across);
            Vector3d ruling = new Vector3d(ruled.axis).fma(sign * ruled.slope, across);
            tips[i].fma(-probe.measure(plane, tips[i]) / ruling.dot(plane.axis), ruling);
        }
        Vector3d centre = new Vector3d(tips[0]).lerp(tips[1], 0.5);
        probe.measure(ruled, centre);
        double radius = ruled.radius + ruled.slope * probe.height;
        double minor = Math.sqrt(radius * radius - probe.reach * probe.reach);
        if (!(minor > tolerance)) {
            return null;
        }
        Vector3d major = tips[0].sub(centre);
        CoordinateSystem position = CoordinateSystem.of(centre.add(points.origin()), plane.axis, major);
        return trim(chain, position, major.length(), minor, true);
    }

    private @Nullable Primitive circleThrough(int[] chain) {
        var circle = new Primitive(Kind.PLANE, new Vector3d(), new Vector3d(), 0);
        int last = chain[0] == chain[chain.length - 1] ? 2 * chain.length / 3 : chain.length - 1;
        return chain.length > 2
                        && !isStraight(chain)
                        && RingSeeder.circleThrough(
                                offset(chain[0]), offset(chain[last / 2]), offset(chain[last]), circle)
                ? circle
                : null;
    }

    /** Any three points lie in a plane, so it takes a fourth to show that the chain does. */
    private @Nullable Primitive planeOf(int[] chain) {
        return chain.length > 3 ? circleThrough(chain) : null;
    }

    private @Nullable TrimmedCurve circleOnPoints(int[] chain) {
        Primitive circle = chain.length > 5 ? circleThrough(chain) : null;
        return circle == null ? null : circle(chain, circle.origin, circle.axis, circle.radius, true);
    }

    private @Nullable TrimmedCurve circle(int[] chain, Vector3d centre, Vector3d axis, double radius, boolean check) {
        Vector3d toStart = offset(chain[0]).sub(centre);
        if (!(radius > tolerance && toStart.lengthSquared() > 0 && axis.lengthSquared() > 0)) {
            return null;
        }
        return trim(chain, CoordinateSystem.of(centre.add(points.origin()), axis, toStart), radius, radius, check);
    }

    /** Returns the stretch of a circle or an ellipse that a chain follows, or null if it is checked and strays. */
    private @Nullable TrimmedCurve trim(int[] chain, CoordinateSystem position, double a, double b, boolean check) {
        ExactCurve curve = a == b ? CircularCurve.of(position, a) : EllipticCurve.of(position, a, b);
        Vector3dc centre = position.origin();
        Vector3dc x = position.xAxis();
        Vector3dc y = position.yAxis();
        double from = 0;
        double to = 0;
        for (int i = 0; i < chain.length; i++) {
            Vector3d point = points.point(chain[i]);
            Vector3d local = point.sub(centre, new Vector3d());
            double angle = Math.atan2(local.dot(y) / b, local.dot(x) / a);
            from = i == 0 ? angle : from;
            to = i == 0 ? angle : angle + 2 * Math.PI * Math.rint((to - angle) / (2 * Math.PI));
            if (check && curve.point(angle).distance(point) > 2 * tolerance * a / b) {
                return null;
            }
        }
        boolean closed = chain[0] == chain[chain.length - 1];
        return to == from ? null : curve.trimmed(from, closed ? from + Math.copySign(2 * Math.PI, to - from) : to);
    }

    private boolean isStraight(int[] chain) {
        Vector3d start = offset(chain[0]);
        Vector3d run = offset(chain[chain.length - 1]).sub(start);
        for (int i = 1; i < chain.length - 1; i++) {
            if (!(offset(chain[i]).sub(start).cross(run).length() < tolerance * run.length())) {
                return false;
            }
        }
        return true;
    }

    private Vector3d offset(int vertex) {
        return points.offset(vertex, new Vector3d());
    }
}
