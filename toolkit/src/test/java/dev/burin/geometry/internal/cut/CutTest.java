package dev.burin.geometry.internal.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.MeshBuilder;
import dev.burin.geometry.Shapes;
import dev.burin.geometry.internal.Packing;
import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.packed.FeatureFinder;
import dev.burin.geometry.internal.packed.PackedLines;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.geometry.internal.packed.PackedNormals;
import dev.burin.geometry.internal.packed.Vertices;
import dev.burin.task.TaskContext;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class CutTest {
    private static final TaskContext CONTEXT = TaskContext.unattended();

    @Test
    void aCubeCutSquareToItsDiagonalShowsAHexagon() {
        Mesh cube = boxes(0, 0, 0, 2, 2, 2);
        Slice slice = slice(cube, plane(1, 1, 1, 1, 1, 1));

        assertThat(capArea(slice)).isCloseTo(3 * Math.sqrt(3), within(1e-6));
        assertThat(length(slice.outline())).isCloseTo(6 * Math.sqrt(2), within(1e-6));
        assertThat(slice.outline().stripCount()).isEqualTo(1);
    }

    @Test
    void aPlaneThroughVerticesAndAlongSidesStillGivesTheWholeCap() {
        Mesh cube = boxes(0, 0, 0, 2, 2, 2);

        assertThat(capArea(slice(cube, plane(2, 0, 0, 1, 1, 1)))).isCloseTo(2 * Math.sqrt(3), within(1e-6));
        assertThat(capArea(slice(cube, plane(1, 1, 0, 1, 1, 0)))).isCloseTo(4 * Math.sqrt(2), within(1e-6));
    }

    @Test
    void aCavityIsOpenAndABodyWithinItIsCapped() {
        // The middle box has its corners the other way round, and so faces inwards.
        Mesh nested = boxes(-5, -5, -5, 5, 5, 5, 3, 3, 3, -3, -3, -3, -1, -1, -1, 1, 1, 1);

        assertThat(capArea(slice(nested, plane(0, 0, 0.5, 0, 0, 1)))).isCloseTo(100 - 36 + 4, within(1e-6));
    }

    @Test
    void shellsThatOverlapOrShareAnEdgeAreCappedOnce() {
        CutPlane level = plane(0, 0, 0.5, 0, 0, 1);

        assertThat(capArea(slice(boxes(0, 0, 0, 2, 2, 2, 1, 1, -1, 3, 3, 1), level)))
                .isCloseTo(7, within(1e-6));
        assertThat(capArea(slice(boxes(0, 0, 0, 1, 1, 1, 1, 1, 0, 2, 2, 1), level)))
                .isCloseTo(2, within(1e-6));
    }

    @Test
    void aFaceInThePlaneStaysAFaceAndIsNotCapped() {
        Mesh step = extruded(new double[] {0, 0, 4, 0, 4, 1, 1, 1, 1, 3, 0, 3}, 2);
        CutPlane upwards = plane(0, 1, 0, 0, 1, 0);
        CutPlane downwards = plane(0, 1, 0, 0, -1, 0);

        assertThat(capArea(slice(step, upwards))).isCloseTo(2, within(1e-6));
        assertThat(kept(step, upwards).area(new Matrix4d())).isCloseTo(2 * (8 + 4 + 2) - 2, within(1e-6));
        assertThat(capArea(slice(step, downwards))).isCloseTo(2, within(1e-6));
        assertThat(kept(step, downwards).area(new Matrix4d())).isCloseTo(2 * (2 + 4 + 2) - 2, within(1e-6));
    }

    @Test
    void anOpenTubeGetsItsOutlineAndNoCap() {
        Mesh box = boxes(0, 0, 0, 1, 1, 4);
        int[] walls = Arrays.copyOfRange(box.triangles(), 12, 36);
        Slice slice = slice(Mesh.of(positions(box), walls), plane(0, 0, 1, 0, 0, 1));

        assertThat(capArea(slice)).isZero();
        assertThat(length(slice.outline())).isCloseTo(4, within(1e-6));
    }

    @Test
    void aSolidWithFlippedTrianglesAndAPinholeIsStillCapped() {
        Mesh ball = Shapes.sphere(new Vector3d(), 1).mesh();
        int[] triangles = ball.triangles();
        var random = new Random(2);
        var flawed = new IntList();
        boolean holed = false;
        for (int at = 0; at < triangles.length; at += 3) {
            int[] corners = Arrays.copyOfRange(triangles, at, at + 3);
            if (!holed
                    && Arrays.stream(corners)
                                    .map(v -> ball.vertex(v).z() > 0.6 ? 1 : 0)
                                    .sum()
                            == 1) {
                holed = true;
            } else {
                flawed.addAll(random.nextBoolean() ? corners : new int[] {corners[0], corners[2], corners[1]});
            }
        }

        Slice slice = slice(Mesh.of(positions(ball), flawed.toArray()), plane(0, 0, 0.6, 0, 0, 1));

        assertThat(capArea(slice)).isCloseTo(Math.PI * 0.64, withinPercentage(1));
    }

    @Test
    void sixPlanesWithinASolidLeaveABoxOfCaps() {
        Mesh block = boxes(-9, -9, -9, 9, 9, 9);
        List<CutPlane> planes = List.of(
                plane(1, 0, 0, 1, 0, 0),
                plane(-1, 0, 0, -1, 0, 0),
                plane(0, 2, 0, 0, 1, 0),
                plane(0, -2, 0, 0, -1, 0),
                plane(0, 0, 3, 0, 0, 1),
                plane(0, 0, -3, 0, 0, -1));
        List<Slice> slices = IntStream.range(0, 6)
                .mapToObj(i -> new Slice(solids(block), new Matrix4d(), planes, i))
                .toList();

        assertThat(slices.stream().mapToDouble(CutTest::capArea).sum()).isCloseTo(2 * (8 + 12 + 24), within(1e-6));
        assertThat(slices.stream().mapToDouble(slice -> length(slice.outline())).sum())
                .isCloseTo(4 * (2 + 4 + 6), within(1e-6));
    }

    @Test
    void whatIsKeptAndItsCapsCloseUpUnderAnyMatrixAndPlanes() {
        var random = new Random(3);
        Mesh comb = extruded(new double[] {0, 0, 5, 0, 5, 3, 4, 3, 4, 1, 3, 1, 3, 3, 2, 3, 2, 1, 1, 1, 1, 3, 0, 3}, 2);
        for (int round = 0; round < 300; round++) {
            // Whole numbers put the planes through vertices and in faces.
            boolean aligned = round % 2 == 0;
            Matrix4d matrix = aligned
                    ? new Matrix4d()
                    : new Matrix4d()
                            .rotateX(random.nextDouble())
                            .scale(1, 0.7, 1.5)
                            .rotateZ(0.3);
            List<CutPlane> planes = new ArrayList<>();
            for (int count = 1 + random.nextInt(4); planes.size() < count; ) {
                var normal = new Vector3d(
                        random.nextInt(3) - 1,
                        random.nextInt(3) - 1,
                        aligned ? random.nextInt(3) - 1 : random.nextGaussian());
                if (normal.length() > 0
                        && planes.stream().allMatch(old -> Math.abs(old.normal().angleCos(normal)) < 0.999)) {
                    planes.add(plane(
                            random.nextInt(6), random.nextInt(4), random.nextInt(3), normal.x, normal.y, normal.z));
                }
            }
            Vertices vertices = solids(comb).mesh.vertices();
            List<HalfSpace> spaces =
                    planes.stream().map(plane -> plane.within(vertices, matrix)).toList();
            // The area vectors of a closed surface add up to nothing.
            Vector3d sum =
                    areaVector(MeshClipper.clip(solids(comb), spaces, CONTEXT).kept(), matrix);
            for (int i = 0; i < planes.size(); i++) {
                sum.fma(
                        capArea(new Slice(solids(comb), matrix, planes, i)),
                        planes.get(i).normal());
            }
            assertThat(sum.length()).as("round %d", round).isLessThan(1e-4);
        }
    }

    @Test
    void capsOfRandomCrossingLoopsHaveTheAreaThatJava2dFinds() {
        var random = new Random(4);
        for (int round = 0; round < 200; round++) {
            var expected = new Area();
            List<Loops> areas = new ArrayList<>();
            for (int area = 0; area < 3; area++) {
                double[] xy = round % 2 == 0
                        ? random.ints(18, 0, 6).asDoubleStream().toArray()
                        : random.doubles(18, 0, 6).toArray();
                System.arraycopy(xy, 0, xy, 16, 2);
                var path = new Path2D.Double(area == 1 ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);
                path.moveTo(xy[0], xy[1]);
                IntStream.range(1, 9).forEach(i -> path.lineTo(xy[2 * i], xy[2 * i + 1]));
                Consumer<Area> combine = area == 0 ? expected::add : expected::subtract;
                combine.accept(new Area(path));
                areas.add(new Loops(List.of(xy), area == 1));
            }
            double found = areas.get(0).less(areas.subList(1, 3), CONTEXT).area();
            assertThat(found).as("round %d", round).isCloseTo(areaOf(expected), within(1e-4));
        }
    }

    @Test
    void aCapHasNoCracksAndHatchingCoversItAt45Degrees() {
        Mesh hollow = boxes(-5, -5, -5, 5, 5, 5, 3, 2, 3, -3, -1, -3);
        Slice slice = slice(hollow, plane(0, 0, 0.5, 0, 0, 1));
        PackedMesh cap = slice.cap(List.of(), CONTEXT);
        PackedLines hatching = slice.hatching(List.of(), 45, 0.01);

        double rim = IntStream.range(0, cap.corners().length)
                .filter(side -> cap.opposite()[side] == HalfEdges.BOUNDARY)
                .mapToDouble(side -> cap.vertices()
                        .point(cap.corners()[side])
                        .distance(cap.vertices().point(cap.corners()[HalfEdges.next(side)])))
                .sum();
        assertThat(rim).isCloseTo(40 + 18, within(1e-5));
        assertThat(cap.drawnSideCount()).isZero();
        assertThat(0.01 * length(hatching)).isCloseTo(100 - 18, within(0.01));
        Vector3d stroke = hatching.vertices().point(401).sub(hatching.vertices().point(400));
        assertThat(stroke.x).isCloseTo(stroke.y, within(1e-5));
    }

    @Test
    void theKeptMeshCarriesItsDataAndGainsNoCreases() {
        Mesh ball = Shapes.sphere(new Vector3d(), 1).mesh();
        var uvs = new float[2 * ball.vertexCount()];
        var colors = new int[ball.vertexCount()];
        for (int vertex = 0; vertex < colors.length; vertex++) {
            uvs[2 * vertex] = (float) ball.vertex(vertex).x();
            colors[vertex] = 0xFF000000
                    | (int) Math.round(127 + 100 * ball.vertex(vertex).y());
        }
        Mesh painted = Mesh.builder()
                .positions(positions(ball))
                .triangles(ball.triangles())
                .colors(colors, MeshBuilder.Per.VERTEX)
                .textureCoordinates(uvs, MeshBuilder.Per.VERTEX)
                .build();

        PackedMesh kept = kept(painted, plane(0.1, 0, 0, 1, 2, 3), plane(0, 0, 0.2, -2, 1, 1));

        assertThat(kept.drawnSideCount()).isZero();
        assertThat(FeatureFinder.regions(kept)).containsOnly(0);
        for (int corner = 0; corner < kept.corners().length; corner++) {
            Vector3d point = kept.vertices().point(kept.corners()[corner]);
            assertThat(PackedNormals.unpack(kept.normals()[corner], new Vector3d())
                            .distance(point))
                    .isLessThan(0.03);
            assertThat((double) Objects.requireNonNull(kept.uvs())[2 * corner]).isCloseTo(point.x, within(1e-6));
            assertThat((double) (Objects.requireNonNull(kept.colors())[corner] & 0xFF))
                    .isCloseTo(127 + 100 * point.y, within(1.01));
        }
    }

    @Test
    void aHalvedCubeKeepsJustItsOwnEdges() {
        assertThat(kept(boxes(0, 0, 0, 2, 2, 2), plane(0, 0, 1, 0, 0, 1)).drawnSideCount())
                .isEqualTo(8);
    }

    private static CutPlane plane(double x, double y, double z, double nx, double ny, double nz) {
        return new CutPlane(new Vector3d(x, y, z), new Vector3d(nx, ny, nz).normalize());
    }

    private static Solids solids(Mesh mesh) {
        return new Solids((PackedMesh) Packing.of(mesh));
    }

    private static Slice slice(Mesh mesh, CutPlane plane) {
        return new Slice(solids(mesh), new Matrix4d(), List.of(plane), 0);
    }

    private static PackedMesh kept(Mesh mesh, CutPlane... planes) {
        List<HalfSpace> spaces = Stream.of(planes)
                .map(plane -> plane.within(Packing.of(mesh).vertices(), new Matrix4d()))
                .toList();
        return MeshClipper.clip(solids(mesh), spaces, CONTEXT).kept();
    }

    private static double capArea(Slice slice) {
        return slice.cap(List.of(), CONTEXT).area(new Matrix4d());
    }

    private static double length(PackedLines lines) {
        return IntStream.range(0, lines.elementCount())
                .filter(lines::continuesAt)
                .mapToDouble(
                        i -> lines.vertices().point(i).distance(lines.vertices().point(i + 1)))
                .sum();
    }

    private static Vector3d areaVector(PackedMesh mesh, Matrix4dc matrix) {
        var sum = new Vector3d();
        IntFunction<Vector3d> world =
                corner -> matrix.transformPosition(mesh.vertices().point(mesh.corners()[corner]));
        for (int side = 0; side < mesh.corners().length; side++) {
            sum.fma(0.5, world.apply(side).cross(world.apply(HalfEdges.next(side))));
        }
        return sum;
    }

    private static double areaOf(Area area) {
        double sum = 0;
        var at = new double[6];
        var start = new Vector2d();
        var last = new Vector2d();
        for (PathIterator path = area.getPathIterator(null); !path.isDone(); path.next()) {
            int kind = path.currentSegment(at);
            if (kind == PathIterator.SEG_MOVETO) {
                start.set(at);
            } else if (kind == PathIterator.SEG_LINETO) {
                sum += last.x * (at[1] - start.y) - last.y * (at[0] - start.x);
            }
            last.set(at).sub(start);
        }
        return Math.abs(sum) / 2;
    }

    private static double[] positions(Mesh mesh) {
        return IntStream.range(0, 3 * mesh.vertexCount())
                .mapToDouble(i -> mesh.vertex(i / 3).get(i % 3))
                .toArray();
    }

    /** Returns one mesh of boxes, each given by two corners. A box's first four triangles are its bottom and top. */
    private static Mesh boxes(double... corners) {
        var xyz = new DoubleList();
        var triangles = new IntList();
        for (int box = 0; box < corners.length / 6; box++) {
            for (int i = 0; i < 24; i++) {
                xyz.add(corners[6 * box + i % 3 + 3 * (((i / 3) >> (i % 3)) & 1)]);
            }
            for (char corner : "023031457476015054267273046062137175".toCharArray()) {
                triangles.add(8 * box + corner - '0');
            }
        }
        return Mesh.of(xyz.toArray(), triangles.toArray());
    }

    private static Mesh extruded(double[] xy, double height) {
        int count = xy.length / 2;
        var xyz = new DoubleList();
        IntStream.range(0, 2 * count)
                .forEach(i -> xyz.add(xy[2 * (i % count)], xy[2 * (i % count) + 1], i < count ? 0 : height));
        MeshBuilder builder = Mesh.builder()
                .positions(xyz.toArray())
                .polygon(IntStream.range(0, count).map(i -> count - 1 - i).toArray())
                .polygon(IntStream.range(count, 2 * count).toArray());
        IntStream.range(0, count)
                .forEach(i -> builder.polygon(new int[] {i, (i + 1) % count, count + (i + 1) % count, count + i}));
        return builder.build();
    }
}
