package dev.burin.printing.drawing.internal.annotate;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.exact.CircularCurve;
import dev.burin.geometry.exact.ConicalSurface;
import dev.burin.geometry.exact.CylindricalSurface;
import dev.burin.geometry.exact.ElementarySurface;
import dev.burin.geometry.exact.ExactSurface;
import dev.burin.geometry.exact.PlanarSurface;
import dev.burin.geometry.exact.SphericalSurface;
import dev.burin.geometry.exact.ToroidalSurface;
import dev.burin.geometry.internal.Packing;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.printing.drawing.internal.model.Feature;
import dev.burin.printing.drawing.internal.paint.ScaledView;
import dev.burin.printing.drawing.internal.placement.Target;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A face, an edge or a point of the model as one view sees it. */
final class Sighting {
    // The sine of the angle within which an axis counts as along the line of sight, or as square to it.
    private static final double ALIGNED = 2e-3;

    /** A circular edge or a round face, by a point of its axis. A torus has the radius of its tube. */
    record Turned(Vector3dc origin, Vector3dc axis, double radius) {
        Vector3d foot(Vector3dc point) {
            return origin.fma(point.sub(origin, new Vector3d()).dot(axis), axis, new Vector3d());
        }
    }

    private final Feature feature;
    private final ScaledView view;
    private final @Nullable ExactSurface surface;
    private @Nullable List<Vector3dc> vertices;

    Sighting(Feature feature, ScaledView view) {
        this.feature = feature;
        this.view = view;
        surface = feature.edge().isPresent()
                ? null
                : feature.face().flatMap(this::surfaceOf).orElse(null);
    }

    private Optional<ExactSurface> surfaceOf(Mesh.Face face) {
        return face.surface().flatMap(own -> own.transformed(feature.matrix()));
    }

    Feature feature() {
        return feature;
    }

    /** Returns the surface in world space, unless the anchor names an edge or the face has none. */
    @Nullable
    ExactSurface surface() {
        return surface;
    }

    Vector2d point() {
        return view.toPaper(feature.point());
    }

    boolean isEndOn(Vector3dc axis) {
        return axis.cross(view.solved().towardEye(), new Vector3d()).length() < ALIGNED;
    }

    boolean isSideOn(Vector3dc axis) {
        return Math.abs(axis.dot(view.solved().towardEye())) < ALIGNED;
    }

    /** Returns the world points of the edge or else of the face. */
    List<Vector3dc> vertices() {
        if (vertices == null) {
            vertices = feature.mesh()
                    .map(mesh -> indices(mesh)
                            .<Vector3dc>mapToObj(
                                    i -> feature.matrix().transformPosition(mesh.vertex(i), new Vector3d()))
                            .toList())
                    .orElse(List.of());
        }
        return vertices;
    }

    private IntStream indices(Mesh mesh) {
        if (feature.edge().isPresent() || feature.face().isEmpty()) {
            return feature.edge().stream().flatMapToInt(edge -> IntStream.of(edge.vertices()));
        }
        int[] corners = ((PackedMesh) Packing.of(mesh)).corners();
        return IntStream.of(feature.face().orElseThrow().triangles())
                .flatMap(triangle -> Arrays.stream(corners, 3 * triangle, 3 * triangle + 3))
                .distinct();
    }

    Optional<Turned> turned() {
        if (surface instanceof ElementarySurface round && !(round instanceof PlanarSurface)) {
            var axis = new Turned(round.position().origin(), round.position().zAxis(), 0);
            double radius = round instanceof CylindricalSurface cylinder
                    ? cylinder.radius()
                    : round instanceof SphericalSurface sphere
                            ? sphere.radius()
                            : round instanceof ToroidalSurface torus
                                    ? torus.minorRadius()
                                    : axis.foot(feature.point()).distance(feature.point());
            return Optional.of(new Turned(axis.origin, axis.axis, radius));
        }
        return feature.edge()
                .flatMap(Mesh.Edge::curve)
                .flatMap(curve -> curve.basis().transformed(feature.matrix()))
                .filter(CircularCurve.class::isInstance)
                .map(CircularCurve.class::cast)
                .map(circle ->
                        new Turned(circle.position().origin(), circle.position().zAxis(), circle.radius()));
    }

    /** Returns the arc that the view shows of it, if it shows one. */
    Optional<Target.Arc> arc() {
        return turned().flatMap(round -> {
            double radius = round.radius * view.pointsPerUnit();
            if (surface instanceof ToroidalSurface torus) {
                if (!isSideOn(round.axis)) {
                    return Optional.empty();
                }
                Vector3d out = outwards(round);
                return Optional.of(Target.Arc.through(
                        view.toPaper(round.origin.fma(torus.majorRadius(), out, new Vector3d())),
                        radius,
                        profile(round, out)));
            }
            if (!(surface instanceof SphericalSurface) && !isEndOn(round.axis)) {
                return Optional.empty();
            }
            Vector2d centre = view.toPaper(round.origin);
            List<Vector2d> rim = vertices().stream()
                    .map(view::toPaper)
                    .filter(point -> point.distance(centre) > 0.9 * radius)
                    .toList();
            return rim.isEmpty() ? Optional.empty() : Optional.of(Target.Arc.through(centre, radius, rim));
        });
    }

    /** Returns the unit direction from an axis that is side on to the silhouette on the anchor's side. */
    Vector3d outwards(Turned round) {
        Vector3d out =
                round.axis.cross(view.solved().towardEye(), new Vector3d()).normalize();
        return out.dot(feature.point().sub(round.origin, new Vector3d())) < 0 ? out.negate() : out;
    }

    /** Returns the vertices on the paper, each turned about the axis to one side. */
    List<Vector2d> profile(Turned round, Vector3dc out) {
        return vertices().stream()
                .map(vertex -> {
                    Vector3d foot = round.foot(vertex);
                    return view.toPaper(foot.fma(foot.distance(vertex), out));
                })
                .toList();
    }

    /** Returns the line that the view shows of a straight edge, a face edge on, or a cylinder's or a cone's side. */
    Optional<Target.Straight> straight() {
        boolean ruled = surface instanceof CylindricalSurface || surface instanceof ConicalSurface;
        return lineThrough(turned().filter(round -> ruled && isSideOn(round.axis))
                .map(round -> profile(round, outwards(round)))
                .orElseGet(() -> vertices().stream().map(view::toPaper).toList()));
    }

    /** Returns the line that some points lie on, with its point nearest to the anchor. */
    Optional<Target.Straight> lineThrough(List<Vector2d> points) {
        if (points.isEmpty()) {
            return Optional.empty();
        }
        Vector2d from = Collections.max(points, Comparator.comparingDouble(points.get(0)::distanceSquared));
        Vector2d to = Collections.max(points, Comparator.comparingDouble(from::distanceSquared));
        double length = from.distance(to);
        double slack = 0.01 + ALIGNED * length;
        if (length < 1e-3
                || points.stream()
                        .anyMatch(point -> Line2D.ptLineDist(from.x, from.y, to.x, to.y, point.x, point.y) > slack)) {
            return Optional.empty();
        }
        double share = point().sub(from).dot(to.sub(from, new Vector2d())) / (length * length);
        return Optional.of(new Target.Straight(
                from.lerp(to, Math.max(0, Math.min(1, share)), new Vector2d()), from, to));
    }

    /** Returns the directions on the paper of the flat faces, edge on, whose planes hold a point of the paper. */
    List<Vector2d> flatsThrough(Vector2dc point) {
        List<Vector2d> directions = new ArrayList<>();
        for (Mesh.Face face : feature.mesh().map(Mesh::faces).orElse(List.of())) {
            if (face.surface().orElse(null) instanceof PlanarSurface
                    && surfaceOf(face).orElse(null) instanceof PlanarSurface plane
                    && isSideOn(plane.position().zAxis())) {
                Vector2d normal = direction(plane.position().zAxis());
                if (Math.abs(view.toPaper(plane.position().origin()).sub(point).dot(normal)) < 0.02) {
                    directions.add(normal.perpendicular());
                }
            }
        }
        return directions;
    }

    /** Returns a world direction as a unit one on the paper. */
    Vector2d direction(Vector3dc world) {
        return new Vector2d(
                        world.dot(view.solved().right()),
                        -world.dot(view.solved().up()))
                .normalize();
    }

    /** Returns what the leader of a note or a symbol points at. */
    Target target() {
        return straight()
                .<Target>map(line -> line)
                .or(this::arc)
                .orElseGet(() -> new Target.Spot(
                        point(), feature.edge().isEmpty() && feature.face().isPresent()));
    }
}
