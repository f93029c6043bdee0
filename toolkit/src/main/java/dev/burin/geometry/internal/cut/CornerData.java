package dev.burin.geometry.internal.cut;

import dev.burin.geometry.internal.packed.MeshSource;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.geometry.internal.packed.PackedNormals;
import java.util.Objects;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The normals, colours and texture coordinates of a mesh that is being made from another's triangles. */
final class CornerData {
    private final int[] sourceNormals;
    private final int[] sourceColors;
    private final float[] sourceUvs;
    // Empty where the source has none.
    private final int[] normals;
    private final int[] colors;
    private final float[] uvs;

    CornerData(PackedMesh source, int corners) {
        sourceNormals = source.normals();
        sourceColors = Objects.requireNonNullElse(source.colors(), new int[0]);
        sourceUvs = Objects.requireNonNullElse(source.uvs(), new float[0]);
        normals = new int[corners];
        colors = new int[sourceColors.length == 0 ? 0 : corners];
        uvs = new float[sourceUvs.length == 0 ? 0 : 2 * corners];
    }

    void copy(int corner, int sourceCorner) {
        normals[corner] = sourceNormals[sourceCorner];
        if (colors.length > 0) {
            colors[corner] = sourceColors[sourceCorner];
        }
        if (uvs.length > 0) {
            System.arraycopy(sourceUvs, 2 * sourceCorner, uvs, 2 * corner, 2);
        }
    }

    void blend(int corner, int triangle, Vector3dc weights) {
        int first = 3 * triangle;
        var normal = new Vector3d();
        for (int place = 0; place < 3; place++) {
            normal.fma(weights.get(place), PackedNormals.unpack(sourceNormals[first + place], new Vector3d()));
        }
        normals[corner] = PackedNormals.pack(normal.x, normal.y, normal.z);
        for (int shift = 0; colors.length > 0 && shift < 32; shift += 8) {
            double channel = weights.dot(
                    (sourceColors[first] >>> shift) & 0xFF,
                    (sourceColors[first + 1] >>> shift) & 0xFF,
                    (sourceColors[first + 2] >>> shift) & 0xFF);
            colors[corner] |= (int) Math.round(channel) << shift;
        }
        for (int axis = 0; uvs.length > 0 && axis < 2; axis++) {
            int at = 2 * first + axis;
            uvs[2 * corner + axis] = (float) weights.dot(sourceUvs[at], sourceUvs[at + 2], sourceUvs[at + 4]);
        }
    }

    MeshSource addTo(MeshSource mesh) {
        return mesh.withCornerData(normals, colors.length == 0 ? null : colors, uvs.length == 0 ? null : uvs);
    }
}
