package dev.burin.printing.hiddenline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.Plane;
import dev.burin.geometry.Shapes;
import dev.burin.geometry.exact.CircularCurve;
import dev.burin.geometry.exact.ConicalSurface;
import dev.burin.geometry.exact.CylindricalSurface;
import dev.burin.geometry.exact.EllipticCurve;
import dev.burin.geometry.exact.LinearCurve;
import dev.burin.geometry.exact.TrimmedCurve;
import dev.burin.scene.CuttingPlanes;
import dev.burin.scene.Projection;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.Segment;
import dev.burin.scene.Space;
import dev.burin.scene.StandardView;
import dev.burin.view.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;

/** The parts have twenty sides, so a facet is a hundredth of the radius from the truth. */
class TrueCurvesTest {
    private final View view = new View();
    private final Segment model = view.model();

    TrueCurvesTest() {
        view.setStyle(RenderStyle.HIDDEN_LINE);
    }

    private List<PageLine> linesFrom(StandardView direction) {
        view.lookFrom(direction);
        return HiddenLines.of(view.snapshot()).solve();
    }

    private static List<PageCurve> curvesOf(List<PageLine> lines, Class<?> basis) {
        return lines.stream()
                .flatMap(line -> line.curves().stream())
                .filter(curve -> curve.exact()
                        .map(TrimmedCurve::basis)
                        .filter(basis::isInstance)
                        .isPresent())
                .toList();
    }

    private double radiusOf(PageCurve curve) {
        return ((CircularCurve) curve.exact().orElseThrow().basis()).radius()
                / view.viewport().pixelsPerUnit();
    }

    private Vector2d onPage(Vector3dc world) {
        Vector3dc pixel = view.viewport().convert(world, Space.WORLD, Space.PIXEL);
        return new Vector2d(pixel.x(), pixel.y());
    }

    private static Stream<Vector2d> endsOf(PageCurve curve) {
        TrimmedCurve exact = curve.exact().orElseThrow();
        return Stream.of(exact.point(0), exact.point(1)).map(end -> new Vector2d(end.x(), end.y()));
    }

    @Test
    void holeIsOneWholeCircleWithItsEdgeHoweverSmall() {
        Mesh washer = RoundParts.tube(0.01, 30, 2);
        model.insert(washer);

        List<PageLine> lines = linesFrom(StandardView.TOP);

        assertThat(lines).hasSize(2);
        assertThat(curvesOf(lines, CircularCurve.class)).hasSize(2).allSatisfy(circle -> {
            assertThat(circle.exact().orElseThrow().range().isPeriodic()).isTrue();
            var rim = (CircularCurve) washer.edges()
                    .get(circle.edgeId().orElseThrow())
                    .curve()
                    .orElseThrow()
                    .basis();
            assertThat(rim.position().origin().z()).isCloseTo(2, within(1e-5));
            assertThat(radiusOf(circle)).isCloseTo(rim.radius() < 1 ? 0.01 : 30, within(1e-5));
        });
    }

    @Test
    void rimsThatCoincideComeOnceHoweverTheyAreMeshed() {
        Mesh washer = RoundParts.tube(4, 10, 2);
        model.insert(washer);
        model.child("turned")
                .setMatrix(new Matrix4d().translate(0, 0, 5).rotateZ(0.1))
                .insert(washer);
        view.setStyle(RenderStyle.HIDDEN_DASHED);

        List<PageLine> lines = linesFrom(StandardView.TOP);

        assertThat(lines).noneMatch(line -> line.kind() == PageLine.Kind.HIDDEN);
        assertThat(lines.stream().mapToDouble(PageLine::length).sum()
                        / view.viewport().pixelsPerUnit())
                .isCloseTo(2 * Math.PI * (4 + 10), within(1e-3));
    }

    @Test
    void outlineOfAConeIsTheHullOfItsTrueRimsUnderAnyMatrix() {
        var random = new Random(17);
        Mesh cone = RoundParts.frustum(10, 7, 25);
        Segment part = model.child("part");
        part.insert(cone);
        for (int trial = 0; trial < 25; trial++) {
            Matrix4d matrix = new Matrix4d()
                    .scale(1, trial % 2 == 0 ? 1 : 0.5 + random.nextDouble(), trial % 3 == 0 ? -1 : 1)
                    .rotateXYZ(0.7 * random.nextGaussian(), random.nextGaussian(), 6 * random.nextDouble());
            part.setMatrix(matrix);

            List<PageLine> lines = linesFrom(StandardView.FRONT);

            List<PageLine> outline = lines.stream()
                    .filter(line -> line.kind() == PageLine.Kind.OUTLINE)
                    .toList();
            assertThat(outline).as("trial %d", trial).hasSize(1);
            assertThat(outline.get(0).length()).as("trial %d", trial).isCloseTo(perimeterOfCone(matrix), within(0.05));
            assertThat(lines.stream().flatMap(line -> line.curves().stream()))
                    .allMatch(curve -> curve.exact().isPresent());
            assertThat(curvesOf(lines, LinearCurve.class))
                    .allMatch(side -> cone.faces()
                                    .get(side.faceId().orElseThrow())
                                    .surface()
                                    .orElseThrow()
                            instanceof ConicalSurface);
        }
    }

    /** By Cauchy's formula, a convex figure's perimeter is the integral of how far it reaches in each direction. */
    private double perimeterOfCone(Matrix4d matrix) {
        int steps = 2000;
        double sum = 0;
        for (int i = 0; i < steps; i++) {
            var way = new Vector2d(Math.cos(2 * Math.PI * i / steps), Math.sin(2 * Math.PI * i / steps));
            sum += Math.max(reachOfRim(matrix, 10, 0, way), reachOfRim(matrix, 7, 25, way));
        }
        return sum * 2 * Math.PI / steps;
    }

    private double reachOfRim(Matrix4d matrix, double radius, double z, Vector2d way) {
        double centre = onPage(matrix.transformPosition(new Vector3d(0, 0, z))).dot(way);
        double x = onPage(matrix.transformPosition(new Vector3d(radius, 0, z))).dot(way);
        double y = onPage(matrix.transformPosition(new Vector3d(0, radius, z))).dot(way);
        return centre + Math.hypot(x - centre, y - centre);
    }

    @Test
    void tubeFromTheSideIsItsTrueWidthWithDashesForItsBore() {
        model.insert(RoundParts.tube(4, 10, 30));
        view.setStyle(RenderStyle.HIDDEN_DASHED);

        List<PageLine> lines = linesFrom(StandardView.FRONT);

        double middle = onPage(new Vector3d()).x;
        assertThat(lines).hasSize(3).allSatisfy(line -> {
            boolean hidden = line.kind() == PageLine.Kind.HIDDEN;
            double[] xy = line.points();
            assertThat(xy).hasSize(hidden ? 4 : 10);
            for (int at = 0; at < xy.length; at += 2) {
                assertThat(Math.abs(xy[at] - middle) / view.viewport().pixelsPerUnit())
                        .isCloseTo(hidden ? 4 : 10, within(1e-5));
            }
        });
    }

    @Test
    void arcGoesFromSightWhereTheTrueCirclesCross() {
        Mesh disc = RoundParts.frustum(5, 5, 1);
        model.insert(disc);
        model.child("over").translate(6, 0, 3).insert(disc);
        view.setStyle(RenderStyle.HIDDEN_DASHED);

        List<PageLine> lines = linesFrom(StandardView.TOP);

        List<PageCurve> arcs = curvesOf(lines, CircularCurve.class).stream()
                .filter(arc -> !arc.exact().orElseThrow().range().isPeriodic())
                .toList();
        assertThat(lines).hasSize(3);
        assertThat(arcs).hasSize(2);
        assertThat(arcs.stream().flatMap(TrueCurvesTest::endsOf))
                .allMatch(end ->
                        DoubleStream.of(-4, 4).anyMatch(y -> end.distance(onPage(new Vector3d(3, y, 0))) < 1e-3));
    }

    @Test
    void rimOfAHoleThatAShaftFillsIsOneArc() {
        model.insert(RoundParts.tube(4, 10, 2));
        model.child("shaft")
                .setMatrix(new Matrix4d().translate(0, 0, -1).rotateZ(0.12))
                .insert(RoundParts.frustum(4, 4, 20));

        List<PageLine> lines = linesFrom(StandardView.ISOMETRIC);

        Vector2d mouth = onPage(new Vector3d(0, 0, 2));
        double radius = 4 * view.viewport().pixelsPerUnit();
        assertThat(lines).noneMatch(line -> line.kind() == PageLine.Kind.INTERSECTION);
        assertThat(curvesOf(lines, EllipticCurve.class))
                .map(curve -> curve.exact().orElseThrow())
                .filteredOn(arc -> arc.basis() instanceof EllipticCurve oval
                        && Math.abs(oval.xRadius() - radius) < 0.01
                        && oval.position().origin().distance(mouth.x, mouth.y, 0) < 0.01)
                .singleElement()
                .satisfies(arc -> assertThat(Math.abs(arc.to() - arc.from())).isCloseTo(Math.PI, within(1e-4)));
    }

    @Test
    void cutBesideTheAxisMeetsTheTrueCylinders() {
        Mesh tube = RoundParts.tube(5, 13, 10);
        model.insert(tube);
        view.setCuttingPlanes(CuttingPlanes.of(Plane.of(new Vector3d(0, -3, 0), new Vector3d(0, -1, 0))));

        List<PageLine> lines = linesFrom(StandardView.FRONT);

        List<Double> widths = new ArrayList<>();
        for (PageCurve line : curvesOf(
                lines.stream()
                        .filter(each -> each.kind() == PageLine.Kind.CURVE)
                        .toList(),
                LinearCurve.class)) {
            if (line.faceId().isPresent()
                    && tube.faces().get(line.faceId().getAsInt()).surface().orElseThrow()
                            instanceof CylindricalSurface) {
                endsOf(line)
                        .forEach(end -> widths.add(Math.abs(end.x - onPage(new Vector3d()).x)
                                / view.viewport().pixelsPerUnit()));
            }
        }
        assertThat(widths).hasSize(8).allMatch(x -> Math.abs(x - 4) < 1e-4 || Math.abs(x - Math.sqrt(160)) < 1e-4);
    }

    @Test
    void slantedCutThroughAConeIsTheEllipseThatLiesOnIt() {
        model.insert(RoundParts.frustum(10, 5, 40));
        view.setCuttingPlanes(CuttingPlanes.of(Plane.of(new Vector3d(0, 0, 20), new Vector3d(0.5, 0, 1))));

        List<PageLine> lines = linesFrom(StandardView.TOP);

        Vector2d axis = onPage(new Vector3d());
        assertThat(curvesOf(lines, EllipticCurve.class)).singleElement().satisfies(cut -> {
            assertThat(cut.exact().orElseThrow().range().isPeriodic()).isTrue();
            double[] xy = cut.points();
            for (int at = 0; at < xy.length; at += 2) {
                Vector2d point = new Vector2d(xy[at], xy[at + 1])
                        .sub(axis)
                        .div(view.viewport().pixelsPerUnit());
                assertThat(point.length()).isCloseTo(10 - (20 - point.x / 2) / 8, within(1e-4));
            }
        });
    }

    @Test
    void ballAndRingHaveRoundOutlines() {
        var ball = new double[2 * 11];
        var ring = new double[2 * 20];
        for (int i = 0; i < 20; i++) {
            ring[2 * i] = 20 + 4 * Math.cos(Math.PI * (i + 0.25) / 10);
            ring[2 * i + 1] = 4 * Math.sin(Math.PI * (i + 0.25) / 10);
            if (i <= 10) {
                ball[2 * i] = i % 10 == 0 ? 0 : 7 * Math.sin(Math.PI * i / 10);
                ball[2 * i + 1] = -7 * Math.cos(Math.PI * i / 10);
            }
        }
        model.child("ball").setMatrix(new Matrix4d().rotateX(1)).insert(RoundParts.turned(ball));
        model.insert(RoundParts.turned(ring));

        List<PageLine> lines = linesFrom(StandardView.TOP);

        assertThat(lines).hasSize(3);
        assertThat(curvesOf(lines, CircularCurve.class).stream()
                        .mapToDouble(this::radiusOf)
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {7, 16, 24}, within(1e-4));
    }

    @Test
    void sceneCircleIsTrueInAParallelViewAndAPolylineInPerspective() {
        model.insert(Shapes.circle(new Vector3d(1, 2, 3), new Vector3d(0, 0, 1), 4));

        assertThat(curvesOf(linesFrom(StandardView.TOP), CircularCurve.class))
                .singleElement()
                .satisfies(circle -> assertThat(radiusOf(circle)).isCloseTo(4, within(1e-9)));
        view.setCamera(view.camera().withProjection(Projection.PERSPECTIVE));
        assertThat(linesFrom(StandardView.TOP).get(0).curves())
                .singleElement()
                .matches(curve -> curve.exact().isEmpty());
    }

    @Test
    void veryCoarseRimKeepsToItsShading() {
        model.insert(RoundParts.plate(100, 100, 45, 20));
        view.setStyle(RenderStyle.SHADED_EDGES);

        assertThat(curvesOf(linesFrom(StandardView.TOP), CircularCurve.class))
                .as("the hole alone")
                .hasSize(1);
        view.setStyle(RenderStyle.HIDDEN_LINE);
        assertThat(curvesOf(linesFrom(StandardView.TOP), CircularCurve.class)).hasSize(5);
    }

    @Test
    void plainShapeNamesEachOfItsEdges() {
        model.insert(Shapes.box(new Vector3d(), new Vector3d(1, 2, 3)));

        assertThat(curvesOf(linesFrom(StandardView.ISOMETRIC), LinearCurve.class))
                .map(curve -> curve.edgeId().orElseThrow())
                .hasSize(9)
                .doesNotHaveDuplicates();
    }
}
