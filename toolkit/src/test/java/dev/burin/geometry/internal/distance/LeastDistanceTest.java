package dev.burin.geometry.internal.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.Shape;
import dev.burin.geometry.Shapes;
import dev.burin.geometry.internal.Packing;
import dev.burin.geometry.internal.distance.LeastDistance.Gap;
import dev.burin.geometry.internal.distance.LeastDistance.PlacedShape;
import dev.burin.geometry.internal.packed.PackedLines;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.task.Task;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.joml.Intersectiond;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;

class LeastDistanceTest {
    @Test
    void agreesWithBruteForceOnRandomPairsOfEveryKind() {
        var random = new Random(1);
        int crossing = 0;
        for (int round = 0; round < 180; round++) {
            List<PlacedShape> one = body(random, round % 3, 0);
            List<PlacedShape> other = body(random, round / 3 % 3, 6 * random.nextDouble());

            Gap gap = between(one, other);

            assertThat(gap.distance())
                    .as("round %d", round)
                    .isCloseTo(bruteForce(elements(one), elements(other)), within(1e-6));
            assertThat(gap.from().distance(gap.to())).isCloseTo(gap.distance(), within(1e-12));
            assertThat(bruteForce(List.of(List.of(gap.from())), elements(one))).isLessThan(1e-6);
            assertThat(bruteForce(List.of(List.of(gap.to())), elements(other))).isLessThan(1e-6);
            crossing += gap.distance() == 0 ? 1 : 0;
        }
        assertThat(crossing).isBetween(5, 90);
    }

    @Test
    void findsTheMiddlesOfTwoCrossedEdges() {
        Shape cube = Shapes.box(new Vector3d(-1), new Vector3d(1));
        Matrix4d below = new Matrix4d().rotateX(Math.PI / 4);
        Matrix4d above = new Matrix4d().translate(0.25, 0.5, 4).rotateY(Math.PI / 4);

        Gap gap = between(List.of(piece(cube, below)), List.of(piece(cube, above)));

        assertThat(gap.distance()).isCloseTo(4 - 2 * Math.sqrt(2), within(1e-12));
        assertThat(gap.from().distance(0.25, 0, Math.sqrt(2))).isLessThan(1e-12);
    }

    @Test
    void facesThatTouchUnderAnyTurnAreExactlyZeroApart() {
        Shape cube = Shapes.box(new Vector3d(), new Vector3d(0.1)).mesh();
        Matrix4d turn = new Matrix4d().rotateXYZ(0.3, 0.7, 1.1);

        Gap gap = between(List.of(piece(cube, turn)), List.of(piece(cube, new Matrix4d(turn).translate(0.1, 0.02, 0))));

        assertThat(gap.distance()).isZero();
    }

    @Test
    void measuresASmallGapAtSurveyCoordinates() {
        Shape cube = Shapes.box(new Vector3d(), new Vector3d(1));
        Matrix4d site = new Matrix4d().translate(4.5e6, 5.5e6, 300).rotateZ(0.4);

        Gap gap = between(List.of(piece(cube, site)), List.of(piece(cube, new Matrix4d(site).translate(1.001, 0, 0))));

        assertThat(gap.distance()).isCloseTo(0.001, within(1e-8));
    }

    @Test
    void aBallWithinABoxIsMeasuredToItsWall() {
        PlacedShape box = piece(Shapes.box(new Vector3d(-5), new Vector3d(5)), new Matrix4d());
        PlacedShape ball = piece(Shapes.sphere(new Vector3d(0, 0, 1), 2), new Matrix4d());

        assertThat(between(List.of(box), List.of(ball)).distance()).isCloseTo(2, within(1e-6));
    }

    @Test
    void stopsWhenCancelled() throws InterruptedException {
        List<PlacedShape> ball = List.of(piece(Shapes.sphere(new Vector3d(), 2), new Matrix4d()));
        var started = new CountDownLatch(1);
        var cancelled = new CountDownLatch(1);
        Task<Optional<Gap>> task = Task.start(context -> {
            started.countDown();
            cancelled.await();
            return LeastDistance.between(ball, ball, context);
        });
        started.await();
        task.cancel();
        cancelled.countDown();

        assertThatThrownBy(task.future()::join).isInstanceOf(CancellationException.class);
    }

    private static Gap between(List<PlacedShape> one, List<PlacedShape> other) {
        return LeastDistance.between(one, other, TaskContext.unattended()).orElseThrow();
    }

    private static PlacedShape piece(Shape shape, Matrix4dc matrix) {
        return new PlacedShape(Packing.of(shape), Packing.worldFromPacked(shape, matrix));
    }

    /** Returns sheared and perhaps mirrored pieces: of triangles, of a polyline or of points. */
    private static List<PlacedShape> body(Random random, int kind, double x) {
        List<PlacedShape> pieces = new ArrayList<>();
        for (int count = 1 + random.nextInt(2); count > 0; count--) {
            double[] xyz = random.doubles(3 * 33, -0.4, 0.4).toArray();
            for (int at = 3; at < xyz.length; at++) {
                xyz[at] += xyz[at - 3];
            }
            Shape shape = List.of(
                            Mesh.of(xyz, IntStream.range(0, 33).toArray()),
                            Shapes.polylines(List.of(Arrays.copyOf(xyz, 30), Arrays.copyOfRange(xyz, 30, 99))),
                            Shapes.points(xyz))
                    .get(kind);
            Matrix4d matrix = new Matrix4d()
                    .translate(x * random.nextDouble(), 0, 0)
                    .rotateXYZ(random.nextDouble(6), random.nextDouble(6), 0)
                    .scale(random.nextBoolean() ? 2 : -1, random.nextDouble(0.5, 2), 1)
                    .rotateXYZ(0, random.nextDouble(6), random.nextDouble(6));
            pieces.add(piece(shape, matrix));
        }
        return pieces;
    }

    private static List<List<Vector3dc>> elements(List<PlacedShape> body) {
        List<List<Vector3dc>> elements = new ArrayList<>();
        for (PlacedShape piece : body) {
            IntFunction<Vector3dc> world = vertex -> piece.worldFromPacked()
                    .transformPosition(piece.packed().vertices().offset(vertex, new Vector3d()));
            for (int i = 0; i < piece.packed().elementCount(); i++) {
                int[] vertices = piece.packed() instanceof PackedMesh mesh
                        ? Arrays.copyOfRange(mesh.corners(), 3 * i, 3 * i + 3)
                        : piece.packed() instanceof PackedLines lines && lines.continuesAt(i)
                                ? new int[] {i, i + 1}
                                : new int[] {i};
                elements.add(Arrays.stream(vertices).mapToObj(world).toList());
            }
        }
        return elements;
    }

    private static double bruteForce(List<List<Vector3dc>> one, List<List<Vector3dc>> other) {
        double least = Double.POSITIVE_INFINITY;
        for (List<Vector3dc> a : one) {
            for (List<Vector3dc> b : other) {
                // No element here is anywhere near this long.
                if (a.get(0).distance(b.get(0)) < least + 6) {
                    least = Math.min(least, Math.min(alongSides(a, b, least), alongSides(b, a, least)));
                }
            }
        }
        return least;
    }

    /** The distance to a convex set is convex along a side, so a ternary search finds its least value. */
    private static double alongSides(List<Vector3dc> sides, List<Vector3dc> target, double known) {
        double least = known;
        for (int i = 0; i < sides.size(); i++) {
            Vector3dc from = sides.get(i);
            Vector3dc to = sides.get((i + 1) % sides.size());
            DoubleUnaryOperator at = t -> pointTo(from.lerp(to, t, new Vector3d()), target);
            double low = 0;
            double high = 1;
            while (high - low > 1e-8 && at.applyAsDouble(low) - (high - low) * from.distance(to) < least) {
                double third = (high - low) / 3;
                if (at.applyAsDouble(low + third) < at.applyAsDouble(high - third)) {
                    high -= third;
                } else {
                    low += third;
                }
            }
            least = Math.min(least, at.applyAsDouble(low));
        }
        return least;
    }

    private static double pointTo(Vector3dc p, List<Vector3dc> target) {
        Vector3dc a = target.get(0);
        Vector3dc b = target.get(target.size() - 1);
        var nearest = new Vector3d(a);
        if (target.size() == 3) {
            Vector3dc c = target.get(1);
            Intersectiond.findClosestPointOnTriangle(
                    a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z(), p.x(), p.y(), p.z(), nearest);
        } else if (target.size() == 2) {
            Intersectiond.findClosestPointOnLineSegment(
                    a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), p.x(), p.y(), p.z(), nearest);
        }
        return nearest.distance(p);
    }
}
