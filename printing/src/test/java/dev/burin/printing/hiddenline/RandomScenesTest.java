package dev.burin.printing.hiddenline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.scene.Projection;
import dev.burin.scene.RenderStyle;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares hidden lines with ray casting, in both directions. */
class RandomScenesTest {
    private static final int SAMPLES = 400;
    private static final double NEAR = 0.05;

    static Stream<Arguments> scenes() {
        return IntStream.range(0, 18)
                .mapToObj(seed -> Arguments.of(
                        seed, seed % 3 == 0 ? Projection.PARALLEL : Projection.PERSPECTIVE, seed % 3 == 2));
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void everyVisiblePointIsDrawnAndEveryStrokeIsVisible(int seed, Projection projection, boolean fromWithin) {
        var random = new Random(seed);
        BruteForce scene = BruteForce.random(random, projection, fromWithin);
        List<PageLine> lines = HiddenLines.of(scene.view.snapshot()).solve();
        List<BruteForce.Edge> wanted = new ArrayList<>(scene.edges());
        wanted.addAll(scene.curves());
        List<BruteForce.Edge> allowed = new ArrayList<>(wanted);
        wanted.addAll(scene.crossings(Math.cos(Math.toRadians(11))));
        allowed.addAll(scene.crossings(1));

        List<Vector3d> visible =
                pointsOf(wanted, scene, random).filter(scene::isVisible).toList();
        assertThat(visible)
                .isNotEmpty()
                .allSatisfy(
                        point -> assertThat(distance(scene.pixel(point), lines)).isLessThan(NEAR));
        // A curve may sink a third of a pixel into a face.
        double sunk = 0.31 / scene.view.viewport().pixelsPerUnit();
        for (int i = 0; i < SAMPLES; i++) {
            PageLine line = lines.get(random.nextInt(lines.size()));
            Vector2d at = pointOn(line, random);
            double allowance = line.kind() == PageLine.Kind.CURVE ? sunk : 1e-5;
            assertThat(scene.under(at.x, at.y, allowed, NEAR))
                    .as("%s at %s", line.kind(), at)
                    .anyMatch(point -> scene.isVisible(point, allowance));
        }
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void dashedLinesAreExactlyTheHiddenEdges(int seed, Projection projection, boolean fromWithin) {
        var random = new Random(100 + seed);
        BruteForce scene = BruteForce.random(random, projection, fromWithin);
        scene.view.setStyle(RenderStyle.HIDDEN_DASHED);
        List<PageLine> lines =
                HiddenLines.of(scene.view.snapshot()).withIntersections(false).solve();
        List<PageLine> hidden = lines.stream()
                .filter(line -> line.kind() == PageLine.Kind.HIDDEN)
                .toList();
        List<BruteForce.Edge> edges = scene.edges();

        assertThat(pointsOf(edges, scene, random))
                .isNotEmpty()
                .allSatisfy(
                        point -> assertThat(distance(scene.pixel(point), lines)).isLessThan(0.25));
        for (int i = 0; i < SAMPLES && !hidden.isEmpty(); i++) {
            Vector2d at = pointOn(hidden.get(random.nextInt(hidden.size())), random);
            assertThat(scene.under(at.x, at.y, edges, NEAR)).as("at %s", at).anyMatch(point -> !scene.isVisible(point));
        }
    }

    private static Stream<Vector3d> pointsOf(List<BruteForce.Edge> edges, BruteForce scene, Random random) {
        return Stream.generate(() -> edges.get(random.nextInt(edges.size())).at(random.nextDouble()))
                .limit(50 * SAMPLES)
                .filter(scene::inView)
                .limit(3 * SAMPLES);
    }

    // Away from the ends, where either answer is right.
    private static Vector2d pointOn(PageLine line, Random random) {
        double[] xy = line.points();
        int at = 2 * random.nextInt(xy.length / 2 - 1);
        return new Vector2d(xy[at], xy[at + 1]).lerp(new Vector2d(xy[at + 2], xy[at + 3]), random.nextDouble(0.1, 0.9));
    }

    private static double distance(Vector3dc pixel, List<PageLine> lines) {
        double least = Double.MAX_VALUE;
        for (PageLine line : lines) {
            double[] xy = line.points();
            for (int at = 2; at < xy.length; at += 2) {
                least = Math.min(
                        least, Line2D.ptSegDist(xy[at - 2], xy[at - 1], xy[at], xy[at + 1], pixel.x(), pixel.y()));
            }
        }
        return least;
    }
}
