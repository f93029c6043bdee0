package dev.burin.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.Shape;
import dev.burin.geometry.exact.ExactSurface;
import dev.burin.geometry.exact.TrimmedCurve;
import dev.burin.scene.Attribute;
import dev.burin.scene.Segment;
import java.awt.Color;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Reads STEP text, and compares what comes of it with geometry. */
abstract class StepFixture extends FolderFixture {
    private static final int MAX_JUDGED_TRIANGLES = 100;

    /** A shape where the scene puts it, with what it inherits there. */
    record Placed(Shape shape, Matrix4dc matrix, Color color, double opacity, boolean visible) {
        Mesh mesh() {
            return (Mesh) shape;
        }

        Vector3dc min() {
            return shape.bounds(matrix).min();
        }
    }

    final ImportResult load(Object text) throws IOException {
        return read(write("model.step", text.toString()));
    }

    /** Returns the shapes of a file that must give no warning. */
    final List<Placed> shapes(Object text) throws IOException {
        ImportResult result = load(text);
        assertThat(result.warnings()).isEmpty();
        return shapesIn(result.segment());
    }

    final Mesh mesh(Object text) throws IOException {
        return mesh(text, Fineness.PAGE);
    }

    final Mesh mesh(Object text, Fineness fineness) throws IOException {
        ImportResult result = Importer.of(write("model.step", text.toString()))
                .withFineness(fineness)
                .read();
        assertThat(result.warnings()).isEmpty();
        List<Placed> shapes = shapesIn(result.segment());
        assertThat(shapes).hasSize(1);
        return shapes.get(0).mesh();
    }

    static List<Placed> shapesIn(Segment segment) {
        List<Placed> found = new ArrayList<>();
        collect(segment, new Matrix4d(), Attribute.FACE_COLOR.defaultValue(), 1, true, found);
        return found;
    }

    private static void collect(
            Segment segment, Matrix4dc outer, Color color, double opacity, boolean visible, List<Placed> found) {
        Matrix4dc matrix = outer.mul(segment.matrix(), new Matrix4d());
        Color ownColor = segment.get(Attribute.FACE_COLOR).orElse(color);
        double ownOpacity = segment.get(Attribute.OPACITY).orElse(opacity);
        boolean shown = segment.get(Attribute.VISIBLE).orElse(visible);
        segment.geometry().forEach(each -> found.add(new Placed(each.shape(), matrix, ownColor, ownOpacity, shown)));
        segment.children().forEach(child -> collect(child, matrix, ownColor, ownOpacity, shown, found));
        segment.includes().forEach(each -> collect(each.target(), matrix, ownColor, ownOpacity, shown, found));
    }

    static void assertAt(Vector3dc actual, double x, double y, double z) {
        assertThat(actual.distance(x, y, z))
                .as("%s from (%s, %s, %s)", actual, x, y, z)
                .isLessThan(1e-4);
    }

    /** Asserts that a mesh is watertight, faces outwards, and is within 1% of an area and a volume. */
    static void assertSolid(Mesh mesh, double area, double volume) {
        assertThat(mesh.isClosed()).as("closed").isTrue();
        assertThat(mesh.area()).as("area").isCloseTo(area, withinPercentage(1));
        int[] corners = mesh.triangles();
        double sum = 0;
        for (int i = 0; i < corners.length; i += 3) {
            sum += new Vector3d(mesh.vertex(corners[i]))
                    .cross(mesh.vertex(corners[i + 1]))
                    .dot(mesh.vertex(corners[i + 2]));
        }
        assertThat(sum / 6).as("signed volume").isCloseTo(volume, withinPercentage(1));
        assertThat(mesh.edges()).noneMatch(edge -> edge.kind() == Mesh.EdgeKind.BOUNDARY);
        assertEdgesFollowTheirCurves(mesh);
    }

    static void assertEdgesFollowTheirCurves(Mesh mesh) {
        double rounding = 1e-5 * mesh.bounds().diagonal();
        for (Mesh.Edge edge : mesh.edges()) {
            TrimmedCurve curve = edge.curve().orElseThrow();
            int[] chain = edge.vertices();
            assertThat(curve.point(0).distance(mesh.vertex(chain[0]))).isLessThan(rounding);
            assertThat(curve.point(1).distance(mesh.vertex(chain[chain.length - 1])))
                    .isLessThan(rounding);
            Vector3dc middle = mesh.vertex(chain[chain.length / 2]);
            assertThat(curve.point(curve.parameterOf(middle)).distance(middle)).isLessThan(rounding);
        }
    }

    /**
     * Asserts that a face's triangles, normals and exact surface agree with the true surface.
     *
     * @param foot gives the true surface's nearest point
     * @param outward gives the true normal at a point of the surface
     */
    static void assertFollows(
            Mesh mesh,
            Mesh.Face face,
            Fineness fineness,
            UnaryOperator<Vector3dc> foot,
            UnaryOperator<Vector3dc> outward) {
        double diagonal = mesh.bounds().diagonal();
        int[] corners = mesh.triangles();
        float[] normals = mesh.normals();
        int[] triangles = face.triangles();
        double furthest = 0;
        double worstNormal = 0;
        for (int i = 0; i < triangles.length; i += 1 + triangles.length / MAX_JUDGED_TRIANGLES) {
            int first = 3 * triangles[i];
            Vector3dc a = mesh.vertex(corners[first]);
            Vector3dc b = mesh.vertex(corners[first + 1]);
            Vector3dc centre =
                    new Vector3d(a).add(b).add(mesh.vertex(corners[first + 2])).div(3);
            Vector3dc side = a.lerp(b, 0.5, new Vector3d());
            furthest = Math.max(furthest, foot.apply(centre).distance(centre));
            furthest = Math.max(furthest, foot.apply(side).distance(side));
            // A little way in, since an apex has no one normal.
            Vector3dc normal = outward.apply(a.lerp(centre, 1e-3, new Vector3d()));
            double error = normal.distance(normals[3 * first], normals[3 * first + 1], normals[3 * first + 2]);
            Vector3dc towardC = outward.apply(a.lerp(mesh.vertex(corners[first + 2]), 1e-3, new Vector3d()));
            boolean isApex = towardC.distance(outward.apply(a.lerp(b, 1e-3, new Vector3d()))) > 0.015;
            worstNormal = Math.max(worstNormal, isApex ? error - Math.toRadians(2 * fineness.angle()) : error);
        }
        assertThat(furthest / diagonal / fineness.chordError())
                .as("distance from the surface, in chord errors")
                .isLessThan(1.02);
        assertThat(worstNormal).as("error of a normal").isLessThan(0.02);
        ExactSurface surface = face.surface().orElseThrow();
        Vector3dc vertex = mesh.vertex(corners[3 * triangles[triangles.length / 2]]);
        Vector2dc at = surface.parametersOf(vertex);
        assertThat(surface.point(at.x(), at.y()).distance(vertex)).isCloseTo(0, within(1e-5 * diagonal));
    }

    /** Returns the number of the point that ends the chord, of many short ones, that is nearest to a point. */
    static int nearestChord(List<Vector3dc> points, Vector3dc point) {
        int nearest = points.size() / 2;
        for (int stride = points.size() / 24, reach = 12;
                stride > 0;
                stride = stride > 1 ? (stride + 3) / 4 : 0, reach = 4) {
            int around = nearest;
            for (int step = -reach; step <= reach; step++) {
                int i = 1 + Math.floorMod(around - 1 + step * stride, points.size() - 1);
                nearest = points.get(i).distanceSquared(point)
                                < points.get(nearest).distanceSquared(point)
                        ? i
                        : nearest;
            }
        }
        boolean beyond = nearest + 1 < points.size()
                && point.sub(points.get(nearest), new Vector3d())
                                .dot(points.get(nearest + 1).sub(points.get(nearest - 1), new Vector3d()))
                        > 0;
        return beyond ? nearest + 1 : nearest;
    }

    /** Returns the normal on the right of a curve in the XY plane, where it is nearest to a point. */
    static Vector3d normalOf(List<Vector3dc> curve, Vector3dc point) {
        int end = nearestChord(curve, point);
        return curve.get(end)
                .sub(curve.get(end - 1), new Vector3d())
                .cross(StepText.Z)
                .normalize();
    }

    static Vector3d footOn(List<Vector3dc> curve, Vector3dc point) {
        Vector3d normal = normalOf(curve, point);
        double height =
                point.sub(curve.get(nearestChord(curve, point)), new Vector3d()).dot(normal);
        return normal.mul(-height).add(point);
    }

    static Mesh.Face faceOf(Mesh mesh, String reference) {
        return mesh.faces().stream()
                .filter(face -> face.id() == StepText.id(reference))
                .findFirst()
                .orElseThrow();
    }

    static long count(Mesh mesh, Mesh.EdgeKind kind) {
        return mesh.edges().stream().filter(edge -> edge.kind() == kind).count();
    }
}
