package dev.burin.geometry.internal.mend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.MeshBuilder;
import dev.burin.geometry.internal.Packing;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.geometry.internal.packed.PackedNormals;
import dev.burin.task.TaskContext;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class MendedMeshTest {
    private static PackedMesh mended(Mesh mesh) {
        return MendedMesh.of((PackedMesh) Packing.of(mesh), TaskContext.unattended())
                .mesh();
    }

    @Test
    void soundMeshIsReturnedAsItIs() {
        Mesh tetrahedron = Mesh.of(
                new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1}, new int[] {0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3});
        assertThat(mended(tetrahedron)).isSameAs(Packing.of(tetrahedron));
    }

    @Test
    void cornerDataFollowsSplitsAndTurns() {
        // A square whose upper half is in two, and one of those upside down. U and V are X and Y.
        PackedMesh mesh = mended(Mesh.builder()
                .positions(new double[] {0, 0, 0, 4, 0, 0, 4, 4, 0, 0, 4, 0, 1, 1, 0})
                .triangles(0, 1, 2, 4, 2, 3, 0, 3, 4)
                .normals(new float[] {0, 0, 1, 0, 0, 1, 0, 0, -1}, MeshBuilder.Per.POLYGON)
                .textureCoordinates(new float[] {0, 0, 4, 0, 4, 4, 0, 4, 1, 1}, MeshBuilder.Per.VERTEX)
                .build());
        assertThat(mesh.triangleCount()).isEqualTo(4);
        assertThat(mesh.drawnSideCount()).isEqualTo(4);
        for (int corner = 0; corner < 12; corner++) {
            Vector3d point = mesh.vertices().point(mesh.corners()[corner]);
            assertThat(mesh.uvs()).isNotNull();
            assertThat(point.distance(mesh.uvs()[2 * corner], mesh.uvs()[2 * corner + 1], 0))
                    .isLessThan(1e-6);
            assertThat(PackedNormals.unpack(mesh.normals()[corner], new Vector3d()).z)
                    .isCloseTo(1, within(1e-6));
        }
    }

    @Test
    void anyTangleKeepsItsTrianglesInPlaceAndOnItsOwnPoints() {
        var random = new Random(3);
        for (int run = 0; run < 400; run++) {
            int vertices = 3 + random.nextInt(20);
            double[] positions = IntStream.range(0, 3 * vertices)
                    .mapToDouble(i -> random.nextInt(3) + 1e-6 * random.nextInt(2))
                    .toArray();
            int[] corners = random.ints(3L * random.nextInt(40), 0, vertices).toArray();
            int[] given = corners.clone();
            Mended mended = Mender.mend(positions, corners, 1e-6, true, TaskContext.unattended());
            assertThat(corners).isEqualTo(given);
            assertThat(mended.corners().length).isGreaterThanOrEqualTo(given.length);
            assertThat(mended.colors(given)).hasSameSizeAs(mended.corners());
            assertThat(mended.tolerance()).isLessThan(1e-4);
        }
    }
}
