package dev.burin.measure.internal;

import dev.burin.geometry.Curve;
import dev.burin.geometry.Mesh;
import dev.burin.geometry.Plane;
import dev.burin.geometry.PointSet;
import dev.burin.geometry.Shape;
import dev.burin.geometry.Surface;
import dev.burin.geometry.internal.Packing;
import dev.burin.geometry.internal.distance.LeastDistance.PlacedShape;
import dev.burin.geometry.internal.packed.PackedLines;
import dev.burin.task.TaskContext;
import dev.burin.task.internal.Derived;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A shape where the assembled model has it, and the way to its elements. Points are in world space. Immutable. */
public record Instance(Shape shape, Matrix4dc matrix) {
    public static boolean isMeasurable(Shape shape) {
        return shape instanceof Surface || shape instanceof Curve || shape instanceof PointSet;
    }

    /** Does the slow work that finding a shape's elements needs once. */
    public static void prepare(Shape shape, TaskContext context) {
        if (shape instanceof Surface surface) {
            Topology.of(surface, context).prepare(context);
        }
        new Instance(shape, new Matrix4d()).middles(context);
    }

    public PlacedShape facets() {
        return new PlacedShape(Packing.of(shape), Packing.worldFromPacked(shape, matrix));
    }

    /** Returns the face at a point, which holds a triangle unless that is -1. */
    public Optional<FaceElement> face(Vector3dc point, int triangle, TaskContext context) {
        return patch(point, triangle, context).map(patch -> new FaceElement(patch, worldFromMesh(), point));
    }

    /** Returns the curve that is nearest to a point, or the nearest edge of the {@link #face} there. */
    public Optional<EdgeElement> edge(Vector3dc point, int triangle, TaskContext context) {
        if (shape instanceof Curve curve) {
            List<Wire> wires = CurveWires.of(curve).wires();
            return Optional.of(EdgeElement.near(wires.get(Wire.nearestOf(wires, matrix, point)), matrix, point));
        }
        return patch(point, triangle, context)
                .flatMap(patch -> patch.edgeNear(worldFromMesh(), point).map(patch.topology::runsOf))
                .map(runs -> runs.get(Wire.nearestOf(runs, worldFromMesh(), point)))
                .map(wire -> EdgeElement.near(wire, worldFromMesh(), point));
    }

    /** Returns the line along which the plane through a point cuts the face there. */
    public Optional<EdgeElement> section(Vector3dc point, Vector3dc normal, TaskContext context) {
        if (!(shape instanceof Surface surface)) {
            return Optional.empty();
        }
        Vector3d meshNormal = worldFromMesh().get3x3(new Matrix3d()).transformTranspose(normal, new Vector3d());
        return SectionWire.near(Topology.of(surface, context), Plane.of(toMesh(point), meshNormal), toMesh(point))
                .map(wire -> EdgeElement.near(wire, worldFromMesh(), point));
    }

    /** Returns the centres of the arcs among its edges, and the midpoints of the others, for {@link #worldFromMesh}. */
    public List<Vector3dc> middles(TaskContext context) {
        return Derived.of(Packing.of(shape), Middles.class, () -> new Middles(middlesOf(shape, context)))
                .points();
    }

    /** Returns the same for the outline of a cut, given in the XY plane of a matrix. */
    public List<Vector3dc> middles(PackedLines outline, Matrix4dc worldFromOutline, TaskContext context) {
        return Derived.of(outline, Middles.class, List.of(worldFromOutline, matrix), () -> {
                    List<Vector3dc> points = new ArrayList<>();
                    Vector3dc normal = worldFromOutline.normal(new Matrix3d()).getColumn(2, new Vector3d());
                    Optional<Patch> last = Optional.empty();
                    for (int piece = 0; piece < outline.elementCount(); piece++) {
                        if (outline.continuesAt(piece)) {
                            Vector3d at = outline.vertices()
                                    .offset(piece, new Vector3d())
                                    .lerp(outline.vertices().offset(piece + 1, new Vector3d()), 0.5);
                            Optional<Patch> patch = patch(worldFromOutline.transformPosition(at), -1, context);
                            if (!patch.equals(last)) {
                                section(at, normal, context)
                                        .ifPresent(
                                                edge -> points.add(edge.wire().middle()));
                            }
                            last = outline.continuesAt(piece + 1) ? patch : Optional.empty();
                        }
                    }
                    return new Middles(points);
                })
                .points();
    }

    private record Middles(List<Vector3dc> points) {}

    private static List<Vector3dc> middlesOf(Shape shape, TaskContext context) {
        if (shape instanceof Surface surface) {
            Topology topology = Topology.of(surface, context);
            return topology.mesh.edges().stream()
                    .filter(edge -> edge.kind() != Mesh.EdgeKind.SEAM)
                    .flatMap(edge -> topology.runsOf(topology.wireOf(edge)).stream())
                    .map(Wire::middle)
                    .toList();
        }
        return shape instanceof Curve curve ? CurveWires.middlesOf(curve) : List.of();
    }

    /** Returns the faces or the curve that pass through a point on the facets. */
    List<Element> elementsAt(Vector3dc point, TaskContext context) {
        Vector3dc local = toMesh(point);
        double tolerance = 10 * Datum.TOLERANCE * Packing.of(shape).vertices().magnitude();
        if (shape instanceof Surface surface) {
            Topology topology = Topology.of(surface, context);
            List<Patch> patches = new ArrayList<>();
            IntPredicate fresh = triangle -> patches.stream().noneMatch(patch -> patch.holds(triangle));
            for (var next = new NearestTriangle(topology.packed, local);
                    next.distance() <= tolerance;
                    next = new NearestTriangle(topology.packed, local, fresh)) {
                patches.add(topology.patchAt(next.triangle()));
            }
            return patches.stream()
                    .<Element>map(patch -> new FaceElement(patch, worldFromMesh(), point))
                    .toList();
        }
        return List.of();
    }

    private Optional<Patch> patch(Vector3dc point, int triangle, TaskContext context) {
        if (!(shape instanceof Surface surface)) {
            return Optional.empty();
        }
        Topology topology = Topology.of(surface, context);
        int found = triangle >= 0 ? triangle : new NearestTriangle(topology.packed, toMesh(point)).triangle();
        return found < 0 ? Optional.empty() : Optional.of(topology.patchAt(found));
    }

    /** Returns the matrix for the space of its faces and edges. */
    public Matrix4dc worldFromMesh() {
        return shape instanceof Surface surface ? Topology.worldFromMesh(surface, matrix) : matrix;
    }

    private Vector3dc toMesh(Vector3dc point) {
        return worldFromMesh().invertAffine(new Matrix4d()).transformPosition(point, new Vector3d());
    }
}
