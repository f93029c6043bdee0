package dev.burin.feature;

import dev.burin.feature.internal.ExactFacets;
import dev.burin.geometry.exact.ConicalSurface;
import dev.burin.geometry.exact.CoordinateSystem;
import dev.burin.geometry.exact.CylindricalSurface;
import dev.burin.geometry.exact.ExactSurface;
import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.collect.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The faces that make one band of a hole's wall: parts of one surface of revolution that face its axis. */
final class Ring {
    // A keyway or a clamp's slit leaves more of a bore than this. A keyhole slot or a corner relief leaves less.
    private static final double MIN_SWEEP = Math.toRadians(305);

    final IntList faces = new IntList(2);
    final ExactSurface surface;
    /** The least and greatest height along the axis. */
    double low = Double.POSITIVE_INFINITY;

    double high = Double.NEGATIVE_INFINITY;
    /** The greatest distance from the axis. */
    double radius;

    private final Axis axis;
    private final List<Vector2dc> sweeps = new ArrayList<>();
    private double facing;

    Ring(ExactFacets facets, int face, Axis axis) {
        this.axis = axis;
        surface = Objects.requireNonNull(facets.surface(face));
        faces.add(face);
        CoordinateSystem frame = CoordinateSystem.of(axis.origin(), axis.direction());
        Vector3dc x = frame.xAxis();
        Vector3dc y = frame.yAxis();
        for (int triangle : facets.faces.get(face).triangles()) {
            Vector3d middle = facets.middle(triangle);
            Vector3d out = middle.sub(axis.point(axis.heightOf(middle)));
            facing -= facets.outwards() * facets.normal(triangle).dot(out);
            double angle = Math.atan2(out.dot(y), out.dot(x));
            var sweep = new Vector2d(angle);
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                Vector3d point = facets.corner(corner);
                low = Math.min(low, axis.heightOf(point));
                high = Math.max(high, axis.heightOf(point));
                radius = Math.max(radius, axis.distanceTo(point));
                double turn = out.angleSigned(point.sub(axis.point(axis.heightOf(point))), axis.direction());
                sweep.set(Math.min(sweep.x, angle + turn), Math.max(sweep.y, angle + turn));
            }
            sweeps.add(sweep);
        }
        if (surface instanceof CylindricalSurface cylinder) {
            radius = cylinder.radius();
        }
    }

    boolean facesAxis() {
        return facing > 0;
    }

    boolean isCylinder() {
        return surface instanceof CylindricalSurface;
    }

    /** Takes in another part of the same cylinder. */
    void add(Ring other) {
        faces.addAll(other.faces.toArray());
        sweeps.addAll(other.sweeps);
        low = Math.min(low, other.low);
        high = Math.max(high, other.high);
    }

    /** Tells whether the faces go all the way round, or nearly. */
    boolean isRound() {
        sweeps.sort(Comparator.comparingDouble(Vector2dc::x));
        double covered = 0;
        // What runs on past a whole turn covers the start.
        double reached = sweeps.stream().mapToDouble(Vector2dc::y).max().orElseThrow() - 2 * Math.PI;
        for (Vector2dc sweep : sweeps) {
            covered += Math.max(0, sweep.y() - Math.max(reached, sweep.x()));
            reached = Math.max(reached, sweep.y());
        }
        return covered >= MIN_SWEEP;
    }

    /** Returns the included angle of a cone that widens towards one end, +1 or -1; and otherwise 0. */
    double flare(int end) {
        return surface instanceof ConicalSurface cone
                        && end * cone.position().zAxis().dot(axis.direction()) > 0
                ? 2 * cone.halfAngle()
                : 0;
    }

    /** Returns a cone's radius at a height. */
    double radiusAt(double height) {
        var cone = (ConicalSurface) surface;
        double along = axis.point(height)
                .sub(cone.position().origin())
                .dot(cone.position().zAxis());
        return cone.radius() + along * Math.tan(Math.toRadians(cone.halfAngle()));
    }

    /** Returns the height of one end, +1 or -1. */
    double end(int end) {
        return end > 0 ? high : low;
    }

    /** Returns the sides that part the ring from other faces. */
    IntStream border(ExactFacets facets) {
        Set<Integer> own = Arrays.stream(faces.toArray()).boxed().collect(Collectors.toSet());
        return Arrays.stream(faces.toArray())
                .flatMap(face -> Arrays.stream(facets.faces.get(face).triangles()))
                .filter(facets::counts)
                .flatMap(triangle -> IntStream.range(3 * triangle, 3 * triangle + 3))
                .filter(side -> !own.contains(facets.faceAcross(side)));
    }

    /** Returns those sides of the border that end the ring towards +1 or -1, which their way round the axis tells. */
    IntStream rim(ExactFacets facets, int end) {
        return border(facets).filter(side -> {
            Vector3d from = facets.corner(side);
            Vector3d step = facets.corner(HalfEdges.next(side)).sub(from);
            double length = step.length();
            double turn = from.sub(axis.origin()).cross(step).dot(axis.direction());
            return end * facets.outwards() * turn > 0.01 * length * radius;
        });
    }
}
