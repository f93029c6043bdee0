package dev.burin.engine.gl;

import dev.burin.engine.display.DisplayItem;
import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.collect.HashIndex;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.packed.Packed;
import dev.burin.geometry.internal.packed.PackedLines;
import dev.burin.geometry.internal.packed.PackedMesh;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Lays a batch's ranges out as GL wants them: a vertex for each distinct corner, and indices for each pass. */
final class VertexPacker {
    final VertexWriter vertices = new VertexWriter();
    final IntList triangles = new IntList(1024);
    final IntList lines = new IntList(1024);
    final IntList tangentEdges = new IntList();
    /** Four vertices for each side that may be a silhouette: its ends, and each triangle's far corner. */
    final IntList silhouettes = new IntList(1024);

    private int tint;
    private int @Nullable [] colors;
    private float @Nullable [] uvs;
    // The vertices of the range in hand: the number of its first, and the corner that each was made for.
    private HashIndex known = new HashIndex(0);
    private int firstVertex;
    private final IntList knownCorners = new IntList(1024);

    VertexPacker(Batch batch) {
        for (ElementRange range : batch.ranges) {
            DisplayItem item = range.item();
            Matrix4dc placement = batch.bufferFromPacked(range);
            vertices.place(placement);
            colors = item.colors();
            if (item.packed() instanceof PackedMesh mesh) {
                tint = batch.isInstanced() ? -1 : item.baseColor();
                uvs = batch.state.texture() == null ? null : mesh.uvs();
                addTriangles(mesh, range, placement.determinant3x3() < 0);
            } else {
                addPoints(range);
            }
        }
    }

    int vertexCount() {
        return vertices.ints.size() / VertexWriter.STRIDE;
    }

    /** Returns the end of the vertices that a range of a curve or point set needs. */
    static int vertexEnd(ElementRange range) {
        Packed packed = range.item().packed();
        return packed instanceof PackedLines ? Math.min(range.end() + 1, packed.elementCount()) : range.end();
    }

    private void addPoints(ElementRange range) {
        Packed packed = range.item().packed();
        for (int point = range.start(); point < vertexEnd(range); point++) {
            if (packed instanceof PackedLines strips && point < range.end() && strips.continuesAt(point)) {
                lines.add(vertexCount());
                lines.add(vertexCount() + 1);
            }
            vertices.addPoint(
                    packed.vertices(), point, colors == null ? range.item().appearance().markerColor : colors[point]);
        }
    }

    private void addTriangles(PackedMesh mesh, ElementRange range, boolean reversed) {
        known = new HashIndex(range.size());
        firstVertex = vertexCount();
        knownCorners.clear();
        var own = new int[3];
        for (int triangle = range.start(); triangle < range.end(); triangle++) {
            for (int i = 0; i < 3; i++) {
                own[i] = vertexFor(mesh, 3 * triangle + i);
            }
            triangles.add(own[0]);
            triangles.add(own[reversed ? 2 : 1]);
            triangles.add(own[reversed ? 1 : 2]);
            for (int i = 0; i < 3; i++) {
                int corner = 3 * triangle + i;
                int across = mesh.opposite()[corner];
                if (mesh.has(corner, PackedMesh.DRAWN)) {
                    IntList edges = mesh.has(corner, PackedMesh.SMOOTH) ? tangentEdges : lines;
                    edges.add(own[i]);
                    edges.add(own[(i + 1) % 3]);
                }
                if (mesh.has(corner, PackedMesh.CURVED) && across > corner) {
                    silhouettes.add(own[i]);
                    silhouettes.add(own[(i + 1) % 3]);
                    silhouettes.add(vertexFor(mesh, farCorner(mesh, corner)));
                    silhouettes.add(vertexFor(mesh, farCorner(mesh, across)));
                }
            }
        }
    }

    /** Returns a corner that fixes the plane beside a side. A sliver's own would not. */
    private static int farCorner(PackedMesh mesh, int side) {
        int host = mesh.planeHost(side / 3);
        int best = HalfEdges.previous(side);
        if (host == side / 3) {
            return best;
        }
        Vector3d start = mesh.vertices().offset(mesh.corners()[side], new Vector3d());
        Vector3d along = mesh.vertices()
                .offset(mesh.corners()[HalfEdges.next(side)], new Vector3d())
                .sub(start);
        double farthest = 0;
        for (int i = 0; i < 3; i++) {
            int corner = 3 * Math.max(host, ~host) + i;
            double distance = mesh.vertices()
                    .offset(mesh.corners()[corner], new Vector3d())
                    .sub(start)
                    .cross(along)
                    .lengthSquared();
            if (distance > farthest) {
                farthest = distance;
                best = corner;
            }
        }
        return best;
    }

    private int vertexFor(PackedMesh mesh, int corner) {
        int hash = HashIndex.hash(mesh.corners()[corner], mesh.normals()[corner], 0);
        for (int vertex = known.first(hash); vertex != HashIndex.NONE; vertex = known.next()) {
            if (alike(mesh, corner, knownCorners.get(vertex))) {
                return firstVertex + vertex;
            }
        }
        knownCorners.add(corner);
        vertices.addCorner(mesh, corner, tint, colors, uvs);
        return firstVertex + known.add();
    }

    private boolean alike(PackedMesh mesh, int one, int other) {
        return mesh.corners()[one] == mesh.corners()[other]
                && mesh.normals()[one] == mesh.normals()[other]
                && (colors == null || colors[one] == colors[other])
                && (uvs == null || (uvs[2 * one] == uvs[2 * other] && uvs[2 * one + 1] == uvs[2 * other + 1]));
    }
}
