package dev.burin.io.internal.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.Shapes;
import dev.burin.task.TaskContext;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class CavitiesTest {
    private static final Mesh CUBE =
            Shapes.box(new Vector3d(-1), new Vector3d(1)).mesh();

    @Test
    void eachCavityOfADeepNestBelongsToTheNextShellOut() {
        int count = 20_000;
        List<Mesh> shells = IntStream.range(0, count)
                .mapToObj(i -> cube(0, i % 2 == 0 ? -i - 1 : i + 1))
                .toList();

        assertThat(Cavities.owners(shells, TaskContext.unattended()))
                .isEqualTo(IntStream.range(0, count).map(i -> i | 1).toArray());
    }

    @Test
    void poresBelongToTheirBlockHoweverManyAreOfTheirSize() {
        List<Mesh> shells = IntStream.range(0, 100)
                .mapToObj(i -> i < 2 ? cube(0, 1000 + i) : cube(5 * i, -1))
                .toList();

        assertThat(Cavities.owners(shells, TaskContext.unattended()))
                .isEqualTo(IntStream.range(0, 100).map(i -> i == 1 ? 1 : 0).toArray());
    }

    /** A negative size turns the cube inside out. */
    private static Mesh cube(double x, double size) {
        double[] xyz = IntStream.range(0, 24)
                .mapToDouble(i -> size * CUBE.vertex(i / 3).get(i % 3) + (i % 3 == 0 ? x : 0))
                .toArray();
        return Mesh.of(xyz, CUBE.triangles());
    }
}
