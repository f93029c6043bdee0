package dev.burin.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapesTest {
    private static final Vector3dc BASE = new Vector3d(1, 2, 3);
    // 7 from the base, along no axis.
    private static final Vector3dc TOP = new Vector3d(3, 5, 9);

    static Stream<Arguments> solids() {
        return Stream.of(
                Arguments.of(Shapes.sphere(BASE, 2), 32 * Math.PI / 3, 16 * Math.PI, 1, 0),
                Arguments.of(Shapes.cylinder(BASE, TOP, 2), 28 * Math.PI, 36 * Math.PI, 3, 2),
                Arguments.of(Shapes.cone(BASE, TOP, 24, 0), 1344 * Math.PI, 1176 * Math.PI, 2, 1),
                Arguments.of(Shapes.cone(BASE, TOP, 0, 24), 1344 * Math.PI, 1176 * Math.PI, 2, 1),
                Arguments.of(Shapes.cone(BASE, TOP, 30, 6), 2604 * Math.PI, 1836 * Math.PI, 3, 2),
                Arguments.of(Shapes.box(TOP, BASE), 36, 72, 6, 12));
    }

    @ParameterizedTest
    @MethodSource("solids")
    void solidMatchesItsFormulasAndFacesOutwards(Surface solid, double volume, double area, int faces, int edges) {
        Mesh mesh = solid.mesh();
        assertThat(mesh.volume().orElseThrow()).isCloseTo(volume, withinPercentage(0.4));
        assertThat(mesh.area()).isCloseTo(area, withinPercentage(0.2));
        assertThat(solid.faces()).hasSize(faces);
        assertThat(solid.edges()).hasSize(edges);
        assertThat(solid.edges())
                .map(Mesh.Edge::vertices)
                .containsExactlyElementsOf(
                        mesh.edges().stream().map(Mesh.Edge::vertices).toList());
        assertThat(solid.bounds().max().distance(mesh.bounds().max())).isLessThan(1e-5);
        int[] corners = mesh.triangles();
        float[] normals = mesh.normals();
        for (int at = 0; at < corners.length; at += 3) {
            Vector3dc a = mesh.vertex(corners[at]);
            Vector3d wound = mesh.vertex(corners[at + 1])
                    .sub(a, new Vector3d())
                    .cross(mesh.vertex(corners[at + 2]).sub(a, new Vector3d()))
                    .normalize();
            assertThat(wound.dot(
                            a.sub(BASE.lerp(TOP, solid instanceof Sphere ? 0 : 0.5, new Vector3d()), new Vector3d())))
                    .isPositive();
            assertThat(wound.dot(normals[3 * at], normals[3 * at + 1], normals[3 * at + 2]))
                    .isGreaterThan(0.99);
        }
    }

    @Test
    void slopingHeightGridHasTheAreaOfItsPlane() {
        HeightGrid grid = Shapes.heightGrid(3, 4, 1, new double[] {0, 3, 6, 0, 3, 6});
        assertThat(grid.mesh().area()).isCloseTo(10, within(1e-9));
        assertThat(grid.bounds()).isEqualTo(Bounds.of(new Vector3d(), new Vector3d(8, 1, 6)));
    }

    @Test
    void circleClosesInItsPlane() {
        Vector3d normal = TOP.sub(BASE, new Vector3d());
        List<Vector3dc> points = points(Shapes.circle(BASE, normal, 2));
        assertThat(points).endsWith(points.get(0)).allSatisfy(point -> {
            assertThat(point.distance(BASE)).isCloseTo(2, within(1e-6));
            assertThat(point.dot(normal)).isCloseTo(BASE.dot(normal), within(1e-5));
        });
        assertThat(length(points)).isCloseTo(4 * Math.PI, withinPercentage(0.02));
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 180, 350, -10, -270})
    void arcRunsThroughItsMiddlePoint(double degrees) {
        DoubleFunction<Vector3d> at = share -> new Vector3d(2, 0, 0)
                .rotateZ(Math.toRadians(share * degrees))
                .rotateX(1)
                .add(BASE);
        Arc arc = Shapes.arc(at.apply(0), at.apply(0.3), at.apply(1));
        List<Vector3dc> points = points(arc);
        assertThat(arc.center().distance(BASE)).isLessThan(1e-9);
        assertThat(points.get(points.size() - 1).distance(at.apply(1))).isLessThan(1e-6);
        assertThat(points).anyMatch(point -> point.distance(at.apply(0.3)) < 0.05);
        assertThat(length(points)).isCloseTo(2 * Math.toRadians(Math.abs(degrees)), withinPercentage(0.02));
    }

    @Test
    void ellipseKeepsTheSumOfItsFocalDistances() {
        assertThat(points(Shapes.ellipse(new Vector3d(), new Vector3d(5, 0, 0), new Vector3d(0, 0, 3))))
                .hasSizeGreaterThan(100)
                .allMatch(point -> Math.abs(point.distance(4, 0, 0) + point.distance(-4, 0, 0) - 10) < 1e-5);
    }

    @Test
    void nurbsCircleIsRound() {
        List<Vector3d> controls = IntStream.range(0, 9)
                .mapToObj(i -> new Vector3d(i % 2 == 0 ? 1 : Math.sqrt(2), 0, 0).rotateZ(i * Math.PI / 4))
                .toList();
        double[] weights = IntStream.range(0, 9)
                .mapToDouble(i -> i % 2 == 0 ? 1 : Math.sqrt(0.5))
                .toArray();
        List<Vector3dc> points =
                points(Shapes.nurbs(2, controls, weights, new double[] {0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4}));
        assertThat(points).allMatch(point -> Math.abs(point.length() - 1) < 1e-6);
        assertThat(length(points)).isCloseTo(2 * Math.PI, withinPercentage(0.02));
    }

    @Test
    void splineOfThreePointsIsAParabola() {
        List<Vector3dc> points =
                points(Shapes.nurbs(2, List.of(new Vector3d(-1, 1, 0), new Vector3d(0, -1, 0), new Vector3d(1, 1, 0))));
        assertThat(points)
                .startsWith(new Vector3d(-1, 1, 0))
                .endsWith(new Vector3d(1, 1, 0))
                .hasSizeGreaterThan(20)
                .allMatch(point -> Math.abs(point.y() - point.x() * point.x()) < 1e-6);
    }

    private static List<Vector3dc> points(Curve curve) {
        return curve.polyline().strip(0);
    }

    private static double length(List<Vector3dc> points) {
        return IntStream.range(1, points.size())
                .mapToDouble(i -> points.get(i).distance(points.get(i - 1)))
                .sum();
    }
}
