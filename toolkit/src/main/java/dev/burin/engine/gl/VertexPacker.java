package dev.burin.engine.gl;

import dev.burin.engine.display.DisplayItem;
import dev.burin.engine.render.Argb;
import dev.burin.geometry.internal.HalfEdges;
import dev.burin.geometry.internal.IntList;
import dev.burin.geometry.internal.Packed;
import dev.burin.geometry.internal.PackedLines;
import dev.burin.geometry.internal.PackedMesh;
import dev.burin.geometry.internal.PackedNormals;
import dev.burin.geometry.internal.Vertices;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Lays a batch's pieces out as GL wants them: a vertex for each distinct corner, and indices for each pass. */
final class VertexPacker {
    /** The ints in a vertex: three for its position, two for its normal, one for its colour and two for U and V. */
    static final int STRIDE = 8;

    final IntList vertices = new IntList(1024);
    final NormalBuckets buckets = new NormalBuckets();
    final IndexRuns.Builder triangles = new IndexRuns.Builder();
    final IndexRuns.Builder lines = new IndexRuns.Builder();
    /** Four vertices for each side that may be a silhouette: one triangle's far corner, the side, and the other's. */
    final IndexRuns.Builder silhouettes = new IndexRuns.Builder();

    private final Vector3d scratch = new Vector3d();
    private final Vector3d side = new Vector3d();
    private final Vector3d otherSide = new Vector3d();
    private Matrix4dc placement = new Matrix4d();
    private Matrix3dc turn = new Matrix3d();
    private int tint;
    private int @Nullable [] colors;
    private float @Nullable [] uvs;
    // Open addressing: pairs of a corner plus one, and the vertex made for it.
    private int[] known = new int[0];

    VertexPacker(Batch batch) {
        for (Piece piece : batch.pieces) {
            DisplayItem item = piece.item();
            placement = batch.bufferFromPacked(piece);
            colors = item.colors();
            if (item.packed() instanceof PackedMesh mesh) {
                tint = batch.isInstanced() ? -1 : item.baseColor();
                uvs = batch.look.texture() == null ? null : mesh.uvs();
                addTriangles(mesh, piece);
            } else {
                addPoints(piece);
            }
        }
    }

    int vertexCount() {
        return vertices.size() / STRIDE;
    }

    /** Returns the end of the vertices that a piece of a curve or point set needs. */
    static int vertexEnd(Piece piece) {
        Packed packed = piece.item().packed();
        return packed instanceof PackedLines ? Math.min(piece.end() + 1, packed.elementCount()) : piece.end();
    }

    /** Reorders {@code 0xAARRGGBB} so that its bytes in memory are red, green, blue and alpha. */
    static int rgbaBytes(int argb) {
        int rgba = Integer.rotateLeft(argb, 8);
        return ByteOrder.nativeOrder().equals(ByteOrder.BIG_ENDIAN) ? rgba : Integer.reverseBytes(rgba);
    }

    private void addPoints(Piece piece) {
        Packed packed = piece.item().packed();
        for (int point = piece.start(); point < vertexEnd(piece); point++) {
            if (packed instanceof PackedLines strips && point < piece.end() && strips.continuesAt(point)) {
                lines.add(0, 0, vertexCount(), vertexCount() + 1);
            }
            addPosition(packed.vertices(), point);
            vertices.add(0);
            vertices.add(0);
            vertices.add(rgbaBytes(colors == null ? piece.item().appearance().markerColor : colors[point]));
            vertices.add(0);
            vertices.add(0);
        }
    }

    private void addTriangles(PackedMesh mesh, Piece piece) {
        turn = placement.normal(new Matrix3d());
        boolean reversed = placement.determinant3x3() < 0;
        // A triangle brings at most its own three corners and three of its neighbours'.
        known = new int[32 * Integer.highestOneBit(piece.size())];
        int[] bucketOf = IntStream.range(piece.start(), piece.end())
                .map(triangle -> bucket(mesh, triangle))
                .toArray();
        var own = new int[3];
        for (int triangle = piece.start(); triangle < piece.end(); triangle++) {
            for (int i = 0; i < 3; i++) {
                own[i] = vertexFor(mesh, 3 * triangle + i);
            }
            int bucket = bucketOf[triangle - piece.start()];
            triangles.add(bucket, bucket, own[0], own[reversed ? 2 : 1], own[reversed ? 1 : 2]);
            for (int i = 0; i < 3; i++) {
                int corner = 3 * triangle + i;
                int across = mesh.opposite()[corner];
                boolean drawn = mesh.has(corner, PackedMesh.DRAWN);
                if (!drawn && !(mesh.has(corner, PackedMesh.CURVED) && across > corner)) {
                    continue;
                }
                int neighbour = across < 0 ? triangle : across / 3;
                boolean inPiece = neighbour >= piece.start() && neighbour < piece.end();
                int beyond = inPiece ? bucketOf[neighbour - piece.start()] : bucket(mesh, neighbour);
                if (drawn) {
                    lines.add(bucket, beyond, own[i], own[(i + 1) % 3]);
                } else {
                    int near = vertexFor(mesh, farCorner(mesh, corner));
                    silhouettes.add(
                            bucket, beyond, near, own[i], own[(i + 1) % 3], vertexFor(mesh, farCorner(mesh, across)));
                }
            }
        }
    }

    /** Files a triangle by its outward normal. Only a solid has one, and only solids are drawn by their buckets. */
    private int bucket(PackedMesh mesh, int triangle) {
        if (mesh.shells().orientation() == 0) {
            return 0;
        }
        int host = mesh.planeHost(triangle);
        int first = 3 * Math.max(host, ~host);
        mesh.vertices().offset(mesh.corners()[first], scratch);
        mesh.vertices().offset(mesh.corners()[first + 1], side).sub(scratch);
        mesh.vertices().offset(mesh.corners()[first + 2], otherSide).sub(scratch);
        return buckets.add(
                turn.transform(side.cross(otherSide)).normalize(mesh.shells().orientation()));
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
        int mask = known.length - 2;
        int hash = (mesh.corners()[corner] * 31 + mesh.normals()[corner]) * 0x9E3779B9;
        int slot = (hash ^ (hash >>> 15)) & mask;
        while (known[slot] != 0) {
            if (alike(mesh, corner, known[slot] - 1)) {
                return known[slot + 1];
            }
            slot = (slot + 2) & mask;
        }
        known[slot] = corner + 1;
        known[slot + 1] = vertexCount();
        addPosition(mesh.vertices(), mesh.corners()[corner]);
        turn.transform(PackedNormals.unpack(mesh.normals()[corner], scratch)).normalize(Short.MAX_VALUE);
        vertices.add(shorts(scratch.x, scratch.y));
        vertices.add(shorts(scratch.z, 0));
        vertices.add(rgbaBytes(colors == null ? tint : Argb.multiply(tint, colors[corner])));
        vertices.add(uvs == null ? 0 : Float.floatToRawIntBits(uvs[2 * corner]));
        vertices.add(uvs == null ? 0 : Float.floatToRawIntBits(uvs[2 * corner + 1]));
        return known[slot + 1];
    }

    private boolean alike(PackedMesh mesh, int one, int other) {
        return mesh.corners()[one] == mesh.corners()[other]
                && mesh.normals()[one] == mesh.normals()[other]
                && (colors == null || colors[one] == colors[other])
                && (uvs == null || (uvs[2 * one] == uvs[2 * other] && uvs[2 * one + 1] == uvs[2 * other + 1]));
    }

    private void addPosition(Vertices points, int index) {
        placement.transformPosition(points.offset(index, scratch));
        vertices.add(Float.floatToRawIntBits((float) scratch.x));
        vertices.add(Float.floatToRawIntBits((float) scratch.y));
        vertices.add(Float.floatToRawIntBits((float) scratch.z));
    }

    private static int shorts(double first, double second) {
        int packed = ((int) Math.rint(first) & 0xFFFF) | ((int) Math.rint(second) << 16);
        return ByteOrder.nativeOrder().equals(ByteOrder.BIG_ENDIAN) ? Integer.rotateLeft(packed, 16) : packed;
    }
}
