package dev.burin.measure.internal;

import dev.burin.geometry.Plane;
import dev.burin.geometry.internal.adjacency.HalfEdges;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Follows the line along which a plane cuts one face, in the mesh's space. */
final class SectionWire {
    private static final int SNAP_STEPS = 6;

    private final Topology topology;
    private final Plane plane;

    private SectionWire(Topology topology, Plane plane) {
        this.topology = topology;
        this.plane = plane;
    }

    /** Returns the unbroken stretch that is nearest to a point, unless the plane misses the mesh. */
    static Optional<Wire> near(Topology topology, Plane plane, Vector3dc point) {
        var section = new SectionWire(topology, plane);
        int start = new NearestTriangle(topology.packed, point, triangle -> section.crossedSides(triangle).length == 2)
                .triangle();
        return start < 0 ? Optional.empty() : Optional.of(section.through(start));
    }

    private Wire through(int start) {
        Patch patch = topology.patchAt(start);
        int[] first = crossedSides(start);
        List<Integer> sides = follow(patch, first[0]);
        boolean closed = topology.packed.opposite()[sides.get(sides.size() - 1)] == first[1];
        Collections.reverse(sides);
        sides.addAll(closed ? List.of(sides.get(0)) : follow(patch, first[1]));
        List<Vector3dc> crossings = sides.stream().map(this::crossing).toList();
        if (patch.surface == null) {
            return Wire.approximate(crossings);
        }
        List<Vector3dc> points = new ArrayList<>();
        boolean exact = true;
        for (int i = 0; i < sides.size(); i++) {
            if (i > 0) {
                points.add(onSurface(patch, crossings.get(i - 1).lerp(crossings.get(i), 0.5, new Vector3d())));
            }
            Optional<Wire> edge = topology.edgeAlong(sides.get(i)).map(topology::wireOf);
            boolean end = patch.isBorder(sides.get(i));
            exact &= !end || edge.filter(Wire::isExact).isPresent();
            points.add(
                    end && edge.isPresent()
                            ? onEdge(edge.get(), crossings.get(i))
                            : onSurface(patch, crossings.get(i)));
        }
        return exact ? Wire.through(points) : Wire.approximate(points);
    }

    /** Returns the sides by which the line leaves each triangle, to the face's border or once round. */
    private List<Integer> follow(Patch patch, int first) {
        List<Integer> sides = new ArrayList<>(List.of(first));
        int side = first;
        while (!patch.isBorder(side) && topology.packed.opposite()[side] / 3 != first / 3) {
            int entry = topology.packed.opposite()[side];
            int[] crossed = crossedSides(entry / 3);
            if (crossed.length != 2) {
                break;
            }
            side = crossed[0] == entry ? crossed[1] : crossed[0];
            sides.add(side);
        }
        return sides;
    }

    private int[] crossedSides(int triangle) {
        return IntStream.range(3 * triangle, 3 * triangle + 3)
                .filter(side -> (height(side) > 0) != (height(HalfEdges.next(side)) > 0))
                .toArray();
    }

    private double height(int corner) {
        return plane.distanceTo(topology.corner(corner));
    }

    private Vector3dc crossing(int side) {
        int next = HalfEdges.next(side);
        return topology.corner(side)
                .lerp(topology.corner(next), height(side) / (height(side) - height(next)), new Vector3d());
    }

    /** Slides a point within the plane on to the exact surface. */
    private Vector3dc onSurface(Patch patch, Vector3dc start) {
        var point = new Vector3d(start);
        for (int step = 0; step < SNAP_STEPS; step++) {
            Vector3dc normal = patch.normalAt(point);
            Vector3d way = Datum.across(normal, plane.normal());
            if (way.length() > Datum.TOLERANCE) {
                point.fma(patch.onSurface(point).sub(point, new Vector3d()).dot(normal) / way.lengthSquared(), way);
            }
        }
        return point;
    }

    /** Slides a point along an edge into the plane. */
    private Vector3dc onEdge(Wire edge, Vector3dc start) {
        double t = edge.nearest(Patch.IDENTITY, start);
        for (int step = 0; edge.isExact() && step < SNAP_STEPS; step++) {
            double next = t - plane.distanceTo(edge.point(t)) / edge.tangent(t).dot(plane.normal());
            t = Double.isFinite(next) ? Math.max(0, Math.min(1, next)) : t;
        }
        return edge.point(t);
    }
}
