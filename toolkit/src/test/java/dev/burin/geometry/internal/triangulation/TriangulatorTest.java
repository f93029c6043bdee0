package dev.burin.geometry.internal.triangulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.task.TaskContext;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class TriangulatorTest {
    @Test
    void turnHasTheSignOfExactArithmetic() {
        var random = new Random(1);
        for (int round = 0; round < 5000; round++) {
            double slope = round % 2 == 0 ? 1 : random.nextDouble();
            double[] xy = random.doubles(6, -50, 50).toArray();
            IntStream.range(0, 3).forEach(i -> xy[2 * i + 1] = slope * xy[2 * i]);

            assertThat((int) Math.signum(Predicates.turn(xy, 0, 1, 2))).isEqualTo(exactSign(xy, 0, 1, 2));
        }
    }

    @Test
    void longRunsOfPointsNearlyInLineAreAllUsed() {
        for (int round = 0; round < 40; round++) {
            var xy = new DoubleList();
            addSquare(xy, 0, 0, 10, 50, 0.3 * round);
            addSquare(xy, 1, 1, 3, 20, 0.3 * round);
            addSquare(xy, 5, 1, 3, 20, 0.3 * round);

            assertTiles(xy.toArray(), new int[] {0, 200, 280});
        }
    }

    @Test
    void loopsThatShareACornerUseItsFirstNumber() {
        double[] xy = {0, 0, 9, 0, 9, 9, 0, 9, 0, 0, 4, 1, 1, 4, 4, 1, 7, 2, 5, 5};

        int[] corners = Triangulator.triangulate2d(xy, new int[] {0, 4, 7}).orElseThrow();

        assertThat(corners).containsOnly(0, 1, 2, 3, 5, 6, 8, 9);
        assertTiles(xy, new int[] {0, 4, 7});
    }

    @Test
    void randomLoopsAreTiledUnlessTwoOfTheirSidesCross() {
        var random = new Random(2);
        int tiled = 0;
        for (int round = 0; round < 10_000; round++) {
            int[] starts = round % 2 == 0 ? new int[] {0} : new int[] {0, 4};
            double[] xy = random.ints(14, 0, 3 + round % 5).asDoubleStream().toArray();

            if (Triangulator.triangulate2d(xy, starts).isEmpty()) {
                assertThat(crossings(xy, starts)).isNotEmpty();
            } else {
                // Sides may still cross at a point of the loops, where each counts as two.
                assertThat(crossings(xy, starts))
                        .allMatch(pair -> IntStream.range(0, xy.length / 2)
                                .anyMatch(point -> isOn(xy, pair.get(0), point) && isOn(xy, pair.get(1), point)));
                assertTiles(xy, starts);
                tiled++;
            }
        }
        assertThat(tiled).isGreaterThan(500);
    }

    @Test
    void aCombWithAHundredThousandTeethIsTriangulated() {
        int count = 200_001;
        var xy = new double[2 * count + 4];
        for (int i = 0; i < count; i++) {
            xy[2 * i] = i;
            xy[2 * i + 1] = i % 2 == 0 ? 1e6 + i : 1e6 - i;
        }
        xy[2 * count] = count;

        assertThat(Triangulator.triangulate2d(xy, new int[] {0}).orElseThrow().length)
                .isEqualTo(3 * count);
    }

    @Test
    void sidesThatAllButCoincideAreUncrossed() {
        var random = new Random(3);
        for (int round = 0; round < 100; round++) {
            var overlay = new Overlay();
            double noise = Math.pow(10, -7 - round % 9);
            for (int copy = 0; copy < 8; copy++) {
                var xy = new DoubleList();
                addSquare(xy, 1000 * (round % 2), 0, 2, 3, round);
                overlay.addLoop(
                        Arrays.stream(xy.toArray())
                                .map(value -> value + noise * random.nextGaussian())
                                .toArray(),
                        false);
            }

            assertThat(overlay.triangulate((winding, covers) -> winding != 0, TaskContext.unattended())
                            .area())
                    .isCloseTo(4, within(1e-5));
        }
    }

    @Test
    void aSmallKnotInAnOutlineCostsOnlyItsOwnArea() {
        double[] xyz = {0, 0, 0, 10.01, 0, 0, 10, -0.01, 0, 10, 10, 0, 5, 5, 0, 0, 10, 0};

        int[] corners = Triangulator.triangulate(xyz, new int[0]);

        assertThat(Mesh.of(xyz, corners).area()).isCloseTo(75, within(0.2));
    }

    @Test
    void aTwistedQuadrilateralKeepsItsFourSides() {
        double[] xyz = {0, 0, 0, 4, 0, 0, 1, 1, 0.1, 2, 1, 0};

        assertThat(Triangulator.triangulate(xyz, new int[0])).containsExactly(0, 1, 2, 0, 2, 3);
    }

    /** Anticlockwise triangles that use no side twice, and whose free sides are the loops', tile the region. */
    private static void assertTiles(double[] xy, int[] starts) {
        int[] corners = Triangulator.triangulate2d(xy, starts).orElseThrow();
        Set<List<Integer>> directed = new HashSet<>();
        Set<Set<Integer>> free = new HashSet<>();
        for (int i = 0; i < corners.length; i++) {
            int next = corners[i % 3 == 2 ? i - 2 : i + 1];
            assertThat(exactSign(xy, corners[i], next, corners[i % 3 == 0 ? i + 2 : i - 1]))
                    .isOne();
            assertThat(directed.add(List.of(corners[i], next))).isTrue();
            toggle(free, corners[i], next);
        }
        for (int[] side : sides(xy, starts)) {
            List<Integer> along = IntStream.range(0, xy.length / 2)
                    .filter(point -> point == firstAt(xy, point) && isOn(xy, side, point))
                    .boxed()
                    .sorted(Comparator.<Integer>comparingDouble(point -> xy[2 * point])
                            .thenComparingDouble(point -> xy[2 * point + 1]))
                    .toList();
            IntStream.range(1, along.size()).forEach(i -> toggle(free, along.get(i - 1), along.get(i)));
        }
        assertThat(free).as(Arrays.toString(xy)).isEmpty();
    }

    private static void toggle(Set<Set<Integer>> sides, int a, int b) {
        if (!sides.remove(Set.of(a, b))) {
            sides.add(Set.of(a, b));
        }
    }

    private static int firstAt(double[] xy, int point) {
        int first = 0;
        while (xy[2 * first] != xy[2 * point] || xy[2 * first + 1] != xy[2 * point + 1]) {
            first++;
        }
        return first;
    }

    private static boolean isOn(double[] xy, int[] side, int point) {
        return (xy[2 * point] - xy[2 * side[0]]) * (xy[2 * point] - xy[2 * side[1]]) <= 0
                && (xy[2 * point + 1] - xy[2 * side[0] + 1]) * (xy[2 * point + 1] - xy[2 * side[1] + 1]) <= 0
                && exactSign(xy, side[0], side[1], point) == 0;
    }

    private static List<List<int[]>> crossings(double[] xy, int[] starts) {
        List<int[]> sides = sides(xy, starts);
        return sides.stream()
                .flatMap(a -> sides.stream()
                        .filter(b -> straddles(xy, a, b) && straddles(xy, b, a))
                        .map(b -> List.of(a, b)))
                .toList();
    }

    private static boolean straddles(double[] xy, int[] side, int[] line) {
        return exactSign(xy, line[0], line[1], side[0]) * exactSign(xy, line[0], line[1], side[1]) < 0;
    }

    private static List<int[]> sides(double[] xy, int[] starts) {
        List<int[]> sides = new ArrayList<>();
        for (int loop = 0; loop < starts.length; loop++) {
            int end = loop + 1 < starts.length ? starts[loop + 1] : xy.length / 2;
            for (int point = starts[loop]; point < end; point++) {
                sides.add(new int[] {point, point + 1 < end ? point + 1 : starts[loop]});
            }
        }
        return sides;
    }

    private static int exactSign(double[] xy, int a, int b, int c) {
        return difference(xy, 2 * b, 2 * a)
                .multiply(difference(xy, 2 * c + 1, 2 * a + 1))
                .compareTo(difference(xy, 2 * b + 1, 2 * a + 1).multiply(difference(xy, 2 * c, 2 * a)));
    }

    private static BigDecimal difference(double[] xy, int one, int other) {
        return new BigDecimal(xy[one]).subtract(new BigDecimal(xy[other]));
    }

    /** Adds a square with so many points to a side, turned about the origin. */
    private static void addSquare(DoubleList xy, double x, double y, double size, int points, double radians) {
        for (int i = 0; i < 4 * points; i++) {
            double along = size * (i % points) / points;
            double[] us = {along, size, size - along, 0};
            var point = new Vector3d(x + us[i / points], y + us[(i / points + 3) % 4], 0).rotateZ(radians);
            xy.add(point.x);
            xy.add(point.y);
        }
    }
}
