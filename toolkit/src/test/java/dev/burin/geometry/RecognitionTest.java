package dev.burin.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.burin.geometry.Mesh.EdgeKind;
import dev.burin.geometry.exact.CircularCurve;
import dev.burin.geometry.exact.ConicalSurface;
import dev.burin.geometry.exact.CylindricalSurface;
import dev.burin.geometry.exact.EllipticCurve;
import dev.burin.geometry.exact.LinearCurve;
import dev.burin.geometry.exact.SphericalSurface;
import dev.burin.geometry.exact.ToroidalSurface;
import dev.burin.geometry.exact.TrimmedCurve;
import dev.burin.geometry.internal.Packing;
import dev.burin.geometry.internal.Recognition;
import dev.burin.io.Exporter;
import dev.burin.io.Importer;
import dev.burin.scene.Document;
import dev.burin.scene.Segment;
import dev.burin.task.TaskContext;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecognitionTest {
    /** Returns the first letters of the surfaces' kinds in order, with F for free-form and K for a cone. */
    private static String kinds(Mesh mesh) {
        return mesh.recognized().faces().stream()
                .map(face -> face.surface()
                        .map(each -> each instanceof ConicalSurface
                                ? "K"
                                : each.getClass().getSimpleName().substring(0, 1))
                        .orElse("F"))
                .sorted()
                .collect(Collectors.joining());
    }

    private static <T> List<T> surfaces(Mesh mesh, Class<T> type) {
        return mesh.recognized().faces().stream()
                .flatMap(face -> face.surface().stream())
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private static <T> List<T> curves(Mesh mesh, Class<T> type) {
        return mesh.recognized().edges().stream()
                .flatMap(edge -> edge.curve().stream())
                .map(TrimmedCurve::basis)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private static long count(Mesh mesh, EdgeKind kind) {
        return mesh.recognized().edges().stream()
                .filter(edge -> edge.kind() == kind)
                .count();
    }

    private static Sweep tube(int sides) {
        return Sweep.of(5, 0, 12, 0, 12, 50, 5, 50).turned(sides);
    }

    /** A pin with a drilled end, a filleted shoulder and a domed tip. */
    private static Sweep pin(int sides, int steps) {
        return Sweep.of(0, 7, 3, 5, 3, 0, 14, 0, 14, 9)
                .arc(8, 11, 2, 270, 180, steps)
                .arc(0, 30, 6, 0, 90, steps)
                .turned(sides);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 8, 15, 28})
    void shallowRampGetsItsEdge(double degrees) {
        Mesh wedge = Sweep.of(0, 0, 60, 0, 60, 20 - 24 * Math.tan(Math.toRadians(degrees)), 36, 20, 0, 20)
                .extruded(30)
                .mesh();

        assertThat(wedge.faces()).hasSize(6);
        assertThat(kinds(wedge)).isEqualTo("PPPPPPP");
        assertThat(count(wedge, EdgeKind.SHARP)).isEqualTo(15);
        assertThat(curves(wedge, LinearCurve.class)).hasSize(15);
    }

    @Test
    void twoLikeRampsAreNotAnArc() {
        assertThat(kinds(Sweep.of(0, 0, 70, 0, 70, 15, 50, 20, 20, 20, 0, 15)
                        .extruded(30)
                        .mesh()))
                .isEqualTo("P".repeat(8));
        assertThat(kinds(Sweep.of(0, 0, 70, 0, 70, 15, 35, 20, 0, 15)
                        .extruded(30)
                        .mesh()))
                .isEqualTo("P".repeat(7));
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 20, 360})
    void tubeIsTwoCylindersWhoseRimsAreTheirCircles(int sides) {
        Mesh tube = tube(sides).mesh();

        assertThat(kinds(tube)).isEqualTo("CCPP");
        List<Double> radii = surfaces(tube, CylindricalSurface.class).stream()
                .map(CylindricalSurface::radius)
                .sorted()
                .toList();
        assertThat(radii.get(0)).isCloseTo(5, within(1e-6));
        assertThat(radii.get(1)).isCloseTo(12, within(1e-6));
        assertThat(tube.recognized().edges()).hasSize(4);
        assertThat(curves(tube, CircularCurve.class)).hasSize(4).allSatisfy(rim -> {
            assertThat(radii).contains(rim.radius());
            assertThat(Math.abs(rim.position().zAxis().z())).isEqualTo(1);
        });
    }

    @Test
    void hexagonStaysAHexagon() {
        assertThat(kinds(tube(6).mesh())).isEqualTo("P".repeat(14));
    }

    @ParameterizedTest
    @ValueSource(doubles = {14, 50})
    void leadInsAtBothEndsAreConesAndNoBarrel(double length) {
        double end = 12 - 4 * Math.tan(Math.toRadians(18));
        Mesh shaft = Sweep.of(0, 0, end, 0, 12, 4, 12, length - 4, end, length, 0, length)
                .turned(20)
                .mesh();

        assertThat(kinds(shaft)).isEqualTo("CKKPP");
        assertThat(count(shaft, EdgeKind.SHARP)).isEqualTo(4);
        assertThat(surfaces(shaft, ConicalSurface.class))
                .allSatisfy(cone -> assertThat(cone.halfAngle()).isCloseTo(18, within(1e-4)));
    }

    @Test
    void everyKindIsFoundHoweverThePartIsPlacedAndRounded() {
        List<DoubleUnaryOperator> roundings = List.of(
                value -> (float) value,
                value -> new BigDecimal(value).round(new MathContext(6)).doubleValue(),
                value -> Math.rint(value * 1000) / 1000);
        var random = new Random(15);
        for (int trial = 0; trial < 60; trial++) {
            Matrix4d placement = new Matrix4d()
                    .translate(40 * random.nextDouble(), -40 * random.nextDouble(), 9)
                    .rotateXYZ(random.nextDouble(6), random.nextDouble(6), random.nextDouble(6));
            Mesh pin = pin(16 + random.nextInt(50), 4 + random.nextInt(8))
                    .moved(placement::transformPosition)
                    .mesh(roundings.get(trial % 3));
            double error = trial % 3 == 2 ? 5e-3 : 5e-4;

            assertThat(kinds(pin)).as("trial %d", trial).isEqualTo("CCCKPPST");
            assertThat(surfaces(pin, SphericalSurface.class).get(0).radius()).isCloseTo(6, within(error));
            ToroidalSurface fillet = surfaces(pin, ToroidalSurface.class).get(0);
            assertThat(fillet.minorRadius()).isCloseTo(2, within(error));
            assertThat(fillet.majorRadius()).isCloseTo(8, within(error));
            assertThat(count(pin, EdgeKind.TANGENT)).as("trial %d", trial).isEqualTo(3);
            assertThat(curves(pin, CircularCurve.class)).as("trial %d", trial).hasSize(7);
            assertThat(pin.recognized().faces())
                    .allSatisfy(face -> assertThat(face.deviation()).isStrictlyBetween(0.0, error));
        }
    }

    @Test
    void normalsFollowTheSurface() {
        Mesh ball = Sweep.of().arc(0, 0, 9, -90, 90, 9).turned(15).mesh().recognized();

        assertThat(kinds(ball)).isEqualTo("S");
        assertThat(ball.edges()).isEmpty();
        float[] normals = ball.normals();
        int[] corners = ball.triangles();
        for (int corner = 0; corner < corners.length; corner++) {
            var normal = new Vector3d(normals[3 * corner], normals[3 * corner + 1], normals[3 * corner + 2]);
            assertThat(normal.mul(9).distance(ball.vertex(corners[corner]))).isLessThan(0.01);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 8})
    void roundedPlateHasLinesAndArcsThatMeetEndToEnd(int steps) {
        Mesh plate = Sweep.of()
                .arc(30, 20, 4, 0, 90, steps)
                .arc(-30, 20, 4, 90, 180, steps)
                .arc(-30, -20, 4, 180, 270, steps)
                .arc(30, -20, 4, 270, 360, steps)
                .extruded(5)
                .moved(point -> point.rotateX(0.3).rotateZ(1))
                .mesh()
                .recognized();

        assertThat(kinds(plate)).isEqualTo("CCCCPPPPPP");
        assertThat(count(plate, EdgeKind.TANGENT)).isEqualTo(8);
        assertThat(curves(plate, CircularCurve.class)).hasSize(8);
        assertThat(curves(plate, LinearCurve.class)).hasSize(16);
        var ends = new Vector3dc[plate.vertexCount()];
        for (Mesh.Edge edge : plate.edges()) {
            for (int end = 0; end < 2; end++) {
                int vertex = edge.vertices()[end * (edge.vertices().length - 1)];
                Vector3dc point = edge.curve().orElseThrow().point(end);
                assertThat(point.distance(plate.vertex(vertex))).isLessThan(1e-4);
                assertThat(point.distance(ends[vertex] == null ? point : ends[vertex]))
                        .isLessThan(1e-12);
                ends[vertex] = point;
            }
        }
    }

    @Test
    void rodCutAslantAtBothEndsEndsInEllipses() {
        Mesh rod = Sweep.of(0, 0, 4, 0, 4, 30, 0, 30)
                .turned(24)
                .moved(point -> point.add(0, 0, point.z > 0 ? 0.75 * point.x : -0.75 * point.y))
                .mesh();

        assertThat(kinds(rod)).isEqualTo("CPP");
        assertThat(curves(rod, EllipticCurve.class)).hasSize(2).allSatisfy(ellipse -> {
            assertThat(ellipse.xRadius()).isCloseTo(5, within(1e-5));
            assertThat(ellipse.yRadius()).isCloseTo(4, within(1e-5));
        });
    }

    @Test
    void shallowFlatIsNotAFacetOfItsShaft() {
        assertThat(kinds(Sweep.of().arc(0, 0, 10, 14, 346, 83).extruded(20).mesh()))
                .isEqualTo("CPPP");
    }

    @Test
    void verticesThatWereAddedToFacetsDoNotHideTheSurface() {
        Mesh tube = tube(24).subdivided().mesh();

        assertThat(kinds(tube)).isEqualTo("CCPP");
        assertThat(curves(tube, CircularCurve.class)).hasSize(4);
    }

    @Test
    void rimWithVerticesOnItsChordsIsStillACircle() {
        // Every other vertex of each rim is the middle of a chord, and not the same ones on both.
        Mesh rod = Sweep.of(0, 0, 10, 0, 10, 8, 0, 8)
                .turned(48)
                .moved(point -> {
                    long step = Math.round(Math.atan2(point.y, point.x) * 24 / Math.PI) + (point.z > 0 ? 1 : 0);
                    double scale = step % 2 == 0 ? 1 : Math.cos(Math.PI / 24);
                    return point.mul(scale, scale, 1);
                })
                .mesh();

        assertThat(kinds(rod)).isEqualTo("CPP");
        assertThat(curves(rod, CircularCurve.class))
                .hasSize(2)
                .allSatisfy(rim -> assertThat(rim.radius()).isCloseTo(10, within(1e-5)));
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 30, 200})
    void freeFormProfilesStayWhole(int steps) {
        Sweep vase = Sweep.of(0, 0);
        Sweep cam = Sweep.of(0, 0);
        for (int i = 0; i <= steps; i++) {
            double t = (double) i / steps;
            vase.to(20 + 4 * Math.sin(5 * t), 50 * t);
            cam.to(40 * Math.cos(1.5 * t), 25 * Math.sin(1.5 * t));
        }

        assertThat(kinds(vase.to(0, 50).turned(32).mesh())).isEqualTo("FPP");
        assertThat(kinds(cam.extruded(10).mesh())).isEqualTo("FPPPP");
    }

    @ParameterizedTest
    @ValueSource(ints = {25, 60, 150})
    void evenlySampledCurvesAreNotChainsOfArcs(int steps) {
        Sweep oval = Sweep.sheet(
                2 * steps,
                1,
                (i, j) -> new Vector3d(1, 0, j).rotateZ(3.0 * i / steps).mul(30, 26, 10));
        Sweep cubic = Sweep.sheet(
                steps, 1, (i, j) -> new Vector3d(60.0 * i / steps, Math.pow(3.0 * i / steps - 1, 3), 30 * j));

        assertThat(kinds(oval.mesh())).isEqualTo("F");
        assertThat(kinds(cubic.mesh())).isEqualTo("F");
    }

    @Test
    void facetsThatWereTrimmedToFiveCornersAreStillOneCurve() {
        IntFunction<Vector3d> oval =
                i -> new Vector3d(1, 0, 0).rotateZ(0.25 * i).mul(9, 5, 0);
        Sweep wall = Sweep.sheet(
                20,
                1,
                (i, j) -> oval.apply(i / 2)
                        .lerp(oval.apply(i / 2 + 1), 0.5 * (i % 2))
                        .add(0, 0, j * (20 + i % 2)));

        assertThat(kinds(wall.mesh())).isEqualTo("F");
    }

    @Test
    void cylinderLeavesTheFirstFacetsOfATangentSphereToIt() {
        // A fillet that ends in a sphere, whose first row is so narrow that it is all but on the fillet.
        Sweep corner = Sweep.sheet(
                9,
                8,
                (i, j) -> new Vector3d(2.5, 0, 0)
                        .rotateY(-Math.toRadians(i <= 1 ? 0 : i == 2 ? 1.5 + 0.3 * (j % 3) : 11.0 * (i - 2)))
                        .rotateZ(Math.toRadians(-11.25 * j))
                        .add(0, 0, i == 0 ? -120 : 0));

        assertThat(kinds(corner.mesh())).isEqualTo("CS");
        assertThat(corner.mesh().recognized().faceOf(0).orElseThrow().triangles())
                .hasSize(16);
    }

    @Test
    void bumpThatFadesAwayHasNoRingAroundIt() {
        Sweep bump = Sweep.sheet(
                60, 60, (i, j) -> new Vector3d(i, j, 15 * Math.exp(-Vector2d.distanceSquared(i, j, 30, 30) / 90)));

        assertThat(kinds(bump.mesh())).isEqualTo("F");
    }

    @Test
    void reliefOfFewHeightsHasNoContourLines() {
        Sweep relief = Sweep.sheet(
                80, 80, (i, j) -> new Vector3d(i, j, Math.round(16 * Math.sin(i / 13.0) * Math.cos(j / 17.0)) / 4.0));

        assertThat(count(relief.mesh(), EdgeKind.TANGENT)).isZero();
    }

    /** Open CASCADE samples a gear's flank at other places within it than along its ends. */
    @Test
    void flankWhoseRowsDoNotLineUpStaysWhole() {
        Sweep flank = Sweep.sheet(7, 7, (i, j) -> {
            double roll = 0.15 + 0.05 * (i + (j % 7 == 0 && i % 7 != 0 ? 0.1 : 0));
            return new Vector3d(42, -42 * roll, 10.0 * j).rotateZ(roll);
        });

        assertThat(kinds(flank.mesh())).isEqualTo("F");
    }

    @Test
    void filletWithAnApproximatedEndIsKeptBesideAFreeFormSurface() {
        Sweep blend = Sweep.sheet(28, 1, (i, j) -> {
            double angle = Math.toRadians(7.5 * Math.min(i, 12));
            double run = 0.4 * Math.max(0, i - 12);
            double radius = 3 + (j == 1 && i % 3 == 1 && i < 12 ? 8e-4 : 0);
            return new Vector3d(
                    radius * Math.cos(angle) - run, radius * Math.sin(angle) + 0.005 * run * run * run, 40 * j);
        });

        assertThat(kinds(blend.mesh())).isEqualTo("CF");
        assertThat(surfaces(blend.mesh(), CylindricalSurface.class).get(0).radius())
                .isCloseTo(3, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.02})
    void scanIsLeftAsItWas(double noise) {
        Mesh scan = Sweep.of()
                .arc(0, 0, 30, -90, 90, 40)
                .turned(80)
                .moved(point -> point.mul(1 + 0.1 * Math.sin(point.x / 9 + 1) * Math.cos(point.y / 11 + point.z / 13))
                        .add(noise * Math.sin(1e4 * point.y), noise * Math.sin(1e4 * point.z), 0))
                .mesh();

        assertThat(kinds(scan)).isEqualTo("F");
        assertThat(Packing.of(scan.recognized())).isSameAs(Packing.of(scan));
    }

    @Test
    void resultIsKeptAndSharesTheTrianglesOnAnyNumberOfThreads() {
        Mesh pin = pin(200, 20).mesh();
        Mesh found = pin.recognized();
        Mesh alone = pin(200, 20).mesh().recognized(TaskContext.unattended(Runnable::run));

        assertThat(pin.recognized()).isSameAs(found).isSameAs(found.recognized());
        assertThat(found.triangles()).isEqualTo(pin.triangles());
        assertThat(Packing.of(found).bvh()).isSameAs(Packing.of(pin).bvh());
        assertThat(alone.normals()).isEqualTo(found.normals());
        assertThat(pin.faces()).noneMatch(Mesh.Face::isRecognized);
    }

    @Test
    void facesOfScatteredTrianglesSurviveMovingAndSaving(@TempDir Path folder) throws IOException {
        Mesh plate = Sweep.of().arc(0, 0, 8, 0, 180, 12).extruded(3).mesh().recognized();
        Mesh copy = reopened(plate.transformed(new Matrix4d().scale(-2, 2, 2)), folder);

        assertThat(surfaces(copy, CylindricalSurface.class).get(0).radius()).isCloseTo(16, within(1e-5));
        assertThat(copy.faces()).zipSatisfy(plate.faces(), (face, original) -> {
            assertThat(face.triangles()).isEqualTo(original.triangles());
            assertThat(face.isRecognized()).isTrue();
            assertThat(face.deviation()).isCloseTo(2 * original.deviation(), within(1e-12));
        });
    }

    @Test
    void markSurvivesSavingButNotAStatedCreaseAngle(@TempDir Path folder) throws IOException {
        Mesh marked = reopened(Recognition.request(tube(20).mesh(), 1e-4), folder);

        assertThat(Recognition.tolerance(marked)).isEqualTo(1e-4);
        assertThat(marked.faces()).allMatch(Mesh.Face::isRecognized);
        assertThat(marked.withCreaseAngle(30).faces()).noneMatch(Mesh.Face::isRecognized);
        assertThat(Recognition.isRequested(reopened(tube(20).mesh(), folder))).isFalse();
    }

    @Test
    void faceMayNotRepeatOrShareATriangle() {
        MeshBuilder builder = Mesh.builder()
                .positions(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0})
                .triangles(0, 1, 2, 2, 1, 3)
                .face(1, new int[] {1});

        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.face(2, new int[] {0, 0}))
                .withMessageContaining("twice");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.face(2, new int[] {1, 0}))
                .withMessageContaining("overlaps");
    }

    private static Mesh reopened(Mesh mesh, Path folder) throws IOException {
        var model = new Segment();
        model.insert(mesh);
        Path file = folder.resolve("part.burin");
        Exporter.of(Document.of(model)).write(file);
        return (Mesh)
                Importer.of(file).read().document().model().geometry().get(0).shape();
    }
}
