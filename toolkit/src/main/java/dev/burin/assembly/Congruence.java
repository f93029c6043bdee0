package dev.burin.assembly;

import dev.burin.feature.internal.Body;
import dev.burin.feature.internal.ExactFacets;
import dev.burin.feature.internal.Moments;
import dev.burin.geometry.internal.distance.Neighbourhood;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.task.internal.Derived;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A part's shape, to tell whether a shift and a turn take it onto another's. A mirror image is another part, unless it
 * is symmetric. The motions to try come from two far vertices, and the vertices of the other that are as far.
 */
final class Congruence {
    // A finely faceted ball has a vertex for every direction, but then nearly any of them serves.
    private static final int MAX_TRIES = 2000;

    /** The root mean square distance of the surface from its centre. */
    final double size;
    /** How far rounding may have moved a vertex. */
    final double slack;

    private final List<Body> bodies;
    private final Vector3dc centre;

    /** The area of a mesh's triangles with its moments, among the packed floats. */
    private record Skin(Moments moments) {}

    Congruence(List<Body> bodies) {
        this.bodies = bodies;
        Moments sum = Moments.NONE;
        double rounding = 0;
        for (Body body : bodies) {
            Moments own = Derived.of(body.packed(), Skin.class, () -> skinOf(body.packed())).moments;
            double scale = Math.cbrt(Math.abs(body.matrix().determinant3x3()));
            sum = sum.plus(own.transformed(body.worldFromPacked()).times(1 / scale));
            rounding = Math.max(rounding, scale * ExactFacets.of(body.mesh()).rounding);
        }
        centre = sum.centre();
        Matrix3dc spread = sum.spread();
        size = sum.amount() == 0 ? 0 : Math.sqrt((spread.m00() + spread.m11() + spread.m22()) / sum.amount());
        slack = 1e-4 * size + 16 * rounding;
    }

    private static Skin skinOf(PackedMesh mesh) {
        Moments sum = Moments.NONE;
        for (int first = 0; first < mesh.corners().length; first += 3) {
            Vector3d a = mesh.vertices().offset(mesh.corners()[first], new Vector3d());
            Vector3d b = mesh.vertices().offset(mesh.corners()[first + 1], new Vector3d());
            Vector3d c = mesh.vertices().offset(mesh.corners()[first + 2], new Vector3d());
            double area =
                    b.sub(a, new Vector3d()).cross(c.sub(a, new Vector3d())).length() / 2;
            Vector3d middle = a.add(b, new Vector3d()).add(c).div(3);
            Matrix3d spread = Moments.outer(a.sub(middle), area / 12)
                    .add(Moments.outer(b.sub(middle), area / 12))
                    .add(Moments.outer(c.sub(middle), area / 12));
            sum = sum.plus(new Moments(area, middle, spread));
        }
        return new Skin(sum);
    }

    boolean matches(Congruence other) {
        if (bodies.size() != other.bodies.size()) {
            return false;
        }
        if (isInstanceOf(other)) {
            return true;
        }
        double reach = Math.max(slack, other.slack);
        List<Vector3d> ours = vertices();
        List<Vector3d> theirs = other.vertices();
        if (ours.isEmpty()) {
            return theirs.isEmpty();
        }
        Vector3d far = Collections.max(ours, Comparator.comparingDouble(Vector3d::lengthSquared));
        Vector3d wide = Collections.max(
                ours,
                Comparator.comparingDouble(at -> at.cross(far, new Vector3d()).lengthSquared()));
        Matrix3d fromOurs = frame(far, wide).transpose();
        List<Vector3d> wides = asFarAs(wide, theirs, reach);
        // Vertices alone would not do: the rim of a hole lies on the plate that has none there.
        List<Vector3d> ourMiddles = middles();
        List<Vector3d> theirMiddles = other.middles();
        return asFarAs(far, theirs, reach).stream()
                .flatMap(first -> wides.stream()
                        .filter(second -> Math.abs(first.distance(second) - far.distance(wide)) <= reach)
                        .map(second -> frame(first, second).mul(fromOurs)))
                .limit(MAX_TRIES)
                .anyMatch(turn -> other.holds(ourMiddles, turn, reach) && holds(theirMiddles, turn.transpose(), reach));
    }

    /** Tells whether the other has the same meshes, all moved by one rigid motion. */
    private boolean isInstanceOf(Congruence other) {
        Matrix4d motion = bodies.get(0)
                .matrix()
                .invertAffine(new Matrix4d())
                .mulLocalAffine(other.bodies.get(0).matrix());
        return motion.determinant3x3() > 0
                && Math.abs(Body.uniformScale(motion).orElse(0) - 1) < 1e-6
                && IntStream.range(0, bodies.size()).allMatch(i -> {
                    Body body = bodies.get(i);
                    Body twin = other.bodies.get(i);
                    return body.mesh().equals(twin.mesh())
                            && motion.mul(body.matrix(), new Matrix4d()).equals(twin.matrix(), 1e-6);
                });
    }

    /** Returns the vertices in world space, relative to the centre. */
    private List<Vector3d> vertices() {
        return bodies.stream()
                .flatMap(body -> IntStream.range(0, body.mesh().vertexCount())
                        .mapToObj(vertex -> body.matrix()
                                .transformPosition(body.packed().vertices().point(vertex))
                                .sub(centre)))
                .toList();
    }

    /** Returns the middles of the triangles, likewise. */
    private List<Vector3d> middles() {
        List<Vector3d> middles = new ArrayList<>();
        for (Body body : bodies) {
            ExactFacets facets = ExactFacets.of(body.mesh());
            IntStream.range(0, body.mesh().triangleCount())
                    .filter(facets::counts)
                    .forEach(triangle -> middles.add(body.matrix()
                            .transformPosition(facets.middle(triangle))
                            .sub(centre)));
        }
        return middles;
    }

    private static List<Vector3d> asFarAs(Vector3dc point, List<Vector3d> others, double reach) {
        return others.stream()
                .filter(other -> Math.abs(other.length() - point.length()) <= reach)
                .toList();
    }

    private static Matrix3d frame(Vector3dc first, Vector3dc second) {
        Vector3d x = first.normalize(new Vector3d());
        Vector3d z = x.cross(second, new Vector3d()).normalize();
        return new Matrix3d(x, z.cross(x, new Vector3d()), z);
    }

    /** Tells whether points, once turned about the centre, all lie on the surface. */
    private boolean holds(List<Vector3d> points, Matrix3dc turn, double reach) {
        List<Predicate<Vector3dc>> tests = new ArrayList<>();
        for (Body body : bodies) {
            Matrix4d packedFromTurned = body.worldFromPacked()
                    .invertAffine(new Matrix4d())
                    .translate(centre)
                    .mul(new Matrix4d(turn));
            double scale = Math.cbrt(Math.abs(packedFromTurned.determinant3x3()));
            var near = new Neighbourhood(body.packed());
            tests.add(point ->
                    near.find(packedFromTurned.transformPosition(point, new Vector3d()), scale * reach, 0) > 0);
        }
        // Neighbours in the list lie together, so a stride comes upon a difference sooner.
        return IntStream.range(0, points.size())
                .mapToObj(i -> points.get((int) (i * (long) Integer.MAX_VALUE % points.size())))
                .allMatch(point -> tests.stream().anyMatch(test -> test.test(point)));
    }
}
