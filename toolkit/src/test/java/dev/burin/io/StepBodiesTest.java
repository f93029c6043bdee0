package dev.burin.io;

import static dev.burin.io.StepText.ORIGIN;
import static dev.burin.io.StepText.X;
import static dev.burin.io.StepText.Y;
import static dev.burin.io.StepText.Z;
import static dev.burin.io.StepText.at;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.burin.geometry.Mesh;
import dev.burin.io.StepSolids.Band;
import dev.burin.io.StepSolids.Seam;
import dev.burin.io.StepText.Use;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;

/** The kinds of body, and faces with holes on closed surfaces. */
class StepBodiesTest extends StepFixture {
    private static final List<Vector3dc> TETRAHEDRON = List.of(ORIGIN, at(6, 0, 0), at(0, 6, 0), at(0, 0, 6));
    private static final List<List<Integer>> TRIANGLES =
            List.of(List.of(1, 3, 2), List.of(1, 2, 4), List.of(1, 4, 3), List.of(2, 3, 4));
    private static final double TETRAHEDRON_AREA = 54 + 18 * Math.sqrt(3);

    @Test
    void voidsAreTakenFromTheVolumeWhateverTheirFlags() throws IOException {
        for (boolean flag : new boolean[] {false, true}) {
            var step = new StepText();
            String cavity = step.item("CLOSED_SHELL", StepSolids.ball(step, 2));
            String outside = step.item("CLOSED_SHELL", StepSolids.ball(step, 3));
            List<String> voids = List.of(step.item("ORIENTED_CLOSED_SHELL", "*", cavity, flag));
            assertSolid(mesh(step.withPart(step.item("BREP_WITH_VOIDS", outside, voids))), 52 * PI, 76 * PI / 3);
        }
    }

    @Test
    void aFaceWithTheWrongSenseIsTurnedToAgreeWithItsNeighbours() throws IOException {
        for (int wrong = 0; wrong < 3; wrong++) {
            List<Band> bands = new ArrayList<>(StepSolids.rod(2, 5));
            Band band = bands.get(wrong);
            bands.set(wrong, new Band(band.profile(), band.surface(), !band.sameSense()));
            for (Seam seam : Seam.values()) {
                var step = new StepText(wrong);
                assertSolid(mesh(step.withPart(step.solid(StepSolids.turned(step, seam, bands)))), 28 * PI, 20 * PI);
            }
        }
    }

    @Test
    void anOpenShellFacesTheWayItsFlagsSay() throws IOException {
        for (int flags = 0; flags < 8; flags++) {
            var step = new StepText(flags);
            boolean sameSense = (flags & 1) == 0;
            String face = step.face(
                    step.plane(ORIGIN, Z), sameSense, step.bound(step.ring(ORIGIN, at(0, 0, sameSense ? 1 : -1), X)));
            String shell = step.item("OPEN_SHELL", List.of(step.item("ORIENTED_FACE", "*", face, (flags & 2) == 0)));
            String oriented = step.item("ORIENTED_OPEN_SHELL", "*", shell, (flags & 4) == 0);
            Mesh mesh = mesh(step.withPart(step.item("SHELL_BASED_SURFACE_MODEL", List.of(oriented))));
            assertThat(mesh.normals()[2]).isCloseTo(Integer.bitCount(flags) % 2 == 0 ? 1 : -1, within(1e-3f));
            assertThat(mesh.area()).isCloseTo(PI, withinPercentage(1));
            assertThat(mesh.volume()).isEmpty();
        }
    }

    @Test
    void aSphereKeepsAllButItsHolesWhereverTheyAre() throws IOException {
        int seed = 0;
        for (Vector3dc axis : List.of(Z, X, at(0.6, 0, -0.8), at(0, 0.8, 0.6))) {
            for (List<Integer> sides : List.of(List.of(1), List.of(-1), List.of(1, -1))) {
                var step = new StepText(seed++);
                List<String> faces = new ArrayList<>();
                List<String> holes = new ArrayList<>();
                for (int side : sides) {
                    Vector3dc out = axis.mul(side, new Vector3d());
                    Vector3dc centre = out.mul(4, new Vector3d());
                    Use rim = step.ring(
                            centre, out, at(1, 2, 3).cross(out, new Vector3d()).normalize(3));
                    faces.add(step.face(step.plane(centre, out), true, step.bound(rim)));
                    holes.add(step.bound(rim.reversed()));
                }
                String sphere = step.item("SPHERICAL_SURFACE", step.placement(ORIGIN), 5.0);
                faces.add(step.face(sphere, true, holes.toArray(String[]::new)));
                // Each cap has 10 pi of area and 14 pi / 3 of volume.
                int caps = sides.size();
                assertSolid(mesh(step.withPart(step.solid(faces))), (100 - caps) * PI, (500 - 14 * caps) * PI / 3);
            }
        }
    }

    @Test
    void aTubeIsOpenedByWayOfHolesThatBarEveryStraightCut() throws IOException {
        for (int seed = 0; seed < 6; seed++) {
            var step = new StepText(seed);
            Function<StepText, String> cylinder = text -> text.item("CYLINDRICAL_SURFACE", text.placement(ORIGIN), 2.0);
            List<String> bounds = new ArrayList<>();
            bounds.add(step.bound(step.ring(ORIGIN, Z, at(2, 0, 0))));
            bounds.add(step.bound(step.ring(at(0, 0, 10), Z, at(2, 0, 0)).reversed()));
            for (int slot = 0; slot < 3; slot++) {
                // Each goes more than half way round, and the first lies across the surface's own seam.
                double from = 2.1 * slot - 2 + seed / 3.0;
                bounds.add(step.bound(window(step, 2, from, from + 4, 1 + 3 * slot, 3 + 3 * slot)));
            }
            String face = step.face(cylinder.apply(step), true, bounds.toArray(String[]::new));
            Mesh mesh = mesh(step.withPart(step.sheet(List.of(face))));
            assertThat(mesh.area()).isCloseTo(40 * PI - 3 * 16, withinPercentage(0.3));
            assertThat(count(mesh, Mesh.EdgeKind.BOUNDARY)).isEqualTo(14);
            assertFollows(
                    mesh,
                    mesh.faces().get(0),
                    Fineness.PAGE,
                    point -> new Vector3d(point.x(), point.y(), 0).normalize(2).add(0, 0, point.z()),
                    point -> new Vector3d(point.x(), point.y(), 0).normalize());
        }
    }

    /** Returns the clockwise loop on a cylinder about Z between two angles and two heights. */
    private static List<Use> window(StepText step, double radius, double from, double to, double low, double high) {
        Vector3dc a = polar(radius, from, low);
        Vector3dc b = polar(radius, from, high);
        Vector3dc c = polar(radius, to, high);
        Vector3dc d = polar(radius, to, low);
        return List.of(
                step.edge(step.line(a, b), a, b),
                step.edge(step.item("CIRCLE", step.placement(at(0, 0, high)), radius), b, c),
                step.edge(step.line(c, d), c, d),
                step.edge(step.item("CIRCLE", step.placement(at(0, 0, low)), radius), a, d)
                        .reversed());
    }

    private static Vector3dc polar(double radius, double angle, double z) {
        return at(radius * Math.cos(angle), radius * Math.sin(angle), z);
    }

    @Test
    void aWholeTorusKeepsAllButItsHoles() throws IOException {
        double[][] boxes = {{-0.5, 1, -1, 0.5}, {2, 3, 2, 4}, {4, 5.5, 0.2, 2.5}};
        for (int count = 1; count <= boxes.length; count++) {
            var step = new StepText(count);
            String torus = step.item("TOROIDAL_SURFACE", step.placement(ORIGIN), 5.0, 2.0);
            List<String> holes = new ArrayList<>();
            List<String> faces = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                List<Use> rim = patchOfTorus(step, boxes[i]);
                faces.add(step.face(torus, true, step.bound(rim)));
                holes.add(step.bound(IntStream.range(0, 4)
                        .mapToObj(side -> rim.get(3 - side).reversed())
                        .toList()));
            }
            faces.add(step.face(torus, true, holes.toArray(String[]::new)));
            String text = step.withPart(step.solid(faces));
            // A lone loop that is marked as the outer one is believed.
            assertSolid(mesh(count == 1 ? text.replace("OUTER_", "") : text), 40 * PI * PI, 40 * PI * PI);
        }
    }

    /** Returns the anticlockwise loop around a box of least and greatest U, and then V. */
    private static List<Use> patchOfTorus(StepText step, double[] box) {
        List<Use> rim = new ArrayList<>();
        for (int end = 0; end < 2; end++) {
            double v = box[2 + end];
            double u = box[1 - end];
            String parallel = step.item("CIRCLE", step.placement(at(0, 0, 2 * Math.sin(v))), 5 + 2 * Math.cos(v));
            String meridian =
                    step.item("CIRCLE", step.placement(polar(5, u, 0), polar(1, u - PI / 2, 0), polar(1, u, 0)), 2.0);
            Use along = step.edge(parallel, onTorus(box[0], v), onTorus(box[1], v));
            Use across = step.edge(meridian, onTorus(u, box[2]), onTorus(u, box[3]));
            rim.addAll(end == 0 ? List.of(along, across) : List.of(along.reversed(), across.reversed()));
        }
        return rim;
    }

    private static Vector3dc onTorus(double u, double v) {
        return polar(5 + 2 * Math.cos(v), u, 2 * Math.sin(v));
    }

    @Test
    void aTorusIsCutOffBetweenTwoRingsAroundItsTube() throws IOException {
        for (int seed = 0; seed < 4; seed++) {
            var step = new StepText(seed);
            double turn = seed % 2 == 0 ? 1 : 5;
            Vector3dc onward = polar(1, turn + PI / 2, 0);
            Use first = step.ring(at(5, 0, 0), Y, at(0, 0, 2));
            Use last = step.ring(polar(5, turn, 0), onward, polar(-2, turn, 0));
            String torus = step.item("TOROIDAL_SURFACE", step.placement(ORIGIN), 5.0, 2.0);
            List<String> faces = List.of(
                    step.face(torus, true, step.bound(first), step.bound(last.reversed())),
                    step.face(step.plane(at(5, 0, 0), Y), false, step.bound(first.reversed())),
                    step.face(step.plane(polar(5, turn, 0), onward), true, step.bound(last)));
            assertSolid(mesh(step.withPart(step.solid(faces))), 20 * PI * turn + 8 * PI, 20 * PI * turn);
        }
    }

    @Test
    void aSolidThatTouchesItselfAlongAnEdgeIsStillClosed() throws IOException {
        var step = new StepText();
        List<String> faces = new ArrayList<>();
        for (int side : new int[] {1, -1}) {
            faces.addAll(step.moved(new Matrix4d().scaling(side, side, 1), () -> facets(step, false)));
        }
        assertTetrahedra(mesh(step.withPart(step.item("FACETED_BREP", step.item("CLOSED_SHELL", faces)))), 2);
    }

    @Test
    void anEdgeThatLeadsNowhereDoesNotCostTheBody() throws IOException {
        for (double reach : new double[] {1, 3}) {
            var step = new StepText();
            Use spur = step.edge(step.line(at(2, 0, 0), at(reach, 0, 0)), at(2, 0, 0), at(reach, 0, 0));
            String bound = step.bound(step.ring(ORIGIN, Z, at(2, 0, 0)), spur, spur.reversed());
            Mesh mesh = mesh(step.withPart(step.sheet(List.of(step.face(step.plane(ORIGIN, Z), true, bound)))));
            assertThat(mesh.area()).isCloseTo(4 * PI, withinPercentage(1));
            assertThat(count(mesh, Mesh.EdgeKind.BOUNDARY)).isEqualTo(1);
        }
    }

    @Test
    void anApexMayHaveAnEdgeOfNoLength() throws IOException {
        List<Function<StepText, String>> curves = List.of(
                step -> step.item("CIRCLE", step.placement(ORIGIN), 0.0),
                step -> step.line(ORIGIN, X),
                step -> step.item("POLYLINE", step.points(List.of(ORIGIN, ORIGIN))));
        for (int seed = 0; seed < 6; seed++) {
            var step = new StepText(seed);
            Use tip = step.edge(curves.get(seed / 2).apply(step), ORIGIN, ORIGIN);
            Use rim = step.ring(at(0, 0, 4), Z, at(3, 0, 0));
            Use seam = step.edge(step.line(ORIGIN, at(3, 0, 4)), ORIGIN, at(3, 0, 4));
            String cone = step.item("CONICAL_SURFACE", step.placement(ORIGIN), 0.0, Math.atan(0.75));
            String side = seed % 2 == 0
                    ? step.face(cone, true, step.bound(tip, seam, rim.reversed(), seam.reversed()))
                    : step.face(cone, true, step.bound(tip), step.bound(rim.reversed()));
            String base = step.face(step.plane(at(0, 0, 4), Z), true, step.bound(rim));
            assertSolid(mesh(step.withPart(step.solid(List.of(side, base)))), 24 * PI, 12 * PI);
        }
    }

    @Test
    void theHalvesOfAPointedConeMeetInSeams() throws IOException {
        for (int seed = 0; seed < 4; seed++) {
            var step = new StepText(seed);
            var side = new Band(
                    StepProfile.line(0, 0, 3, 4), StepSolids.aboutY("CONICAL_SURFACE", 0, 0.0, Math.atan(0.75)), true);
            Mesh cone = mesh(step.withPart(
                    step.solid(StepSolids.turned(step, Seam.HALVES, List.of(side, Band.disc(3, 0, 4))))));
            assertThat(cone.edges())
                    .filteredOn(edge -> edge.curve().orElseThrow().point(0.5).y() < 3)
                    .extracting(Mesh.Edge::kind)
                    .containsExactly(Mesh.EdgeKind.SEAM, Mesh.EdgeKind.SEAM);
        }
    }

    @Test
    void aBoreMayTouchTheOutsideAlongOneEdge() throws IOException {
        var step = new StepText();
        Use contact = step.edge(step.line(at(4, 0, 0), at(4, 0, 3)), at(4, 0, 0), at(4, 0, 3));
        List<String> faces = new ArrayList<>();
        List<Use> bottom = new ArrayList<>();
        List<Use> top = new ArrayList<>();
        for (double radius : List.of(4.0, 1.0)) {
            Vector3dc axis = radius > 1 ? Z : at(0, 0, -1);
            Use lower = step.ring(at(4 - radius, 0, 0), axis, at(radius, 0, 0));
            Use upper = step.ring(at(4 - radius, 0, 3), axis, at(radius, 0, 0));
            String wall = step.item("CYLINDRICAL_SURFACE", step.placement(at(4 - radius, 0, 0)), radius);
            faces.add(step.face(wall, radius > 1, step.bound(lower, contact, upper.reversed(), contact.reversed())));
            bottom.add(lower.reversed());
            top.add(upper);
        }
        faces.add(step.face(step.plane(ORIGIN, Z), false, step.bound(bottom)));
        faces.add(step.face(step.plane(at(0, 0, 3), Z), true, step.bound(top)));
        assertSolid(mesh(step.withPart(step.solid(faces))), 60 * PI, 45 * PI);
    }

    @Test
    void aBodyWithNoEdgesShowsNoFacetLines() throws IOException {
        var step = new StepText();
        String ring = step.solid(StepSolids.turned(step, Seam.NONE, List.of(Band.torus(50, 0.1, 0, 2 * PI))));
        assertThat(mesh(step.withPart(ring), Fineness.of(0.1, 45)).edges()).isEmpty();
    }

    @Test
    void facetedBodiesNeedNoSurfaces() throws IOException {
        for (boolean withPlanes : new boolean[] {false, true}) {
            var step = new StepText();
            Mesh mesh =
                    mesh(step.withPart(step.item("FACETED_BREP", step.item("CLOSED_SHELL", facets(step, withPlanes)))));
            assertTetrahedra(mesh, 1);
            assertThat(count(mesh, Mesh.EdgeKind.SHARP)).isPositive();
        }
    }

    private static List<String> facets(StepText step, boolean withPlanes) {
        List<String> faces = new ArrayList<>();
        for (List<Integer> triangle : TRIANGLES) {
            List<Vector3dc> corners =
                    triangle.stream().map(i -> TETRAHEDRON.get(i - 1)).toList();
            List<String> bounds =
                    List.of(step.item("FACE_OUTER_BOUND", step.item("POLY_LOOP", step.points(corners)), true));
            Vector3d normal = corners.get(1).sub(corners.get(0), new Vector3d());
            normal.cross(corners.get(2).sub(corners.get(0), new Vector3d()));
            faces.add(
                    withPlanes
                            ? step.item("FACE_SURFACE", bounds, step.plane(corners.get(0), normal), true)
                            : step.item("FACE", bounds));
        }
        return faces;
    }

    private static void assertTetrahedra(Mesh mesh, int count) {
        assertThat(mesh.area()).isCloseTo(count * TETRAHEDRON_AREA, within(1e-4));
        assertThat(mesh.volume().orElseThrow()).isCloseTo(count * 36, within(1e-4));
    }

    @Test
    void tessellatedBodiesAreReadFromTrianglesStripsAndFans() throws IOException {
        for (String lists :
                List.of("((1,3,2),(1,2,4),(1,4,3),(2,3,4))", "((1,3,2,4,1,3)),()", "((2,3,4)),((1,3,2,4,3))")) {
            var step = new StepText();
            String points = step.item("COORDINATES_LIST", 4, TETRAHEDRON);
            String type = lists.contains(")),(") ? "COMPLEX_TRIANGULATED_FACE" : "TRIANGULATED_FACE";
            String face = step.item(type, points, 4, "()", "$", "(1,2,3,4)", lists);
            assertTetrahedra(mesh(step.withPart(step.item("TESSELLATED_SOLID", List.of(face), "$"))), 1);
        }
    }

    @Test
    void tessellatedFacesMeetAtEdgesAndGiveWayToAnExactBody() throws IOException {
        var step = new StepText();
        String points = step.item("COORDINATES_LIST", 4, TETRAHEDRON);
        List<Vector3dc> normals = List.of(at(0, 0, -1), at(0, -1, 0), at(-1, 0, 0), at(1, 1, 1));
        List<String> faces = IntStream.range(0, 4)
                .mapToObj(i -> step.item(
                        "TRIANGULATED_FACE", points, 3, List.of(normals.get(i)), "$", TRIANGLES.get(i), "((1,2,3))"))
                .toList();
        String solid = step.item("TESSELLATED_SOLID", faces, "$");
        String both = step.shape(solid, step.solid(StepSolids.block(step, 1, 2, 3)));
        Mesh mesh = mesh(step.withPart(solid));
        assertTetrahedra(mesh, 1);
        assertThat(mesh.faces()).map(face -> "#" + face.id()).isEqualTo(faces);
        assertThat(count(mesh, Mesh.EdgeKind.SHARP)).isEqualTo(6);
        String text = step.toString().replaceFirst("(SHAPE_DEFINITION_REPRESENTATION\\(#\\d+,)#\\d+", "$1" + both);
        assertSolid(mesh(text), 22, 6);
    }

    @Test
    void rectangularTrimmedSurfacesAreBodies() throws IOException {
        assertTrimmed(step -> step.plane(ORIGIN, Z), "-1.,2.,1.,5.,.T.,.T.", 12);
        Function<StepText, String> cylinder = StepSolids.aboutY("CYLINDRICAL_SURFACE", 0, 2.0);
        assertTrimmed(cylinder, "1.,3.,0.,5.,.T.,.T.", 20);
        assertTrimmed(cylinder, "3.,1.,0.,5.,.T.,.T.", 20 * PI - 20);
        assertTrimmed(cylinder, "3.,1.,0.,5.,.F.,.T.", 20);
        assertTrimmed(cylinder, "0.," + 2 * PI + ",0.,5.,.T.,.T.", 20 * PI);
        Function<StepText, String> sphere = StepSolids.aboutY("SPHERICAL_SURFACE", 0, 2.0);
        assertTrimmed(sphere, "0.,1.,0.," + PI / 2 + ",.T.,.T.", 4);
        assertTrimmed(sphere, "0.,5.,-1.,1.,.T.,.T.", 40 * Math.sin(1));
        assertTrimmed(sphere, "5.,0.,-1.,1.,.F.,.T.", 40 * Math.sin(1));
        assertTrimmed(sphere, "0.," + 2 * PI + "," + -PI / 2 + "," + PI / 2 + ",.T.,.T.", 16 * PI);
        assertTrimmed(StepSolids.aboutY("TOROIDAL_SURFACE", 0, 5.0, 2.0), "0.,1.,0.," + 2 * PI + ",.T.,.T.", 20 * PI);
        assertTrimmed(Band.revolved(StepProfile.line(0, 0, 3, 4)).surface(), "0.,2.,0.,1.,.T.,.T.", 15);
    }

    private void assertTrimmed(Function<StepText, String> basis, String limits, double area) throws IOException {
        var step = new StepText();
        String surface = step.item("RECTANGULAR_TRIMMED_SURFACE", basis.apply(step), limits);
        Mesh mesh = mesh(step.withPart(step.item("GEOMETRIC_SET", List.of(surface))));
        assertThat(mesh.area()).as(limits).isCloseTo(area, withinPercentage(0.5));
    }

    @Test
    void aCurveBoundedSurfaceHasHolesAndMayHaveItsOwnRim() throws IOException {
        for (boolean ownRim : new boolean[] {false, true}) {
            var step = new StepText();
            List<String> boundaries = new ArrayList<>();
            for (double radius : ownRim ? List.of(1.0) : List.of(1.0, 3.0)) {
                String circle = step.item("CIRCLE", step.placement(ORIGIN), radius);
                List<String> segments =
                        List.of(step.add("COMPOSITE_CURVE_SEGMENT", ".CONTINUOUS.", radius > 1, circle));
                boundaries.add(step.item(radius > 1 ? "OUTER_BOUNDARY_CURVE" : "BOUNDARY_CURVE", segments, false));
            }
            String square = step.item("RECTANGULAR_TRIMMED_SURFACE", step.plane(ORIGIN, Z), "-4.,4.,-4.,4.,.T.,.T.");
            String surface = step.item("CURVE_BOUNDED_SURFACE", square, boundaries, ownRim);
            assertThat(mesh(step.withPart(step.item("GEOMETRIC_SET", List.of(surface))))
                            .area())
                    .isCloseTo(ownRim ? 64 - PI : 8 * PI, withinPercentage(0.5));
        }
    }

    @Test
    void splineSurfacesWithImpliedKnotsAreBodies() throws IOException {
        for (String type : List.of("BEZIER_SURFACE", "QUASI_UNIFORM_SURFACE", "UNIFORM_SURFACE")) {
            var step = new StepText();
            // Both nets give z = x * x, from x = -1 to 1.
            double reach = type.equals("UNIFORM_SURFACE") ? 2 : 1;
            List<List<String>> net = Stream.of(at(-reach, 0, 2 * reach - 1), at(0, 0, -1), at(reach, 0, 2 * reach - 1))
                    .map(point -> step.points(List.of(point, point.add(0, 3, 0, new Vector3d()))))
                    .toList();
            Mesh mesh = mesh(step.withPart(step.item(type, 2, 1, net, ".UNSPECIFIED.", false, false, false)));
            assertThat(mesh.area())
                    .isCloseTo(3 * (Math.sqrt(5) + Math.log(2 + Math.sqrt(5)) / 2), withinPercentage(0.1));
            for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
                assertThat(mesh.vertex(vertex).z())
                        .isCloseTo(Math.pow(mesh.vertex(vertex).x(), 2), within(1e-4));
            }
        }
    }
}
