package dev.burin.io;

import static dev.burin.io.StepProfile.line;
import static dev.burin.io.StepText.ORIGIN;
import static dev.burin.io.StepText.X;
import static dev.burin.io.StepText.Z;
import static dev.burin.io.StepText.at;
import static dev.burin.io.StepText.typed;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.Polyline;
import dev.burin.geometry.exact.BSplineCurve;
import dev.burin.geometry.exact.CircularCurve;
import dev.burin.geometry.exact.CompositeCurve;
import dev.burin.geometry.exact.EllipticCurve;
import dev.burin.geometry.exact.ExactCurve;
import dev.burin.geometry.exact.HyperbolicCurve;
import dev.burin.geometry.exact.LinearCurve;
import dev.burin.geometry.exact.ParabolicCurve;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Each kind of curve, as the edge and the profile of a prism, and as a wire. */
class StepCurvesTest extends StepFixture {
    private static final double HEIGHT = 3;
    private static final List<Vector3dc> ARCH = List.of(at(3, 0, 0), at(4, 4, 0), at(-1, 2, 0), at(-3, 0, 0));
    private static final StepProfile CUBIC = StepProfile.rational(ARCH, List.of(1.0, 1.0, 1.0, 1.0));
    private static final StepProfile HALF_CIRCLE = StepProfile.arc(0, 2, 0, PI);
    private static final StepProfile PARABOLA = new StepProfile(
            step -> step.item("PARABOLA", step.placement(ORIGIN, at(0, 0, -1), X), 0.5),
            t -> at(0.5 * Math.pow(5 * t - 2, 2), 2 - 5 * t, 0));

    private record Case(String name, StepProfile profile, Class<? extends ExactCurve> kind) {}

    private static List<Case> conics() {
        StepProfile hyperbola = new StepProfile(
                step -> step.item("HYPERBOLA", step.placement(ORIGIN, at(0, 0, -1), X), 2.0, 1.0),
                t -> at(2 * Math.cosh(3 * t - 1), -Math.sinh(3 * t - 1), 0));
        return List.of(
                new Case("arc across the start of its circle", StepProfile.arc(1, 2, -2, 2), CircularCurve.class),
                new Case("whole circle", StepProfile.arc(1, 2, 1, 1 + 2 * PI), CircularCurve.class),
                new Case("elliptic arc", StepProfile.ellipse(0, 5, 1, 2, 7), EllipticCurve.class),
                new Case("whole ellipse", StepProfile.ellipse(0, 1, 3, 0, 2 * PI), EllipticCurve.class),
                new Case("hyperbola", hyperbola, HyperbolicCurve.class),
                new Case("parabola", PARABOLA, ParabolicCurve.class),
                new Case("trimmed", HALF_CIRCLE.writtenAs(step -> trimmed(step, 0, PI)), CircularCurve.class),
                new Case(
                        "surface curve",
                        HALF_CIRCLE.writtenAs(
                                step -> step.item("SURFACE_CURVE", HALF_CIRCLE.write(step), "()", ".CURVE_3D.")),
                        CircularCurve.class));
    }

    private static List<Case> splines() {
        // The uniform quadratic whose one span is the Bezier curve of (2, 0), (0, 3) and (-2, 0).
        StepProfile uniform = StepProfile.rational(
                        List.of(at(2, 0, 0), at(0, 3, 0), at(-2, 0, 0)), List.of(1.0, 1.0, 1.0))
                .writtenAs(spline("UNIFORM_CURVE", 2, List.of(at(4, -3, 0), at(0, 3, 0), at(-4, -3, 0))));
        StepProfile knots = CUBIC.writtenAs(step -> step.item(
                "B_SPLINE_CURVE_WITH_KNOTS",
                3,
                step.points(ARCH),
                ".UNSPECIFIED.,.F.,.F.,(4,4),(0.,1.),.UNSPECIFIED."));
        return List.of(
                new Case("B-spline", knots, BSplineCurve.class),
                new Case("rational", StepProfile.rational(ARCH, List.of(1.0, 3.0, 0.5, 2.0)), BSplineCurve.class),
                new Case(
                        "middle of a B-spline",
                        new StepProfile(CUBIC.writer(), t -> CUBIC.formula().apply(0.1 + 0.7 * t)),
                        BSplineCurve.class),
                new Case("Bezier", CUBIC.writtenAs(spline("BEZIER_CURVE", 3, ARCH)), BSplineCurve.class),
                new Case("quasi-uniform", CUBIC.writtenAs(spline("QUASI_UNIFORM_CURVE", 3, ARCH)), BSplineCurve.class),
                new Case("uniform", uniform, BSplineCurve.class),
                new Case("composite", HALF_CIRCLE.writtenAs(StepCurvesTest::composite), CompositeCurve.class),
                new Case("pcurve", HALF_CIRCLE.writtenAs(StepCurvesTest::pcurve), BSplineCurve.class));
    }

    private static Function<StepText, String> spline(String type, int degree, List<Vector3dc> points) {
        return step -> step.item(type, degree, step.points(points), ".UNSPECIFIED.", false, false);
    }

    private static String trimmed(StepText step, double from, double to) {
        return trimmed(step, HALF_CIRCLE.write(step), from, to);
    }

    private static String trimmed(StepText step, String basis, double from, double to) {
        List<String> start = List.of(typed("PARAMETER_VALUE", from));
        return step.item(
                "TRIMMED_CURVE", basis, start, List.of(typed("PARAMETER_VALUE", to)), to > from, ".PARAMETER.");
    }

    private static String composite(StepText step) {
        String first = step.add("COMPOSITE_CURVE_SEGMENT", ".CONTINUOUS.", true, trimmed(step, 0, 1));
        String second = step.add("COMPOSITE_CURVE_SEGMENT", ".CONTINUOUS.", false, trimmed(step, PI, 1));
        return step.item("COMPOSITE_CURVE", List.of(first, second), false);
    }

    /** Returns half a turn in the parameters of a cylinder. */
    private static String pcurve(StepText step) {
        List<String> ends =
                List.of(step.item("CARTESIAN_POINT", "(0.,0.)"), step.item("CARTESIAN_POINT", List.of(PI, 0.0)));
        String path = step.item("DEFINITIONAL_REPRESENTATION", List.of(step.item("POLYLINE", ends)), "$");
        return step.item("PCURVE", step.item("CYLINDRICAL_SURFACE", step.placement(ORIGIN), 2.0), path);
    }

    @TestFactory
    Stream<DynamicTest> prismsAgreeWithTheirOutlines() {
        return Stream.concat(conics().stream(), splines().stream())
                .map(each -> DynamicTest.dynamicTest(each.name, () -> {
                    for (int seed = 0; seed < 4; seed++) {
                        Mesh mesh = prism(each.profile, seed);
                        assertThat(mesh.edges())
                                .filteredOn(edge -> each.kind.isInstance(
                                        edge.curve().orElseThrow().basis()))
                                .hasSize(2);
                    }
                }));
    }

    @Test
    void aPolylineKeepsItsCorners() throws IOException {
        StepProfile roof = new StepProfile(
                step -> step.item("POLYLINE", step.points(List.of(at(3, 0, 0), at(0, 4, 0), at(-3, 0, 0)))),
                t -> at(3 - 6 * t, 4 - Math.abs(8 * t - 4), 0));
        var step = new StepText();
        Mesh mesh =
                mesh(step.withPart(step.solid(StepSolids.extruded(step, List.of(roof, line(-3, 0, 3, 0)), HEIGHT))));
        assertSolid(mesh, 24 + 16 * HEIGHT, 12 * HEIGHT);
        assertAt(mesh.bounds().max(), 3, 4, HEIGHT);
        assertThat(mesh.edges())
                .filteredOn(edge -> edge.curve().orElseThrow().basis() instanceof LinearCurve)
                .hasSize(4);
    }

    @Test
    void wiresAreAsLongAsTheirCurves() throws IOException {
        assertWire(step -> trimmed(step, 1, 3), 4);
        assertWire(step -> trimmed(step, 3, 1), 4);
        assertWire(HALF_CIRCLE::write, 4 * PI);
        assertWire(StepCurvesTest::composite, 2 * PI);
        assertWire(step -> trimmed(step, step.line(ORIGIN, at(3, 4, 0)), -1, 2), 15);
        assertWire(step -> trimmed(step, trimmed(step, 1, 3), 0.5, 1.5), 2);
        assertWire(step -> step.item("OFFSET_CURVE_3D", trimmed(step, 0, PI), -1.0, false, step.direction(Z)), 3 * PI);
        assertWire(
                step -> step.item(
                        "TRIMMED_CURVE",
                        HALF_CIRCLE.write(step),
                        List.of(step.point(at(2, 0, 0))),
                        List.of(step.point(at(0, 2, 0))),
                        false,
                        ".CARTESIAN."),
                3 * PI);
    }

    @Test
    void anEdgeBasedWireframeIsDrawn() throws IOException {
        var step = new StepText();
        String edges = step.item(
                "CONNECTED_EDGE_SET",
                List.of(
                        HALF_CIRCLE.edge(step).edge(),
                        line(-2, 0, 2, 0).edge(step).edge()));
        assertLength(step.withPart(step.item("EDGE_BASED_WIREFRAME_MODEL", List.of(edges))), 4 + 2 * PI);
    }

    private void assertWire(Function<StepText, String> curve, double length) throws IOException {
        var step = new StepText();
        assertLength(step.withPart(step.item("GEOMETRIC_CURVE_SET", List.of(curve.apply(step)))), length);
    }

    private void assertLength(String text, double length) throws IOException {
        assertThat(shapes(text)).singleElement().satisfies(placed -> {
            var wire = (Polyline) placed.shape();
            double sum = 0;
            for (int strip = 0; strip < wire.stripCount(); strip++) {
                sum += length(wire.strip(strip));
            }
            assertThat(sum).isCloseTo(length, withinPercentage(0.1));
            assertThat(placed.visible()).isTrue();
        });
    }

    private static double length(List<Vector3dc> points) {
        double sum = 0;
        for (int i = 1; i < points.size(); i++) {
            sum += points.get(i).distance(points.get(i - 1));
        }
        return sum;
    }

    static List<StepProfile> profiles() {
        return Stream.concat(conics().stream(), splines().stream())
                .map(Case::profile)
                .toList();
    }

    /** Returns a curve with its chord, if it needs one. */
    static List<StepProfile> closed(StepProfile profile) {
        Vector3dc start = profile.start();
        Vector3dc end = profile.end();
        return start.distance(end) < 1e-9
                ? List.of(profile)
                : List.of(profile, line(end.x(), end.y(), start.x(), start.y()));
    }

    private Mesh prism(StepProfile profile, int seed) throws IOException {
        var step = new StepText(seed);
        List<String> faces = StepSolids.extruded(step, closed(profile), HEIGHT);
        Mesh mesh = mesh(step.withPart(step.solid(faces)));
        List<Vector3dc> points = profile.samples();
        double base = 0;
        for (int i = 0; i < points.size(); i++) {
            base += points.get(i).cross(points.get((i + 1) % points.size()), new Vector3d()).z / 2;
        }
        assertSolid(
                mesh, 2 * base + HEIGHT * (length(points) + profile.start().distance(profile.end())), base * HEIGHT);
        assertFollows(
                mesh,
                faceOf(mesh, faces.get(0)),
                Fineness.PAGE,
                point -> footOn(points, point),
                point -> normalOf(points, point));
        return mesh;
    }
}
