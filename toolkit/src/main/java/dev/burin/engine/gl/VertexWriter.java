package dev.burin.engine.gl;

import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.geometry.internal.packed.PackedNormals;
import dev.burin.geometry.internal.packed.Vertices;
import dev.burin.image.internal.Argb;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * Moves vertices into place, and lays them out as the shaders read them on a little-endian machine, as all of JOGL's
 * are. Not thread-safe.
 */
final class VertexWriter {
    /** The ints in a vertex: three for its position, two for its normal, one for its colour and two for U and V. */
    static final int STRIDE = 8;

    /** The ints in a vertex that has only a position, padded to a whole texel. */
    static final int POSITION_STRIDE = 4;

    final IntList ints = new IntList(1024);
    private final Vector3d scratch = new Vector3d();
    private final Matrix4d placement = new Matrix4d();
    private final Matrix3d turn = new Matrix3d();
    // Most corners have the normal of the one before.
    private long lastNormal;
    private int normalXy;
    private int normalZ;

    void place(Matrix4dc bufferFromPacked) {
        placement.set(bufferFromPacked).normal(turn);
        lastNormal = Long.MAX_VALUE;
    }

    void addPosition(Vertices points, int index) {
        placement.transformPosition(points.offset(index, scratch));
        int at = ints.size();
        int[] into = ints.extend(POSITION_STRIDE);
        into[at] = Float.floatToRawIntBits((float) scratch.x);
        into[at + 1] = Float.floatToRawIntBits((float) scratch.y);
        into[at + 2] = Float.floatToRawIntBits((float) scratch.z);
    }

    void addPoint(Vertices points, int index, int color) {
        addPosition(points, index);
        addRest(0, 0, color, 0, 0);
    }

    void addCorner(PackedMesh mesh, int corner, int tint, int @Nullable [] colors, float @Nullable [] uvs) {
        addPosition(mesh.vertices(), mesh.corners()[corner]);
        int normal = mesh.normals()[corner];
        if (normal != lastNormal) {
            lastNormal = normal;
            turn.transform(PackedNormals.direction(normal, scratch)).normalize(Short.MAX_VALUE);
            normalXy = shorts(scratch.x, scratch.y);
            normalZ = shorts(scratch.z, 0);
        }
        addRest(
                normalXy,
                normalZ,
                colors == null ? tint : Argb.multiply(tint, colors[corner]),
                uvs == null ? 0 : uvs[2 * corner],
                uvs == null ? 0 : uvs[2 * corner + 1]);
    }

    private void addRest(int xy, int z, int color, float u, float v) {
        // The normal starts in the position's padding.
        int at = ints.size() - 1;
        int[] into = ints.extend(STRIDE - POSITION_STRIDE);
        into[at] = xy;
        into[at + 1] = z;
        into[at + 2] = color;
        into[at + 3] = Float.floatToRawIntBits(u);
        into[at + 4] = Float.floatToRawIntBits(v);
    }

    private static int shorts(double first, double second) {
        return ((int) Math.rint(first) & 0xFFFF) | ((int) Math.rint(second) << 16);
    }
}
