package dev.burin.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeshTest {
    private static final double[] SQUARE = {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0};

    @Test
    void looseTrianglesWeldIntoAClosedCube() {
        Mesh cube = Mesh.of(cubeSoup(new Vector3d(), 2), IntStream.range(0, 36).toArray());
        assertThat(cube.vertexCount()).isEqualTo(8);
        assertThat(cube.volume()).hasValueCloseTo(8.0, within(1e-12));
        assertThat(cube.faces()).hasSize(6).allMatch(face -> face.triangles().length == 2);
        assertThat(cube.edges()).hasSize(12).allMatch(edge -> edge.kind() == Mesh.EdgeKind.SHARP);
    }

    @Test
    void millimetreCubeKeepsItsSizeAtSurveyCoordinates() {
        var corner = new Vector3d(512_345.678, 5_412_345.678, 312.3);
        Mesh cube = Mesh.of(cubeSoup(corner, 0.001), IntStream.range(0, 36).toArray());
        assertThat(cube.bounds().min().distance(corner)).isLessThan(1e-8);
        assertThat(cube.volume().orElseThrow()).isCloseTo(1e-9, withinPercentage(0.001));
    }

    @ParameterizedTest
    @CsvSource({"11,11", "12,0", "13,0"})
    void tubeHasCreasesOnlyBelowTwelveSides(int sides, int creases) {
        var random = new Random(sides);
        for (int trial = 0; trial < 20; trial++) {
            Mesh tube = tube(sides)
                    .transformed(new Matrix4d()
                            .translation(30, 0, 0)
                            .rotateXYZ(random.nextDouble(), random.nextDouble(), 1));
            assertThat(tube.edges())
                    .filteredOn(edge -> edge.kind() == Mesh.EdgeKind.SHARP)
                    .hasSize(creases);
            assertThat(tube.faces()).hasSize(Math.max(1, creases));
        }
    }

    @Test
    void tubesNormalsAreRadialUntilTheCreaseAngleDrops() {
        Mesh tube = tube(12);
        Mesh faceted = tube.withCreaseAngle(10);
        for (int corner = 0; corner < 3 * tube.triangleCount(); corner++) {
            Vector3d radial = tube.vertex(tube.triangles()[corner]).mul(1, 1, 0, new Vector3d());
            assertThat(Math.toDegrees(normal(tube, corner).angle(radial))).isLessThan(0.5);
            assertThat(Math.toDegrees(normal(faceted, corner).angle(radial))).isCloseTo(15, within(0.5));
        }
        assertThat(tube.volume()).isEmpty();
        assertThat(tube.edges())
                .hasSize(2)
                .allSatisfy(rim -> assertThat(rim.vertices()).hasSize(13).endsWith(rim.vertices()[0]));
    }

    @Test
    void suppliedDataSurvivesWeldingAndMirroring() {
        Mesh given = Mesh.builder()
                .positions(new double[] {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 0, 0, 1, 0})
                .triangles(0, 1, 2, 3, 4, 5)
                .normals(new float[] {1, 0, 1, 0, 0, 1}, MeshBuilder.Per.POLYGON)
                .colors(new int[] {-1, -2, -3, -4, -5, -6}, MeshBuilder.Per.VERTEX)
                .face(70, 1, 1)
                .edge(9, Mesh.EdgeKind.TANGENT, 3, 4)
                .build();
        Mesh mirrored = given.withCreaseAngle(5).transformed(new Matrix4d().scaling(-1, 1, 1));
        assertThat(mirrored.vertexCount()).isEqualTo(4);
        assertThat(mirrored.faceOf(0)).isEmpty();
        assertThat(mirrored.faceOf(1).map(Mesh.Face::id)).contains(70);
        assertThat(mirrored.edges()).map(Mesh.Edge::id).containsExactly(9);
        assertThat(Arrays.stream(mirrored.edges().get(0).vertices())
                        .mapToObj(mirrored::vertex)
                        .map(Vector3dc::x)
                        .toList())
                .containsExactly(0.0, -1.0);
        assertThat(normal(mirrored, 0).angle(new Vector3d(-1, 0, 1))).isLessThan(0.01);
        assertThat(mirrored.colors().orElseThrow()).containsExactly(-1, -3, -2, -4, -6, -5);
    }

    @Test
    void polygonsDataReachesAllOfItsTriangles() {
        Mesh mesh = Mesh.builder()
                .positions(SQUARE)
                .triangles(0, 1, 2)
                .polygon(new int[] {0, 0, 1})
                .polygon(new int[] {0, 1, 2, 3})
                .colors(new int[] {-1, -2, -3}, MeshBuilder.Per.POLYGON)
                .build();
        assertThat(mesh.colors().orElseThrow()).containsExactly(-1, -1, -1, -3, -3, -3, -3, -3, -3);
    }

    @Test
    void badInputIsRefusedByName() {
        Map<String, Runnable> calls = Map.of(
                "positions[1]", () -> Mesh.builder().positions(new double[] {0, Double.NaN, 0}),
                "triangles[2]", () -> Mesh.of(SQUARE, new int[] {0, 1, 4}),
                "colors", () -> Mesh.builder().positions(SQUARE).colors(new int[3], MeshBuilder.Per.VERTEX),
                "radius", () -> Shapes.sphere(new Vector3d(), 1e300),
                "top", () -> Shapes.cylinder(new Vector3d(), new Vector3d(), 1),
                "oppositeCorner", () -> Shapes.box(new Vector3d(), new Vector3d(1, 1, 0)),
                "heights", () -> Shapes.heightGrid(2, 1, 1, new double[5]),
                "one line", () -> Shapes.arc(new Vector3d(), new Vector3d(1), new Vector3d(2)),
                "outline", () -> Shapes.polygon(List.of(new Vector3d(), new Vector3d(1), new Vector3d(2))),
                "knots",
                        () -> Shapes.nurbs(
                                1, List.of(new Vector3d(), new Vector3d(1)), new double[] {1, 1}, new double[] {
                                    0, 1, 0, 1
                                }));
        calls.forEach((name, call) ->
                assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(name));
    }

    private static Vector3d normal(Mesh mesh, int corner) {
        float[] normals = mesh.normals();
        return new Vector3d(normals[3 * corner], normals[3 * corner + 1], normals[3 * corner + 2]);
    }

    private static double[] cubeSoup(Vector3dc corner, double side) {
        return "023031457476015054267273046062137175"
                .chars()
                .mapToObj(digit -> new Vector3d(digit & 1, (digit >> 1) & 1, (digit >> 2) & 1)
                        .mul(side)
                        .add(corner))
                .flatMapToDouble(point -> DoubleStream.of(point.x, point.y, point.z))
                .toArray();
    }

    private static Mesh tube(int sides) {
        MeshBuilder builder = Mesh.builder()
                .positions(IntStream.range(0, 2 * sides)
                        .boxed()
                        .flatMapToDouble(i -> {
                            double angle = 2 * Math.PI * (i % sides) / sides;
                            return DoubleStream.of(Math.cos(angle), Math.sin(angle), i < sides ? 0 : 3);
                        })
                        .toArray());
        IntStream.range(0, sides)
                .forEach(i -> builder.polygon(new int[] {i, (i + 1) % sides, sides + (i + 1) % sides, sides + i}));
        return builder.build();
    }
}
