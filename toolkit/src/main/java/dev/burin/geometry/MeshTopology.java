package dev.burin.geometry;

import dev.burin.geometry.exact.TrimmedCurve;
import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.collect.DisjointSets;
import dev.burin.geometry.internal.packed.FeatureFinder;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.geometry.internal.recognition.RecognizedMesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** A mesh's faces and edges: those supplied, or else those found on first use. Thread-safe. */
final class MeshTopology {
    private final PackedMesh mesh;
    private final @Nullable RecognizedMesh recognized;
    private final boolean suppliedFaces;
    private final boolean suppliedEdges;
    private @Nullable List<Mesh.Face> faces;
    private @Nullable List<Mesh.Edge> edges;
    private int @Nullable [] faceOfTriangle;

    MeshTopology(PackedMesh mesh, List<Mesh.Face> faces, List<Mesh.Edge> edges) {
        this.mesh = mesh;
        recognized = null;
        suppliedFaces = !faces.isEmpty();
        suppliedEdges = !edges.isEmpty();
        this.faces = suppliedFaces ? List.copyOf(faces) : null;
        this.edges = suppliedEdges ? List.copyOf(edges) : null;
    }

    MeshTopology(RecognizedMesh recognized) {
        this.recognized = recognized;
        mesh = recognized.mesh();
        suppliedFaces = true;
        suppliedEdges = true;
    }

    /** Returns what still holds for the same triangles, which may have moved, or have other sides drawn. */
    MeshTopology onto(PackedMesh other) {
        boolean moved = !other.vertices().equals(mesh.vertices());
        List<Mesh.Face> keptFaces = suppliedFaces ? faces() : List.of();
        List<Mesh.Edge> keptEdges = suppliedEdges && (moved || other.flags() == mesh.flags()) ? edges() : List.of();
        return new MeshTopology(
                other,
                moved ? keptFaces.stream().map(Mesh.Face::withoutSurface).toList() : keptFaces,
                moved ? keptEdges.stream().map(Mesh.Edge::withoutCurve).toList() : keptEdges);
    }

    boolean hasSuppliedFaces() {
        return suppliedFaces;
    }

    boolean hasSuppliedEdges() {
        return suppliedEdges;
    }

    synchronized List<Mesh.Face> faces() {
        if (faces == null) {
            int[] regions = FeatureFinder.regions(mesh);
            var sizes = new int[DisjointSets.count(regions)];
            for (int region : regions) {
                sizes[region]++;
            }
            var members = new int[sizes.length][];
            Arrays.setAll(members, region -> new int[sizes[region]]);
            for (int triangle = regions.length - 1; triangle >= 0; triangle--) {
                members[regions[triangle]][--sizes[regions[triangle]]] = triangle;
            }
            List<Mesh.Face> found = new ArrayList<>();
            for (int[] triangles : members) {
                if (recognized == null) {
                    found.add(new Mesh.Face(found.size(), triangles, null));
                } else if (mesh.opposite()[3 * triangles[0]] != HalfEdges.COLLAPSED) {
                    found.add(new Mesh.Face(recognized, found.size(), triangles));
                }
            }
            faces = List.copyOf(found);
        }
        return faces;
    }

    synchronized Optional<Mesh.Face> faceOf(int triangle) {
        List<Mesh.Face> all = faces();
        if (faceOfTriangle == null) {
            faceOfTriangle = new int[mesh.triangleCount()];
            Arrays.fill(faceOfTriangle, -1);
            for (int face = 0; face < all.size(); face++) {
                for (int member : all.get(face).triangles()) {
                    faceOfTriangle[member] = face;
                }
            }
        }
        return faceOfTriangle[triangle] < 0 ? Optional.empty() : Optional.of(all.get(faceOfTriangle[triangle]));
    }

    synchronized List<Mesh.Edge> edges() {
        if (edges == null) {
            List<Mesh.Edge> found = new ArrayList<>();
            List<FeatureFinder.Chain> chains = FeatureFinder.chains(mesh);
            IntFunction<@Nullable TrimmedCurve> curves = recognized != null ? recognized.curves(chains) : edge -> null;
            for (FeatureFinder.Chain chain : chains) {
                found.add(new Mesh.Edge(found.size(), kindOf(chain), curves, chain.vertices));
            }
            edges = List.copyOf(found);
        }
        return edges;
    }

    private Mesh.EdgeKind kindOf(FeatureFinder.Chain chain) {
        if (chain.boundary) {
            return Mesh.EdgeKind.BOUNDARY;
        }
        return mesh.has(chain.side, PackedMesh.SMOOTH) ? Mesh.EdgeKind.TANGENT : Mesh.EdgeKind.SHARP;
    }

    void copySuppliedTo(MeshBuilder builder, Matrix4dc matrix) {
        boolean moves = !matrix.equals(new Matrix4d(), 0);
        for (Mesh.Face face : suppliedFaces ? faces() : List.<Mesh.Face>of()) {
            builder.addFace(moves ? face.transformed(matrix) : face);
        }
        for (Mesh.Edge edge : suppliedEdges ? edges() : List.<Mesh.Edge>of()) {
            Optional<TrimmedCurve> curve = moves
                    ? edge.curve().flatMap(each -> each.transformed(matrix)).map(TrimmedCurve.class::cast)
                    : edge.curve();
            builder.addEdge(edge.id(), edge.kind(), curve.orElse(null), edge.vertices());
        }
    }
}
