package dev.burin.feature.internal;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.exact.ExactSurface;
import dev.burin.geometry.exact.LinearCurve;
import dev.burin.geometry.exact.PlanarSurface;
import dev.burin.geometry.exact.TrimmedCurve;
import dev.burin.geometry.internal.Packing;
import dev.burin.geometry.internal.Recognition;
import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.task.internal.Derived;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A mesh's triangles with their faces, and its vertices as exactly as its edges give them. Thread-safe. */
public final class ExactFacets {
    /** The face of a triangle that has none. */
    public static final int NO_FACE = -1;

    /** Where between its ends a side has its two inner nodes: the Gauss-Lobatto points. */
    static final double[] NODES = {0.5 - Math.sqrt(0.05), 0.5 + Math.sqrt(0.05)};

    // Six digits round by less than this share of the size. A face that deviates more is a loose fit.
    private static final double MAX_ROUNDING = 5e-6;

    public final PackedMesh packed;
    /** The supplied faces. Elsewhere a face is named by its place in this list. */
    public final List<Mesh.Face> faces;
    /** The length of the diagonal of the mesh's box. */
    public final double size;
    /** How far storing it may have moved a vertex. */
    public final double rounding;

    /** Whether the triangles enclose a space. More than two may meet at a side, as where two solids touch. */
    public final boolean closed;

    private final int[] faceOfTriangle;
    // Found on first use. Threads that race find the same.
    private final byte[] senses;
    private final @Nullable Vector3dc[] onCurves;
    private final Map<Long, Stretch> stretches = new HashMap<>();

    /** The part of a curve along one side, from its lower vertex to its higher. */
    private record Stretch(TrimmedCurve curve, double from, double to) {}

    private ExactFacets(Mesh mesh) {
        packed = (PackedMesh) Packing.of(mesh);
        faces = mesh.hasSuppliedFaces() ? mesh.faces() : List.of();
        size = mesh.bounds().diagonal();
        double deviation =
                faces.stream().mapToDouble(Mesh.Face::deviation).max().orElse(0);
        rounding = Math.max(
                Math.max(0x1p-23 * packed.vertices().magnitude(), Recognition.tolerance(mesh)),
                Math.min(deviation, MAX_ROUNDING * size));
        faceOfTriangle = new int[mesh.triangleCount()];
        Arrays.fill(faceOfTriangle, NO_FACE);
        for (int face = 0; face < faces.size(); face++) {
            for (int triangle : faces.get(face).triangles()) {
                faceOfTriangle[triangle] = face;
            }
        }
        closed = packed.shells().isClosed() || isBalanced(packed);
        senses = new byte[faces.size()];
        onCurves = new Vector3dc[mesh.vertexCount()];
        for (Mesh.Edge edge : mesh.hasSuppliedEdges() ? mesh.edges() : List.<Mesh.Edge>of()) {
            edge.curve().ifPresent(curve -> follow(curve, edge.vertices()));
        }
    }

    public static ExactFacets of(Mesh mesh) {
        return Derived.of(Packing.of(mesh), ExactFacets.class, mesh, () -> new ExactFacets(mesh));
    }

    /** Tells whether as many sides run one way as the other between any two vertices. */
    private static boolean isBalanced(PackedMesh mesh) {
        int[] corners = mesh.corners();
        Map<List<Integer>, Integer> excess = new HashMap<>();
        for (int side = 0; side < corners.length; side++) {
            int other = mesh.opposite()[side];
            int from = corners[side];
            int to = corners[HalfEdges.next(side)];
            if (other == HalfEdges.BOUNDARY || (other >= 0 && corners[other] == from)) {
                return false;
            }
            if (other < 0 && other != HalfEdges.COLLAPSED) {
                excess.merge(List.of(Math.min(from, to), Math.max(from, to)), from < to ? 1 : -1, Integer::sum);
            }
        }
        return corners.length > 0 && excess.values().stream().allMatch(count -> count == 0);
    }

    public int faceOf(int triangle) {
        return faceOfTriangle[triangle];
    }

    /** Returns the face on the other side of a triangle's side. */
    public int faceAcross(int side) {
        int other = packed.opposite()[side];
        return other < 0 ? NO_FACE : faceOfTriangle[other / 3];
    }

    public @Nullable ExactSurface surface(int face) {
        return face == NO_FACE ? null : faces.get(face).surface().orElse(null);
    }

    /** Tells whether a face has a surface, and that is not a plane. */
    public boolean isCurved(int face) {
        ExactSurface surface = surface(face);
        return surface != null && !(surface instanceof PlanarSurface);
    }

    /** Tells whether a triangle is part of the surface, which one that uses a vertex twice is not. */
    public boolean counts(int triangle) {
        return packed.opposite()[3 * triangle] != HalfEdges.COLLAPSED;
    }

    /** Returns the point at a corner, in the mesh's own space. */
    public Vector3d corner(int corner) {
        int vertex = packed.corners()[corner];
        Vector3dc exact = onCurves[vertex];
        return exact != null ? new Vector3d(exact) : packed.vertices().point(vertex);
    }

    boolean isOnCurve(int corner) {
        return onCurves[packed.corners()[corner]] != null;
    }

    public Vector3d middle(int triangle) {
        return corner(3 * triangle)
                .add(corner(3 * triangle + 1))
                .add(corner(3 * triangle + 2))
                .div(3);
    }

    /** Returns a triangle's normal by its winding, with twice its area as its length. */
    public Vector3d normal(int triangle) {
        Vector3d first = corner(3 * triangle);
        return corner(3 * triangle + 1)
                .sub(first)
                .cross(corner(3 * triangle + 2).sub(first));
    }

    /** Returns -1 if the mesh is closed and inside out, and otherwise 1. */
    public int outwards() {
        return closed && packed.shells().volume() < 0 ? -1 : 1;
    }

    /** Returns 1 if the normal of a face's surface agrees with the winding of its triangles, and otherwise -1. */
    public int sense(int face) {
        if (senses[face] == 0) {
            int largest = Arrays.stream(faces.get(face).triangles())
                    .mapToObj(triangle -> Map.entry(triangle, normal(triangle).lengthSquared()))
                    .max(Map.Entry.comparingByValue())
                    .orElseThrow()
                    .getKey();
            var foot = new Foot(Objects.requireNonNull(surface(face)));
            foot.of(middle(largest));
            senses[face] = (byte) (foot.normal().dot(normal(largest)) < 0 ? -1 : 1);
        }
        return senses[face];
    }

    /** Returns the inner nodes of a side that lies along an edge's curve: none if that is straight. */
    Optional<List<Vector3dc>> nodesOnCurve(int side) {
        int from = packed.corners()[side];
        int to = packed.corners()[HalfEdges.next(side)];
        Stretch stretch = onCurves[from] == null || onCurves[to] == null ? null : stretches.get(key(from, to));
        if (stretch == null || stretch.curve.basis() instanceof LinearCurve) {
            return stretch == null ? Optional.empty() : Optional.of(List.of());
        }
        Vector3dc first = stretch.curve.point(stretch.from + NODES[0] * (stretch.to - stretch.from));
        Vector3dc second = stretch.curve.point(stretch.from + NODES[1] * (stretch.to - stretch.from));
        return Optional.of(from < to ? List.of(first, second) : List.of(second, first));
    }

    private void follow(TrimmedCurve curve, int[] chain) {
        double last = 0;
        for (int i = 0; i < chain.length; i++) {
            Vector3d point = packed.vertices().point(chain[i]);
            double at = i == 0 ? 0 : i == chain.length - 1 ? 1 : parameterOf(curve, point, last, chain.length - i);
            Vector3dc exact = curve.point(at);
            // Where a file's curve misses its own vertex, the vertex is what the faces share.
            if (exact.distance(point) <= 4 * rounding) {
                onCurves[chain[i]] = exact;
            } else if (onCurves[chain[i]] == null) {
                onCurves[chain[i]] = point;
            }
            if (i > 0) {
                boolean rises = chain[i - 1] < chain[i];
                stretches.put(key(chain[i - 1], chain[i]), new Stretch(curve, rises ? last : at, rises ? at : last));
            }
            last = at;
        }
    }

    /** Goes on along a curve to the next of so many points, which is far quicker than searching all of it. */
    private double parameterOf(TrimmedCurve curve, Vector3dc point, double last, int remaining) {
        double at = last + (1 - last) / remaining;
        for (int step = 0; step < 8 && at >= last && at <= 1; step++) {
            Vector3d miss = point.sub(curve.point(at), new Vector3d());
            if (miss.length() <= 4 * rounding) {
                return at;
            }
            Vector3dc tangent = curve.derivative(at);
            at += miss.dot(tangent) / tangent.lengthSquared();
        }
        return curve.parameterOf(point);
    }

    private long key(int one, int other) {
        return (long) Math.min(one, other) * onCurves.length + Math.max(one, other);
    }
}
