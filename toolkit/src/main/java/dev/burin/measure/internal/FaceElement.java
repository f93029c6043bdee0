package dev.burin.measure.internal;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.Shapes;
import dev.burin.geometry.exact.ConicalSurface;
import dev.burin.geometry.exact.CylindricalSurface;
import dev.burin.geometry.exact.ElementarySurface;
import dev.burin.geometry.exact.ExactSurface;
import dev.burin.geometry.exact.PlanarSurface;
import dev.burin.geometry.exact.SphericalSurface;
import dev.burin.geometry.internal.Packing;
import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.distance.LeastDistance.PlacedShape;
import dev.burin.geometry.internal.ray.RayCast;
import dev.burin.scene.Segment;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A face, with the point where it was picked. */
public final class FaceElement implements Element {
    private static final int MAX_STEPS = 40;
    // A larger face, such as the whole of a scan, would slow every frame.
    private static final int MAX_TRACED = 200_000;
    // A wall is at least this fraction of the mesh's size, which passes over a triangle's double.
    private static final double MIN_WALL = 1e-6;

    private final Patch patch;
    private final Matrix4dc matrix;
    private final Matrix4dc meshFromWorld;
    private final int triangle;
    // In the mesh's space.
    private final Vector3dc onFacet;
    private final Vector3dc onFace;

    FaceElement(Patch patch, Matrix4dc matrix, Vector3dc point) {
        this.patch = patch;
        this.matrix = matrix;
        meshFromWorld = matrix.invertAffine(new Matrix4d());
        Vector3dc local = toMesh(point);
        NearestTriangle facet = patch.nearestFacet(local);
        triangle = patch.triangle(facet.triangle());
        onFacet = facet.point();
        onFace = isExact() ? patch.onSurface(onFacet) : onFacet;
    }

    public Mesh mesh() {
        return patch.topology.mesh;
    }

    /** Returns the matrix that places the {@link #mesh}. */
    public Matrix4dc matrix() {
        return matrix;
    }

    /** Returns the face, with any other half of it. */
    public List<Mesh.Face> faces() {
        return patch.faces;
    }

    /** Returns the exact surface, in the mesh's space. */
    public Optional<ExactSurface> surface() {
        return Optional.ofNullable(patch.surface);
    }

    public boolean isExact() {
        return patch.surface != null;
    }

    public Mesh sheet() {
        return patch.sheet();
    }

    @Override
    public Vector3dc at() {
        return toWorld(onFace);
    }

    @Override
    public Object identity() {
        return patch;
    }

    /** Returns the unit normal where it was picked, out of the body. */
    public Vector3d normal() {
        Vector3d normal = patch.topology.normal(triangle);
        if (isExact()) {
            Vector3dc exact = patch.normalAt(onFace);
            exact.mul(exact.dot(normal) < 0 ? -1 : 1, normal);
        }
        return normalToWorld(normal).mul(patch.topology.packed.shells().orientation() < 0 ? -1 : 1);
    }

    @Override
    public Optional<Datum> datum() {
        if (patch.surface instanceof ElementarySurface round && !(round instanceof PlanarSurface)) {
            Vector3dc origin = toWorld(round.position().origin());
            if (round instanceof SphericalSurface sphere) {
                return sphere.transformed(matrix)
                        .map(moved -> Datum.point(origin, ((SphericalSurface) moved).radius()));
            }
            double radius = round instanceof CylindricalSurface tube
                    ? crossSection(tube, tube.radius()).radius()
                    : 0;
            return Optional.of(new Datum(Datum.Kind.AXIS, origin, axis(round), radius, true));
        }
        return patch.surface instanceof PlanarSurface || isFlat()
                ? Optional.of(new Datum(Datum.Kind.PLANE, at(), normal(), 0, isExact()))
                : Optional.empty();
    }

    /** Returns the radii that a circle about the surface's axis has in world space, as seen along that axis. */
    public SemiAxes crossSection(ElementarySurface round, double radius) {
        return SemiAxes.of(
                Datum.across(matrix.transformDirection(round.position().xAxis(), new Vector3d()), axis(round))
                        .mul(radius),
                Datum.across(matrix.transformDirection(round.position().yAxis(), new Vector3d()), axis(round))
                        .mul(radius));
    }

    /** Returns a cone's included angle in degrees, unless the matrix has squashed or sheared it. */
    public OptionalDouble coneAngle(ConicalSurface cone) {
        SemiAxes section = crossSection(cone, Math.tan(Math.toRadians(cone.halfAngle())));
        boolean upright =
                normalToWorld(cone.position().zAxis()).cross(axis(cone)).length() <= Datum.TOLERANCE;
        double height = matrix.transformDirection(cone.position().zAxis(), new Vector3d())
                .length();
        return section.isRound() && upright
                ? OptionalDouble.of(2 * Math.toDegrees(Math.atan2(section.radius(), height)))
                : OptionalDouble.empty();
    }

    /** Tells whether a surface about an axis goes more than halfway round it, as a shaft does and a fillet does not. */
    public boolean goesRound(ElementarySurface round) {
        double[] angles = IntStream.range(0, sheet().vertexCount())
                .mapToDouble(
                        vertex -> round.parametersOf(sheet().vertex(vertex)).x())
                .sorted()
                .toArray();
        double gap = IntStream.range(1, angles.length)
                .mapToDouble(i -> angles[i] - angles[i - 1])
                .reduce(2 * Math.PI + angles[0] - angles[angles.length - 1], Math::max);
        return gap < 0.99 * Math.PI;
    }

    /** Returns the face's two ends on its axis. For a sphere, both are the centre. */
    public List<Vector3dc> endsAlong(Datum axis) {
        // The edges' points are exact, where the vertices are floats.
        Stream<Vector3dc> points = patch.wires().isEmpty()
                ? IntStream.range(0, sheet().vertexCount()).mapToObj(sheet()::vertex)
                : patch.wires().stream().flatMap(wire -> wire.points().stream());
        DoubleSummaryStatistics heights = points.mapToDouble(
                        point -> toWorld(point).sub(axis.point()).dot(axis.direction()))
                .summaryStatistics();
        return DoubleStream.of(heights.getMin(), heights.getMax())
                .<Vector3dc>mapToObj(height -> axis.point().fma(height, axis.direction(), new Vector3d()))
                .toList();
    }

    /** Returns where a line from the picked point, square into the body, comes out again. */
    public Optional<Foot> farSide() {
        Topology topology = patch.topology;
        Vector3d inward = meshFromWorld.transformDirection(normal().negate()).normalize();
        double near = MIN_WALL * topology.packed.vertices().magnitude();
        var ray = new RayCast().aim(onFacet.sub(mesh().origin(), new Vector3d()), inward, near, Double.MAX_VALUE);
        int hit = inward.isFinite() ? ray.nearestTriangle(topology.packed) : -1;
        if (hit < 0) {
            return Optional.empty();
        }
        Patch far = topology.patchAt(hit);
        Vector3dc onFar = onFacet.fma(ray.reach(), inward, new Vector3d());
        Vector3d exit = onFace.fma(onFar.sub(onFace, new Vector3d()).dot(inward), inward, new Vector3d());
        Vector3d refined = new Vector3d(exit);
        // Newton's method: to where the line meets the tangent plane.
        for (int step = 0; far.surface != null && step < MAX_STEPS && refined.isFinite(); step++) {
            Vector3dc normal = far.normalAt(refined);
            double move = far.onSurface(refined).sub(refined, new Vector3d()).dot(normal) / inward.dot(normal);
            if (Math.abs(move) <= MIN_WALL * near) {
                return Optional.of(new Foot(toWorld(refined), isExact()));
            }
            refined.fma(move, inward);
        }
        return Optional.of(new Foot(toWorld(exit), false));
    }

    @Override
    public List<PlacedShape> facets() {
        return List.of(new PlacedShape(Packing.of(sheet()), Packing.worldFromPacked(sheet(), matrix)));
    }

    @Override
    public Foot nearest(Vector3dc point) {
        if (isExact()) {
            Vector3dc foot = footOnSurface(point);
            if (patch.contains(foot)) {
                return new Foot(toWorld(foot), true);
            }
            int edge = Wire.nearestOf(patch.wires(), matrix, point);
            if (edge >= 0) {
                Wire wire = patch.wires().get(edge);
                return new Foot(wire.foot(matrix, point), wire.isExact());
            }
        }
        return new Foot(toWorld(patch.nearestFacet(toMesh(point)).point()), false);
    }

    /** What is nearest in the mesh's space is so in the world only if the matrix keeps angles; else it is a start. */
    private Vector3dc footOnSurface(Vector3dc point) {
        Vector3dc foot = patch.onSurface(toMesh(point));
        double share = 1;
        for (int step = 0; step < MAX_STEPS; step++) {
            Vector3d offset = point.sub(toWorld(foot), new Vector3d());
            Vector3d slide = Datum.across(offset, normalToWorld(patch.normalAt(foot)));
            if (!(share * slide.length() > Datum.TOLERANCE * offset.length())) {
                break;
            }
            Vector3dc next = patch.onSurface(
                    meshFromWorld.transformDirection(slide.mul(share)).add(foot));
            if (toWorld(next).distance(point) < offset.length()) {
                foot = next;
            } else {
                share /= 2;
            }
        }
        return foot;
    }

    @Override
    public void trace(Segment into) {
        if (sheet().triangleCount() > MAX_TRACED) {
            new PointElement(at()).trace(into);
            return;
        }
        Segment face = into.addChild("face").setMatrix(matrix);
        face.insert(sheet());
        List<double[]> strips = patch.wires().stream()
                .map(wire -> Require.points(wire.points(), "points"))
                .toList();
        if (!strips.isEmpty()) {
            face.insert(Shapes.polylines(strips));
        }
    }

    private boolean isFlat() {
        Vector3dc normal = patch.topology.normal(triangle);
        double tolerance = Datum.TOLERANCE * patch.topology.packed.vertices().magnitude();
        return normal.length() > 0
                && IntStream.range(0, sheet().vertexCount())
                        .mapToObj(sheet()::vertex)
                        .allMatch(vertex ->
                                Math.abs(vertex.sub(onFacet, new Vector3d()).dot(normal)) <= tolerance);
    }

    private Vector3d axis(ElementarySurface round) {
        return matrix.transformDirection(round.position().zAxis(), new Vector3d())
                .normalize();
    }

    private Vector3d normalToWorld(Vector3dc normal) {
        return meshFromWorld
                .get3x3(new Matrix3d())
                .transformTranspose(normal, new Vector3d())
                .normalize();
    }

    private Vector3d toWorld(Vector3dc point) {
        return matrix.transformPosition(point, new Vector3d());
    }

    private Vector3d toMesh(Vector3dc point) {
        return meshFromWorld.transformPosition(point, new Vector3d());
    }
}
