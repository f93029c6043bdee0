package dev.burin.io;

import static dev.burin.io.StepProfile.arc;
import static dev.burin.io.StepProfile.line;
import static dev.burin.io.StepSolids.aboutY;
import static dev.burin.io.StepText.at;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.exact.CircularCurve;
import dev.burin.geometry.exact.CylindricalSurface;
import dev.burin.geometry.exact.PlanarSurface;
import dev.burin.io.StepSolids.Band;
import dev.burin.io.StepSolids.Seam;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Turned solids, on each kind of surface and with each kind of seam and pole, against the theorems of Pappus. */
class StepSurfacesTest extends StepFixture {
    private static final List<Double> ARC_WEIGHTS = List.of(1.0, 1 / 3.0, 1 / 3.0, 1.0);

    static Map<String, List<Band>> solids() {
        Map<String, List<Band>> solids = new LinkedHashMap<>();
        solids.put("rod", StepSolids.rod(2, 7));
        solids.put(
                "tube",
                List.of(Band.disc(2, 3, 0), Band.cylinder(3, 0, 4), Band.disc(3, 2, 4), Band.cylinder(2, 4, 0)));
        solids.put("cone", List.of(cone(line(0, 0, 3, 4), 2, 1.5), Band.disc(3, 0, 4)));
        solids.put("cone on the far nappe", List.of(Band.disc(0, 3, -4), cone(line(3, -4, 0, 0), 2, 1.5)));
        solids.put("frustum", List.of(Band.disc(0, 3, 4), cone(line(3, 4, 6, 8), 0, 0), Band.disc(6, 0, 8)));
        solids.put("sphere", List.of(Band.sphere(3, -PI / 2, PI / 2)));
        solids.put("dome", List.of(Band.disc(0, 3, 0), Band.sphere(3, 0, PI / 2)));
        solids.put("bowl", List.of(Band.sphere(3, -PI / 2, 0), Band.disc(3, 2, 0), Band.sphere(2, 0, -PI / 2)));
        solids.put("bead", List.of(Band.sphere(2, -PI / 3, PI / 3), Band.cylinder(1, Math.sqrt(3), -Math.sqrt(3))));
        solids.put("wire", StepSolids.rod(0.05, 300));
        solids.put(
                "thin lens",
                List.of(Band.disc(0, 50 * Math.cos(1.5), 50 * Math.sin(1.5)), Band.sphere(50, 1.5, PI / 2)));
        addTori(solids);
        addSweptAndFreeform(solids);
        return solids;
    }

    private static void addTori(Map<String, List<Band>> solids) {
        solids.put("ring torus", List.of(Band.torus(5, 2, 0, 2 * PI)));
        solids.put("torus of two bands", List.of(Band.torus(5, 2, -1, 1), Band.torus(5, 2, 1, 2 * PI - 1)));
        solids.put("apple", List.of(Band.torus(1, 2, -2 * PI / 3, 2 * PI / 3)));
        solids.put("horn torus", List.of(Band.torus(2, 2, -PI, PI)));
        solids.put("negative major radius", List.of(Band.torus(-1, 2, -PI / 3, PI / 3)));
        StepProfile lemon = arc(-1, 2, -PI / 3, PI / 3);
        solids.put("lemon", List.of(new Band(lemon, aboutY("DEGENERATE_TOROIDAL_SURFACE", 0, 1.0, 2.0, false), true)));
        solids.put(
                "inner sheet of a torus",
                List.of(
                        Band.disc(0, 1, 0),
                        new Band(arc(-1, 2, 0, PI / 3), aboutY("TOROIDAL_SURFACE", 0, 1.0, 2.0), false)));
    }

    private static void addSweptAndFreeform(Map<String, List<Band>> solids) {
        List<Vector3dc> vase = List.of(at(0, 0, 0), at(7, 0, 0), at(-1, 5, 0), at(2, 8, 0));
        List<Vector3dc> drop = List.of(at(0, 0, 0), at(6, 0, 0), at(1, 4, 0), at(0, 7, 0));
        List<Double> even = List.of(1.0, 1.0, 1.0, 1.0);
        solids.put("revolved spline", List.of(Band.revolved(StepProfile.rational(vase, even)), Band.disc(2, 0, 8)));
        solids.put("revolved to two poles", List.of(Band.revolved(StepProfile.rational(drop, even))));
        solids.put("revolved lines", List.of(Band.revolved(line(0, 0, 3, 1)), Band.revolved(line(3, 1, 0, 5))));
        solids.put("revolved radius", List.of(Band.revolved(line(0, 0, 3, 0)), Band.revolved(arc(0, 3, 0, PI / 2))));
        solids.put("revolved apple", List.of(Band.revolved(arc(1, 2, -2 * PI / 3, 2 * PI / 3))));
        solids.put("revolved lemon", List.of(Band.revolved(arc(-1, 2, -PI / 3, PI / 3))));
        solids.put("spheroid", List.of(Band.revolved(StepProfile.ellipse(0, 2, 5, -PI / 2, PI / 2))));
        solids.put("revolved ellipse", List.of(Band.revolved(StepProfile.ellipse(5, 1, 2, 0, 2 * PI))));
        solids.put("B-spline vase", List.of(Band.spline(vase, even), Band.disc(2, 0, 8)));
        Band ball = Band.spline(List.of(at(0, -2, 0), at(4, -2, 0), at(4, 2, 0), at(0, 2, 0)), ARC_WEIGHTS);
        solids.put("B-spline sphere", List.of(ball));
        solids.put(
                "B-spline cone",
                List.of(Band.disc(0, 3, 0), Band.spline(List.of(at(3, 0, 0), at(0, 4, 0)), List.of(1.0, 1.0))));
        solids.put("offset B-spline", List.of(offset(ball, 1, arc(0, 3, -PI / 2, PI / 2))));
        solids.put("offset torus", List.of(offset(Band.torus(5, 2, 0, 2 * PI), -0.5, arc(5, 1.5, 0, 2 * PI))));
        solids.put(
                "offset cylinder",
                List.of(Band.disc(0, 3, 0), offset(Band.cylinder(1, 0, 4), 2, line(3, 0, 3, 4)), Band.disc(3, 0, 4)));
    }

    private static Band cone(StepProfile side, double y, double radius) {
        return new Band(side, aboutY("CONICAL_SURFACE", y, radius, Math.atan(0.75)), true);
    }

    private static Band offset(Band basis, double distance, StepProfile profile) {
        return new Band(
                profile, step -> step.item("OFFSET_SURFACE", basis.surface().apply(step), distance, false), true);
    }

    @TestFactory
    Stream<DynamicTest> turnedSolidsAgreeWithTheirProfiles() {
        return solids().entrySet().stream()
                .flatMap(solid -> Stream.of(Seam.values()).map(seam -> {
                    String name = solid.getKey() + ", seam " + seam;
                    return DynamicTest.dynamicTest(
                            name, () -> check(solid.getValue(), seam, name.hashCode(), Fineness.PAGE));
                }));
    }

    @Test
    void finenessBoundsTheDistanceFromTheSurface() throws IOException {
        for (String name : List.of("bead", "B-spline vase")) {
            check(solids().get(name), Seam.EDGE, 1, Fineness.FINE);
            check(solids().get(name), Seam.NONE, 2, Fineness.of(2e-4, 45));
        }
    }

    @Test
    void theCoarsestSolidsAreStillWatertight() throws IOException {
        for (Map.Entry<String, List<Band>> solid : solids().entrySet()) {
            for (Seam seam : Seam.values()) {
                var step = new StepText(List.of(Seam.values()).indexOf(seam));
                String text = step.withPart(step.solid(StepSolids.turned(step, seam, solid.getValue())));
                assertThat(mesh(text, Fineness.of(0.1, 45)).isClosed())
                        .as("%s, seam %s", solid.getKey(), seam)
                        .isTrue();
            }
        }
    }

    @Test
    void aVertexMayMissItsPoleByTheFilesTolerance() throws IOException {
        for (Seam seam : List.of(Seam.EDGE, Seam.HALVES)) {
            for (String name : List.of("sphere", "B-spline sphere")) {
                var step = new StepText();
                String text = step.withPart(step.solid(StepSolids.turned(step, seam, solids().get(name))));
                String missed =
                        text.replaceAll("\\([^,(]+(,[^,]+,)[^,)]+(\\)\\);\\n#\\d+=VERTEX_POINT)", "(-2.E-4$13.E-4$2");
                assertThat(missed).isNotEqualTo(text);
                Mesh mesh = mesh(missed);
                assertThat(mesh.volume().orElseThrow())
                        .isCloseTo(name.equals("sphere") ? 36 * PI : 32 * PI / 3, withinPercentage(0.5));
                assertThat(mesh.triangleCount()).isLessThan(2 * mesh(text).triangleCount());
            }
        }
    }

    @Test
    void facesAndEdgesKeepTheirIdsAndExactGeometry() throws IOException {
        var step = new StepText();
        List<String> faces = StepSolids.turned(step, Seam.NONE, StepSolids.rod(0.1234567890123, 0.7));
        String text = step.withPart(step.solid(faces));
        Mesh mesh = mesh(text);
        assertThat(mesh.faces()).map(face -> "#" + face.id()).isEqualTo(faces);
        assertThat(faceOf(mesh, faces.get(0)).surface()).containsInstanceOf(PlanarSurface.class);
        var wall = (CylindricalSurface) faceOf(mesh, faces.get(1)).surface().orElseThrow();
        assertThat(wall.radius()).isEqualTo(0.1234567890123);
        assertAt(wall.position().zAxis(), 0, 1, 0);
        assertThat(mesh.edges()).hasSize(2).allSatisfy(edge -> {
            assertThat(text).contains("#" + edge.id() + "=EDGE_CURVE");
            assertThat(((CircularCurve) edge.curve().orElseThrow().basis()).radius())
                    .isEqualTo(0.1234567890123);
            assertThat(edge.curve().orElseThrow().derivative(0).length())
                    .isCloseTo(2 * PI * 0.1234567890123, within(1e-12));
        });
    }

    @Test
    void edgesAreSharpTangentSeamsOrBoundaries() throws IOException {
        List<Band> bullet = List.of(Band.disc(0, 2, -5), Band.cylinder(2, -5, 0), Band.sphere(2, 0, PI / 2));
        var step = new StepText();
        Mesh whole = mesh(step.withPart(step.solid(StepSolids.turned(step, Seam.NONE, bullet))));
        assertThat(whole.edges())
                .map(Mesh.Edge::kind)
                .containsExactlyInAnyOrder(Mesh.EdgeKind.SHARP, Mesh.EdgeKind.TANGENT);
        for (Seam seam : List.of(Seam.EDGE, Seam.HALVES)) {
            step = new StepText();
            Mesh open = mesh(step.withPart(step.sheet(StepSolids.turned(step, seam, bullet.subList(1, 3)))));
            int pieces = seam == Seam.EDGE ? 1 : 2;
            assertThat(open.isClosed()).isFalse();
            assertThat(count(open, Mesh.EdgeKind.BOUNDARY)).isEqualTo(pieces);
            assertThat(count(open, Mesh.EdgeKind.TANGENT)).isEqualTo(pieces);
            assertThat(count(open, Mesh.EdgeKind.SEAM)).isEqualTo(2L * pieces);
            assertThat(count(open, Mesh.EdgeKind.SHARP)).isZero();
        }
    }

    private void check(List<Band> bands, Seam seam, int seed, Fineness fineness) throws IOException {
        var random = new Random(seed);
        Matrix4d place = new Matrix4d()
                .translation(30, -20, 10)
                .rotateXYZ(random.nextDouble(7), random.nextDouble(7), random.nextDouble(7));
        var step = new StepText(seed);
        List<String> faces = step.moved(place, () -> StepSolids.turned(step, seam, bands));
        Mesh placed = mesh(step.withPart(step.solid(faces)), fineness);
        // The tolerance is of the box as the file places it.
        Mesh mesh = placed.transformed(place.invert());
        double growth = placed.bounds().diagonal() / mesh.bounds().diagonal();
        Fineness allowed = Fineness.of(growth * fineness.chordError(), fineness.angle());
        double area = 0;
        double volume = 0;
        for (Band band : bands) {
            List<Vector3dc> profile = band.profile().samples();
            for (int i = 1; i < profile.size(); i++) {
                double radius = (profile.get(i).x() + profile.get(i - 1).x()) / 2;
                area += 2 * PI * radius * profile.get(i).distance(profile.get(i - 1));
                volume += PI
                        * radius
                        * radius
                        * (profile.get(i).y() - profile.get(i - 1).y());
            }
        }
        assertSolid(mesh, area, volume);
        for (int i = 0; i < faces.size(); i++) {
            List<Vector3dc> profile =
                    bands.get(i * bands.size() / faces.size()).profile().samples();
            assertFollows(
                    mesh,
                    faceOf(mesh, faces.get(i)),
                    allowed,
                    aroundY(point -> footOn(profile, point)),
                    aroundY(point -> normalOf(profile, point)));
        }
    }

    /** Extends a function from the XY plane to all of space, by turning it about Y. */
    private static UnaryOperator<Vector3dc> aroundY(UnaryOperator<Vector3dc> inPlane) {
        return point -> inPlane.apply(at(Math.hypot(point.x(), point.z()), point.y(), 0))
                .rotateY(Math.atan2(-point.z(), point.x()), new Vector3d());
    }
}
