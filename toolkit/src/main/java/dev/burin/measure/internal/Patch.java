package dev.burin.measure.internal;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.exact.CircularCurve;
import dev.burin.geometry.exact.ExactSurface;
import dev.burin.geometry.internal.Packing;
import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.geometry.internal.packed.Vertices;
import dev.burin.geometry.internal.points.PointGeometry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A face with any other half of its surface, and the edges around it, in its mesh's space. Thread-safe. */
public final class Patch {
    static final Matrix4dc IDENTITY = new Matrix4d();

    // No surface bulges from its triangles by this fraction of their longest side.
    private static final double MAX_SAG = 0.15;

    final Topology topology;
    final List<Mesh.Face> faces;
    final @Nullable ExactSurface surface;

    private final int[] triangles;
    // The edges that bound it or end within it, each with one of the patch's sides along it.
    private final List<Wire> wires = new ArrayList<>();
    private final IntList sides = new IntList();
    private @Nullable Mesh sheet;

    Patch(Topology topology, List<Mesh.Face> faces, int[] triangles) {
        this.topology = topology;
        this.faces = faces;
        this.triangles = triangles;
        Arrays.sort(triangles);
        surface = faces.stream().findFirst().flatMap(Mesh.Face::surface).orElse(null);
        Set<Mesh.Edge> seen = new HashSet<>();
        sidesOf(triangles)
                .filter(side -> isBorder(side) || topology.packed.has(side, PackedMesh.DRAWN))
                .forEach(side -> topology.edgeAlong(side).filter(seen::add).ifPresent(edge -> {
                    wires.add(topology.wireOf(edge));
                    sides.add(side);
                }));
    }

    static IntStream sidesOf(int[] triangles) {
        return IntStream.range(0, 3 * triangles.length).map(i -> 3 * triangles[i / 3] + i % 3);
    }

    boolean holds(int triangle) {
        return Arrays.binarySearch(triangles, triangle) >= 0;
    }

    /** Tells whether the patch ends at one of its sides. */
    boolean isBorder(int side) {
        int opposite = topology.packed.opposite()[side];
        return opposite < 0 || !holds(opposite / 3);
    }

    List<Wire> wires() {
        return wires;
    }

    /** Returns its triangles as a mesh of their own. */
    synchronized Mesh sheet() {
        if (sheet == null) {
            sheet = triangles.length == topology.mesh.triangleCount() ? topology.mesh : copyTriangles();
        }
        return sheet;
    }

    private Mesh copyTriangles() {
        Vertices vertices = topology.packed.vertices();
        int[] corners =
                sidesOf(triangles).map(side -> topology.packed.corners()[side]).toArray();
        var xyz = new float[3 * corners.length];
        for (int i = 0; i < corners.length; i++) {
            System.arraycopy(vertices.xyz(), 3 * corners[i], xyz, 3 * i, 3);
        }
        return Mesh.builder()
                .positions(xyz, vertices.origin())
                .triangles(IntStream.range(0, corners.length).toArray())
                .build();
    }

    NearestTriangle nearestFacet(Vector3dc point) {
        return new NearestTriangle((PackedMesh) Packing.of(sheet()), point);
    }

    /** Returns the whole mesh's number for one of the sheet's triangles. */
    int triangle(int inSheet) {
        return triangles[Math.max(0, inSheet)];
    }

    /** Returns the edge that is nearest to a point under a matrix. The arcs of one circle are joined. */
    Optional<Wire> edgeNear(Matrix4dc matrix, Vector3dc point) {
        int nearest = Wire.nearestOf(wires, matrix, point);
        return nearest < 0
                ? Optional.empty()
                : Optional.of(wires.get(nearest)
                        .circle()
                        .map(circle -> joined(nearest, circle))
                        .orElse(wires.get(nearest)));
    }

    private Wire joined(int seed, CircularCurve circle) {
        List<Wire> across =
                topology.patchAcross(sides.get(seed)).map(Patch::wires).orElse(List.of());
        List<Wire> others = Stream.concat(wires.stream(), across.stream())
                .distinct()
                .filter(wire -> !wire.equals(wires.get(seed)) && wire.circle().isPresent())
                .filter(wire -> PointGeometry.areOn(circle, wire.points(), Datum.TOLERANCE))
                .collect(Collectors.toCollection(ArrayList::new));
        List<Wire> all = List.copyOf(others);
        List<Vector3dc> chain = new ArrayList<>(wires.get(seed).points());
        for (int end = 0; end < 2; end++) {
            while (extend(chain, others, 10 * Datum.TOLERANCE * circle.radius())) {
                // Each pass takes one arc.
            }
            Collections.reverse(chain);
        }
        OptionalInt id = Stream.concat(Stream.of(wires.get(seed)), all.stream().filter(arc -> !others.contains(arc)))
                .flatMapToInt(arc -> arc.id().stream())
                .min();
        return others.size() == all.size()
                ? wires.get(seed)
                : Wire.arc(circle, chain).withId(id);
    }

    /** Moves the arc that goes on from a chain's end into the chain, and tells whether there was one. */
    private static boolean extend(List<Vector3dc> chain, List<Wire> arcs, double tolerance) {
        Vector3dc end = chain.get(chain.size() - 1);
        for (Wire arc : arcs) {
            List<Vector3dc> points = new ArrayList<>(arc.points());
            if (arc.end().distance(end) <= tolerance) {
                Collections.reverse(points);
            }
            if (points.get(0).distance(end) <= tolerance) {
                chain.addAll(points.subList(1, points.size()));
                return arcs.remove(arc);
            }
        }
        return false;
    }

    /** Tells whether a point of the exact surface lies within the exact edges. */
    boolean contains(Vector3dc point) {
        NearestTriangle facet = nearestFacet(point);
        int first = 3 * triangle(facet.triangle());
        double size = IntStream.range(first, first + 3)
                .mapToDouble(side -> topology.corner(side).distance(topology.corner(HalfEdges.next(side))))
                .max()
                .orElseThrow();
        int nearest = Wire.nearestOf(wires, IDENTITY, point);
        if (facet.distance() > MAX_SAG * size || nearest < 0) {
            return facet.distance() <= MAX_SAG * size;
        }
        // At a corner both edges are nearest, and the sum of their inward directions decides.
        Vector3dc foot = wires.get(nearest).foot(IDENTITY, point);
        double tolerance = 10 * Datum.TOLERANCE * size;
        var inward = new Vector3d();
        for (int i = 0; i < wires.size(); i++) {
            Wire wire = wires.get(i);
            if (i == nearest || Math.min(wire.start().distance(foot), wire.end().distance(foot)) <= tolerance) {
                inward.add(inwardFrom(i, foot));
            }
        }
        // Far from the border, a curved face may have turned away from the direction in which it left.
        return inward.dot(point.sub(foot, new Vector3d())) >= 0
                || foot.distance(point) > facet.distance() + MAX_SAG * size;
    }

    /** Returns the unit direction that leads from a point of one of the edges into the face, or zero. */
    private Vector3d inwardFrom(int edge, Vector3dc point) {
        int side = sides.get(edge);
        Vector3dc from = topology.corner(side);
        Vector3dc to = topology.corner(HalfEdges.next(side));
        Vector3d inside = topology.normal(side / 3).cross(to.sub(from, new Vector3d()));
        double sense = Math.signum(
                leftOf(wires.get(edge), from.lerp(to, 0.5, new Vector3d())).dot(inside));
        Vector3d left = leftOf(wires.get(edge), point);
        return isBorder(side) && left.length() > 0 ? left.normalize(sense) : left.zero();
    }

    private Vector3d leftOf(Wire wire, Vector3dc point) {
        return normalAt(point).cross(wire.tangent(wire.nearest(IDENTITY, point)), new Vector3d());
    }

    /** Returns the exact surface's point that is nearest to another. */
    Vector3dc onSurface(Vector3dc point) {
        ExactSurface exact = Objects.requireNonNull(surface);
        Vector2dc at = exact.parametersOf(point);
        return exact.point(at.x(), at.y());
    }

    /** Returns the exact surface's own normal there, which may point in or out. */
    Vector3dc normalAt(Vector3dc point) {
        ExactSurface exact = Objects.requireNonNull(surface);
        Vector2dc at = exact.parametersOf(point);
        return exact.normal(at.x(), at.y());
    }
}
