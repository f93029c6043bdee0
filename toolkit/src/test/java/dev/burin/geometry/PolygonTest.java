package dev.burin.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PolygonTest {
    private static final String FRAME = "0 0 10 0 10 10 0 10";

    static Stream<Arguments> outlines() {
        return Stream.of(
                Arguments.of("concave", 14, 24, List.of("0 0 5 0 5 4 4 4 4 1 2 1 2 4 0 4")),
                Arguments.of("collinear points", 9, 12, List.of("0 0 1 0 2 0 3 0 3 1 3 3 2 3 1 3 0 3 0 2 0 1")),
                Arguments.of("repeated points", 100, 40, List.of("0 0 10 0 10 0 10 10 0 10 0 0")),
                Arguments.of(
                        "level holes", 88, 64, List.of(FRAME, "1 4 3 4 3 6 1 6", "4 4 4 6 6 6 6 4", "7 4 9 4 9 6 7 6")),
                Arguments.of("bridged hole", 96, 48, List.of("0 0 4 4 4 6 6 6 6 4 4 4 0 0 10 0 10 10 0 10")),
                Arguments.of(
                        "holes touching at a corner", 92, 56, List.of(FRAME, "2 2 4 2 4 4 2 4", "4 4 6 4 6 6 4 6")),
                Arguments.of("holes sharing a side", 92, 52, List.of(FRAME, "2 2 4 2 4 4 2 4", "4 2 6 2 6 4 4 4")),
                Arguments.of("hole touching a side", 88, 56, List.of(FRAME, "5 0 8 4 2 4")),
                Arguments.of("hole touching a hole's side", 82, 70, List.of(FRAME, "1 1 7 1 7 2 1 2", "5 2 8 6 2 6")),
                Arguments.of("outline touching itself", 8, 16, List.of("0 0 2 0 2 2 4 2 4 4 2 4 2 2 0 2")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("outlines")
    void isCoveredOnceWithNoCracksInAnyPlane(String name, double area, double perimeter, List<String> loops) {
        for (int turn = 0; turn < 100; turn++) {
            // Half of the turns are exact quarter turns; the rest leave points only nearly in line.
            Matrix4d placement = turn < 12
                    ? quarterTurns(turn)
                    : new Matrix4d().translation(3, 2, 1).rotateXYZ(turn, 2.0 * turn, 0.3 * turn);
            List<List<Vector3d>> placed =
                    loops.stream().map(loop -> parse(loop, placement)).toList();
            assertCovers(
                    name + ", turn " + turn,
                    Shapes.polygon(placed.get(0), placed.subList(1, placed.size())),
                    area,
                    perimeter);
        }
    }

    @Test
    void randomPlatesWithRowsOfHolesAreCovered() {
        var random = new Random(5);
        for (int trial = 0; trial < 200; trial++) {
            List<Vector3d> outline = star(random, 0, 0, 20, 12 + random.nextInt(30));
            List<List<Vector3d>> holes = IntStream.range(0, 9)
                    .filter(i -> random.nextBoolean())
                    .mapToObj(i -> star(random, 4 * (i % 3) - 4, 4 * (i / 3) - 4, 1.9, 3 + random.nextInt(8)))
                    .toList();
            double area = area(outline)
                    - holes.stream().mapToDouble(PolygonTest::area).sum();
            double perimeter = perimeter(outline)
                    + holes.stream().mapToDouble(PolygonTest::perimeter).sum();
            assertCovers("trial " + trial, Shapes.polygon(outline, holes), area, perimeter);
        }
    }

    // A T-junction leaves sides without a neighbour, and so lengthens the boundary.
    private static void assertCovers(String name, Polygon polygon, double area, double perimeter) {
        Mesh mesh = polygon.mesh();
        double drawn = 0;
        for (Mesh.Edge edge : mesh.edges()) {
            int[] chain = edge.vertices();
            drawn += IntStream.range(1, chain.length)
                    .mapToDouble(i -> mesh.vertex(chain[i]).distance(mesh.vertex(chain[i - 1])))
                    .sum();
        }
        assertThat(mesh.area()).as(name).isCloseTo(area, withinPercentage(0.001));
        assertThat(drawn).as(name).isCloseTo(perimeter, withinPercentage(0.001));
    }

    private static Matrix4d quarterTurns(int turn) {
        var matrix = new Matrix4d();
        for (int i = 0; i < turn; i++) {
            matrix.mul(i % 4 == 3 ? new Matrix4d().mapYZX() : new Matrix4d().mapYnXZ());
        }
        return matrix;
    }

    private static List<Vector3d> parse(String loop, Matrix4dc placement) {
        double[] xy = Pattern.compile(" ")
                .splitAsStream(loop)
                .mapToDouble(Double::parseDouble)
                .toArray();
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> placement.transformPosition(new Vector3d(xy[2 * i], xy[2 * i + 1], 0)))
                .toList();
    }

    private static List<Vector3d> star(Random random, int x, int y, double radius, int points) {
        return IntStream.range(0, points)
                .mapToObj(i -> new Vector3d(radius * random.nextDouble(0.5, 1), 0, 0)
                        .rotateZ(2 * Math.PI * i / points)
                        .add(x, y, 0))
                .toList();
    }

    private static double area(List<Vector3d> loop) {
        return IntStream.range(0, loop.size())
                .mapToDouble(i -> loop.get(i).cross(loop.get((i + 1) % loop.size()), new Vector3d()).z / 2)
                .sum();
    }

    private static double perimeter(List<Vector3d> loop) {
        return IntStream.range(0, loop.size())
                .mapToDouble(i -> loop.get(i).distance(loop.get((i + 1) % loop.size())))
                .sum();
    }
}
