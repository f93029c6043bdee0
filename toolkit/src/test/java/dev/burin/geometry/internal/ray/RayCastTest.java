package dev.burin.geometry.internal.ray;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.Shapes;
import dev.burin.geometry.internal.Packing;
import dev.burin.geometry.internal.bvh.Boxes;
import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.geometry.internal.packed.PackedMesh;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Intersectiond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RayCastTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 9, 2000})
    void nearestHitAgreesWithTryingEveryTriangle(int count) {
        var random = new Random(count);
        var positions = new double[9 * count];
        Arrays.setAll(positions, i -> i % 9 < 3 ? random.nextDouble(-5, 5) : positions[i - 3] + random.nextGaussian());
        Mesh mesh = Mesh.of(positions, IntStream.range(0, 3 * count).toArray());
        int[] corners = mesh.triangles();
        for (int ray = 0; ray < 200; ray++) {
            var from = new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).mul(3);
            Vector3d along = ray % 4 == 0
                    ? new Vector3d().setComponent(ray % 3, -1)
                    : new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
            int nearest = -1;
            double least = Double.MAX_VALUE;
            for (int i = 0; i < count; i++) {
                double t = Intersectiond.intersectRayTriangle(
                        from,
                        along,
                        mesh.vertex(corners[3 * i]),
                        mesh.vertex(corners[3 * i + 1]),
                        mesh.vertex(corners[3 * i + 2]),
                        1e-12);
                if (t >= 0 && t < least) {
                    least = t;
                    nearest = i;
                }
            }
            RayCast cast = new RayCast().aim(from, along, 0, Double.POSITIVE_INFINITY);
            assertThat(cast.nearestTriangle((PackedMesh) Packing.of(mesh))).isEqualTo(nearest);
            assertThat(cast.reach()).isCloseTo(least, within(1e-9));
        }
    }

    @Test
    void noRaySlipsThroughASharedSideOrVertex() {
        var grid = (PackedMesh) Packing.of(Shapes.heightGrid(11, 1, 1, new double[121]));
        for (int x = 0; x <= 20; x++) {
            for (int y = 0; y <= 20; y++) {
                RayCast cast = new RayCast().aim(new Vector3d(x / 2.0, y / 2.0, 4), new Vector3d(0, 0, -1), 0, 9);
                assertThat(cast.nearestTriangle(grid)).isNotNegative();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.01, 2})
    void hierarchyHoldsEveryElementOnceHoweverTheyCrowd(double ratio) {
        var xs = new float[3000];
        IntStream.range(0, xs.length).forEach(i -> xs[i] = (float) (1e18 * Math.pow(ratio, -i)));
        Bvh bvh = Bvh.over(xs.length, (element, boxes, box) -> Boxes.addPoint(boxes, box, xs[element], 0, 0), 2);
        assertThat(Arrays.stream(bvh.order()).sorted().toArray())
                .isEqualTo(IntStream.range(0, xs.length).toArray());
        assertThat(depthOfChecked(bvh, 0, xs)).isLessThan(Bvh.MAX_DEPTH);
    }

    private static int depthOfChecked(Bvh bvh, int node, float[] xs) {
        DoubleSummaryStatistics held = IntStream.range(bvh.start(node), bvh.end(node))
                .mapToDouble(place -> xs[bvh.order()[place]])
                .summaryStatistics();
        assertThat((double) bvh.boxes()[6 * node]).isEqualTo(held.getMin());
        assertThat((double) bvh.boxes()[6 * node + 3]).isEqualTo(held.getMax());
        if (bvh.isLeaf(node)) {
            return 0;
        }
        assertThat(bvh.size(bvh.left(node)) + bvh.size(bvh.right(node))).isEqualTo(bvh.size(node));
        return 1 + Math.max(depthOfChecked(bvh, bvh.left(node), xs), depthOfChecked(bvh, bvh.right(node), xs));
    }
}
