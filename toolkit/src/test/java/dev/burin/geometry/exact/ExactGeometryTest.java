package dev.burin.geometry.exact;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.burin.geometry.Mesh;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ExactGeometryTest {
    private static final Matrix4dc PLACE = new Matrix4d().translation(3, -2, 5).rotateXYZ(0.3, 1.1, -2);
    private static final CoordinateSystem SYSTEM = CoordinateSystem.of(at(0, 0, 0), along(0, 0, 2), along(3, 0, 1));
    private static final List<Matrix4dc> MOVES = List.of(
            new Matrix4d().translation(1, 2, 3).rotateXYZ(1, 2, 3).scale(2.5),
            new Matrix4d().translation(-4, 0, 1).rotateXYZ(2, 0.5, 1).scale(0.5, -0.5, 0.5));
    private static final double[] BEZIER_KNOTS = {0, 0, 0, 1, 1, 1};

    private final Random random = new Random(1);

    private interface Formula {
        Vector3dc at(double u, double v);
    }

    private record CurveCase(String name, ExactCurve curve, DoubleFunction<Vector3dc> formula) {}

    private record SurfaceCase(String name, ExactSurface surface, Formula formula) {}

    private static Vector3dc at(double x, double y, double z) {
        return PLACE.transformPosition(new Vector3d(x, y, z));
    }

    private static Vector3dc along(double x, double y, double z) {
        return PLACE.transformDirection(new Vector3d(x, y, z));
    }

    private static Vector3dc polar(double radius, double angle, double z) {
        return at(radius * cos(angle), radius * sin(angle), z);
    }

    private static List<CurveCase> curves() {
        var circle = CircularCurve.of(SYSTEM, 2);
        var line = LinearCurve.of(at(2, 0, 0), along(0, -3, 0));
        List<Vector3dc> corner = List.of(at(1, 0, 0), at(1, 1, 0), at(0, 1, 0));
        // Evenly spaced knots reproduce t * t from the products of neighbouring knots.
        List<Vector3dc> products = List.of(at(-0.5, 0, 0), at(0.5, 0, 0), at(1.5, 2, 0), at(2.5, 6, 0));
        return List.of(
                new CurveCase("line", line, t -> at(2, -t, 0)),
                new CurveCase("circle", circle, t -> polar(2, t, 0)),
                new CurveCase("ellipse", EllipticCurve.of(SYSTEM, 1, 3), t -> at(cos(t), 3 * sin(t), 0)),
                new CurveCase(
                        "hyperbola", HyperbolicCurve.of(SYSTEM, 2, 1), t -> at(2 * Math.cosh(t), Math.sinh(t), 0)),
                new CurveCase("parabola", ParabolicCurve.of(SYSTEM, 0.5), t -> at(t * t / 2, t, 0)),
                new CurveCase(
                        "B-spline",
                        BSplineCurve.of(2, products, new double[] {1, 1, 1, 1}, new double[] {-2, -1, 0, 1, 2, 3, 4}),
                        t -> at(t, t * t, 0)),
                new CurveCase(
                        "rational B-spline",
                        BSplineCurve.of(2, corner, new double[] {1, 1, 2}, BEZIER_KNOTS),
                        t -> polar(1, 2 * Math.atan(t), 0)),
                new CurveCase("trimmed backwards", circle.trimmed(1, -3), t -> polar(2, 1 - 4 * t, 0)),
                new CurveCase(
                        "composite",
                        CompositeCurve.of(List.of(circle.trimmed(2, 0), line.trimmed(0, 3))),
                        t -> t < 1 ? polar(2, 2 - 2 * t, 0) : at(2, 3 - 3 * t, 0)));
    }

    private static List<SurfaceCase> elementary() {
        return List.of(
                new SurfaceCase("plane", PlanarSurface.of(SYSTEM), (u, v) -> at(u, v, 0)),
                new SurfaceCase("cylinder", CylindricalSurface.of(SYSTEM, 2), (u, v) -> polar(2, u, v)),
                new SurfaceCase("cone", ConicalSurface.of(SYSTEM, 2, 30), (u, v) -> polar(2 + v / Math.sqrt(3), u, v)),
                new SurfaceCase("sphere", SphericalSurface.of(SYSTEM, 2), (u, v) -> polar(2 * cos(v), u, 2 * sin(v))),
                torus("ring", 5),
                torus("horn", 2),
                torus("apple", 1),
                torus("lemon", -1));
    }

    private static SurfaceCase torus(String name, double major) {
        return new SurfaceCase(
                name, ToroidalSurface.of(SYSTEM, major, 2), (u, v) -> polar(major + 2 * cos(v), u, 2 * sin(v)));
    }

    private static List<SurfaceCase> freeform() {
        List<Vector3dc> net = List.of(at(1, 0, 0), at(1, 0, 2), at(1, 1, 0), at(1, 1, 2), at(0, 1, 0), at(0, 1, 2));
        var spline =
                BSplineSurface.of(2, 1, net, new double[] {1, 1, 1, 1, 2, 2}, BEZIER_KNOTS, new double[] {0, 0, 1, 1});
        var skew = RevolvedSurface.of(LinearCurve.of(at(2, 0, 0), along(0, 3, 4)), SYSTEM);
        var tube = RevolvedSurface.of(LinearCurve.of(at(2, 0, 0), along(0, 0, 1)), SYSTEM);
        var circle = CircularCurve.of(SYSTEM, 2);
        return List.of(
                new SurfaceCase("B-spline", spline, (u, v) -> polar(1, 2 * Math.atan(u), 2 * v)),
                new SurfaceCase(
                        "hyperboloid", skew, (u, v) -> polar(Math.hypot(2, 0.6 * v), u + Math.atan(0.3 * v), 0.8 * v)),
                new SurfaceCase(
                        "oblique extrusion",
                        ExtrudedSurface.of(circle, along(3, 0, 4)),
                        (u, v) -> at(2 * cos(u) + 0.6 * v, 2 * sin(u), 0.8 * v)),
                new SurfaceCase(
                        "offset B-spline", OffsetSurface.of(spline, 1), (u, v) -> polar(2, 2 * Math.atan(u), 2 * v)),
                new SurfaceCase("offset revolution", OffsetSurface.of(tube, -0.5), (u, v) -> polar(1.5, u, v)),
                new SurfaceCase(
                        "offset extrusion",
                        OffsetSurface.of(ExtrudedSurface.of(circle, along(0, 0, 1)), 1.99),
                        (u, v) -> polar(3.99, u, v)),
                new SurfaceCase("offset plane", OffsetSurface.of(PlanarSurface.of(SYSTEM), 2), (u, v) -> at(u, v, 2)),
                new SurfaceCase(
                        "offset cylinder",
                        OffsetSurface.of(CylindricalSurface.of(SYSTEM, 2), 1),
                        (u, v) -> polar(3, u, v)));
    }

    private static Stream<DynamicTest> forEachSurface(Consumer<SurfaceCase> check) {
        return Stream.concat(elementary().stream(), freeform().stream())
                .map(each -> DynamicTest.dynamicTest(each.name, () -> check.accept(each)));
    }

    /** Returns the value at a share of the way across a range, or across a stretch of it if it is endless. */
    private static double across(ParameterRange range, double share) {
        double min = Math.max(-4, range.min());
        return min + share * ((Double.isFinite(range.max()) ? range.max() : 4) - min);
    }

    private double anywhereIn(ParameterRange range) {
        return across(range, random.nextDouble(0.05, 0.95));
    }

    private Vector3dc near(Vector3dc point, double reach) {
        return new Vector3d(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1))
                .mul(reach)
                .add(point);
    }

    private static Vector3d slope(DoubleFunction<Vector3dc> formula, double t) {
        return formula.apply(t + 1e-6)
                .sub(formula.apply(t - 1e-6), new Vector3d())
                .div(2e-6);
    }

    private static Vector3dc foot(ExactSurface surface, Vector3dc point) {
        Vector2dc found = surface.parametersOf(point);
        assertThat(found.x()).isBetween(surface.uRange().min(), surface.uRange().max());
        assertThat(found.y()).isBetween(surface.vRange().min(), surface.vRange().max());
        return surface.point(found.x(), found.y());
    }

    private static void assertNear(Vector3dc actual, Vector3dc expected) {
        assertThat(actual.distance(expected)).isLessThan(1e-5);
    }

    @TestFactory
    Stream<DynamicTest> curvesFollowTheirFormulasWhereverTheyAreMoved() {
        return curves().stream()
                .map(each -> DynamicTest.dynamicTest(each.name, () -> {
                    for (int round = 0; round < 20; round++) {
                        double t = anywhereIn(each.curve.range());
                        Vector3dc point = each.formula.apply(t);
                        assertNear(each.curve.point(t), point);
                        assertNear(each.curve.derivative(t), slope(each.formula, t));
                        assertThat(each.curve.parameterOf(point)).isCloseTo(t, within(1e-7));
                        assertNoSampleIsNearer(each, near(point, 2));
                        for (Matrix4dc move : MOVES) {
                            ExactCurve moved =
                                    each.curve.trimmed(0, t).transformed(move).orElseThrow();
                            assertNear(moved.point(1), move.transformPosition(point, new Vector3d()));
                        }
                    }
                }));
    }

    private static void assertNoSampleIsNearer(CurveCase each, Vector3dc point) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i <= 500; i++) {
            least = Math.min(
                    least,
                    each.formula.apply(across(each.curve.range(), i / 500.0)).distance(point));
        }
        assertThat(each.curve.point(each.curve.parameterOf(point)).distance(point))
                .isLessThan(least + 1e-5);
    }

    @TestFactory
    Stream<DynamicTest> surfacesFollowTheirFormulas() {
        return forEachSurface(each -> {
            for (int round = 0; round < 20; round++) {
                double u = anywhereIn(each.surface.uRange());
                double v = anywhereIn(each.surface.vRange());
                Vector3dc point = each.formula.at(u, v);
                assertNear(each.surface.point(u, v), point);
                Vector3d byU = slope(t -> each.formula.at(t, v), u);
                assertNear(
                        each.surface.normal(u, v),
                        byU.cross(slope(t -> each.formula.at(u, t), v)).normalize());
                assertThat(each.surface.parametersOf(point).distance(u, v)).isLessThan(1e-5);
                double later = each.surface.uRange().isPeriodic() ? u + 4 * PI : u;
                Vector2dc followed = each.surface.parametersOf(point, new Vector2d(later + 0.04, v - 0.04));
                assertThat(followed.distance(later, v)).isLessThan(1e-5);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> noSampleOfASurfaceIsNearerThanThePointThatItFinds() {
        return forEachSurface(each -> {
            List<Vector3dc> samples = new ArrayList<>();
            for (int i = 0; i < 41 * 41; i++) {
                int row = i / 41;
                samples.add(each.formula.at(
                        across(each.surface.uRange(), i % 41 / 40.0), across(each.surface.vRange(), row / 40.0)));
            }
            for (int round = 0; round < 30; round++) {
                Vector3dc point = near(samples.get(random.nextInt(samples.size())), 1.5);
                double least =
                        samples.stream().mapToDouble(point::distance).min().orElseThrow();
                assertThat(foot(each.surface, point).distance(point)).isLessThan(least + 1e-5);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> aMovedOrMirroredSurfaceHoldsTheMovedPoints() {
        return forEachSurface(each -> {
            for (Matrix4dc move : MOVES) {
                ExactSurface moved = each.surface.transformed(move).orElseThrow();
                for (int round = 0; round < 10; round++) {
                    Vector3dc own =
                            each.formula.at(anywhereIn(each.surface.uRange()), anywhereIn(each.surface.vRange()));
                    Vector3dc point = move.transformPosition(own, new Vector3d());
                    assertNear(foot(moved, point), point);
                }
            }
            assertThat(each.surface.transformed(new Matrix4d().scaling(1, 1, 2)))
                    .isEmpty();
        });
    }

    @Test
    void aMeshTakesItsSurfacesAndCurvesAlongUnlessItIsStretched() {
        Mesh octant = Mesh.builder()
                .positions(new double[] {2, 0, 0, 0, 2, 0, 0, 0, 2})
                .triangles(0, 1, 2)
                .face(7, 0, 1, SphericalSurface.of(CoordinateSystem.of(new Vector3d(), new Vector3d(0, 0, 1)), 2))
                .edge(
                        8,
                        Mesh.EdgeKind.BOUNDARY,
                        CircularCurve.of(CoordinateSystem.of(new Vector3d(), new Vector3d(0, 0, 1)), 2)
                                .trimmed(0, PI / 2),
                        0,
                        1)
                .build();
        for (Matrix4dc move : MOVES) {
            Mesh moved = octant.transformed(move);
            var sphere = (SphericalSurface) moved.faces().get(0).surface().orElseThrow();
            assertThat(sphere.radius()).isCloseTo(2 * move.getScale(new Vector3d()).x, within(1e-12));
            assertNear(sphere.position().origin(), move.getTranslation(new Vector3d()));
            Vector3dc middle = move.transformPosition(new Vector3d(Math.sqrt(2), Math.sqrt(2), 0));
            assertNear(moved.edges().get(0).curve().orElseThrow().point(0.5), middle);
        }
        Mesh stretched = octant.transformed(new Matrix4d().scaling(1, 3, 1));
        assertThat(stretched.faces().get(0).id()).isEqualTo(7);
        assertThat(stretched.faces().get(0).surface()).isEmpty();
        assertThat(stretched.edges().get(0).curve()).isEmpty();
    }

    @Test
    void impossibleGeometryIsRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SphericalSurface.of(SYSTEM, 0))
                .withMessageContaining("radius");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ToroidalSurface.of(SYSTEM, -2, 2))
                .withMessageContaining("majorRadius");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BSplineCurve.of(
                        1, List.of(at(0, 0, 0), at(1, 0, 0)), new double[] {1, 1}, new double[] {0, 2, 1, 3}))
                .withMessageContaining("knots");
    }
}
