package dev.burin.measure.internal;

import dev.burin.geometry.Arc;
import dev.burin.geometry.Circle;
import dev.burin.geometry.Curve;
import dev.burin.geometry.Ellipse;
import dev.burin.geometry.Mesh;
import dev.burin.geometry.NurbsCurve;
import dev.burin.geometry.Polyline;
import dev.burin.geometry.exact.BSplineCurve;
import dev.burin.geometry.exact.CircularCurve;
import dev.burin.geometry.exact.CoordinateSystem;
import dev.burin.geometry.exact.CylindricalSurface;
import dev.burin.geometry.exact.EllipticCurve;
import dev.burin.geometry.exact.ExactCurve;
import dev.burin.geometry.internal.Packing;
import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.points.PointGeometry;
import dev.burin.task.internal.Derived;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** The lines, arcs and other stretches that make up a curve shape, in its own space. Immutable. */
record CurveWires(List<Wire> wires) {
    // An octagon may stand for a circle; a hexagon is a nut.
    private static final double MAX_BEND = 46;
    private static final int MIN_ARC_POINTS = 5;
    // Two points past a true arc's end, a strip is off its circle by this share of the radius. An ellipse drifts off.
    private static final double MIN_DEPARTURE = 4e-3;

    static CurveWires of(Curve curve) {
        return Derived.of(Packing.of(curve), CurveWires.class, curve.getClass(), () -> new CurveWires(split(curve)));
    }

    /** Returns the middle of each of a curve's wires, and the centre of each strip that is round as a whole. */
    static List<Vector3dc> middlesOf(Curve curve) {
        Stream<Vector3dc> centers = curve instanceof Polyline polyline
                ? IntStream.range(0, polyline.stripCount())
                        .mapToObj(polyline::strip)
                        .flatMap(strip -> RoundCorners.of(strip).stream())
                        .map(RoundCorners::center)
                : Stream.empty();
        return Stream.concat(of(curve).wires.stream().map(Wire::middle), centers)
                .toList();
    }

    private static List<Wire> split(Curve curve) {
        Polyline polyline = curve.polyline();
        ExactCurve exact = exact(curve);
        if (exact == null) {
            return IntStream.range(0, polyline.stripCount())
                    .mapToObj(strip -> runsOf(polyline.strip(strip)))
                    .flatMap(List::stream)
                    .toList();
        }
        double end = curve instanceof Arc arc
                ? exact.parameterOf(arc.end())
                : exact.range().max();
        return List.of(Wire.along(exact.trimmed(exact.range().min(), end), polyline.pieceCount()));
    }

    private static @Nullable ExactCurve exact(Curve curve) {
        if (curve instanceof Circle circle) {
            return CircularCurve.of(CoordinateSystem.of(circle.center(), circle.normal()), circle.radius());
        } else if (curve instanceof Arc arc) {
            Vector3d normal = arc.through()
                    .sub(arc.start(), new Vector3d())
                    .cross(arc.end().sub(arc.start(), new Vector3d()));
            Vector3d toStart = arc.start().sub(arc.center(), new Vector3d());
            return CircularCurve.of(CoordinateSystem.of(arc.center(), normal, toStart), arc.radius());
        } else if (curve instanceof Ellipse ellipse) {
            Vector3dc u = ellipse.majorAxis();
            Vector3dc v = ellipse.minorAxis();
            double turn = Math.atan2(2 * u.dot(v), u.lengthSquared() - v.lengthSquared()) / 2;
            Vector3d major = u.mul(Math.cos(turn), new Vector3d()).fma(Math.sin(turn), v);
            SemiAxes radii = SemiAxes.of(u, v);
            return EllipticCurve.of(
                    CoordinateSystem.of(ellipse.center(), u.cross(v, new Vector3d()), major),
                    radii.major(),
                    radii.minor());
        }
        return curve instanceof NurbsCurve spline
                ? BSplineCurve.of(spline.degree(), spline.controlPoints(), spline.weights(), spline.knots())
                : null;
    }

    /** Returns a strip's arcs, and the straight pieces that are in none. */
    static List<Wire> runsOf(List<Vector3dc> strip) {
        List<Wire> runs = new ArrayList<>();
        var inArc = new BitSet();
        if (strip.size() >= MIN_ARC_POINTS && PointGeometry.areInOnePlane(strip)) {
            PointGeometry.normal(strip).ifPresent(normal -> findArcs(strip, normal, runs, inArc));
        }
        IntStream.range(0, strip.size() - 1)
                .filter(piece -> !inArc.get(piece))
                .forEach(piece -> runs.add(Wire.line(strip.get(piece), strip.get(piece + 1))));
        return runs;
    }

    /** Swept square to its plane, a strip is a mesh, whose recognised cylinders are the strip's arcs. */
    private static void findArcs(List<Vector3dc> strip, Vector3dc normal, List<Wire> arcs, BitSet inArc) {
        int count = strip.size();
        double height = PointGeometry.length(strip) / count;
        List<Vector3dc> corners = new ArrayList<>(strip);
        strip.forEach(point -> corners.add(point.fma(height, normal, new Vector3d())));
        int[] triangles = IntStream.range(0, count - 1)
                .flatMap(i -> IntStream.of(i, i + 1, count + i + 1, i, count + i + 1, count + i))
                .toArray();
        Mesh wall = Mesh.builder()
                .positions(Require.points(corners, "points"))
                .triangles(triangles)
                .creaseAngle(MAX_BEND)
                .build();
        for (Mesh.Face face : wall.recognized().faces()) {
            if (face.surface().orElse(null) instanceof CylindricalSurface tube) {
                int[] pieces = Arrays.stream(face.triangles())
                        .map(triangle -> triangle / 2)
                        .distinct()
                        .toArray();
                // On a closed strip, an arc may run through the first point.
                int first = IntStream.range(1, pieces.length)
                        .filter(i -> pieces[i] > pieces[i - 1] + 1)
                        .findFirst()
                        .orElse(0);
                List<Vector3dc> points = IntStream.rangeClosed(0, pieces.length)
                        .mapToObj(i -> at(strip, pieces[first] + i))
                        .toList();
                Vector3dc center = new Datum(Datum.Kind.PLANE, strip.get(0), normal, 0, true)
                        .foot(tube.position().origin());
                var circle = CircularCurve.of(CoordinateSystem.of(center, normal), tube.radius());
                if (Stream.of(at(strip, pieces[first] - 2), at(strip, pieces[first] + pieces.length + 2))
                        .allMatch(beyond -> points.contains(beyond)
                                || !PointGeometry.areOn(circle, List.of(beyond), MIN_DEPARTURE))) {
                    arcs.add(Wire.arc(circle, points));
                    Arrays.stream(pieces).forEach(inArc::set);
                }
            }
        }
    }

    /** Counts on round a closed strip, and stops at the ends of an open one. */
    private static Vector3dc at(List<Vector3dc> strip, int index) {
        int last = strip.size() - 1;
        return strip.get(
                strip.get(0).equals(strip.get(last)) ? Math.floorMod(index, last) : Math.max(0, Math.min(last, index)));
    }
}
