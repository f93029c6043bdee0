package dev.burin.measure.internal;

import dev.burin.feature.internal.Body;
import dev.burin.geometry.Mesh;
import dev.burin.geometry.Surface;
import dev.burin.geometry.internal.Packing;
import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.select.internal.EdgeIndex;
import dev.burin.task.TaskContext;
import dev.burin.task.internal.Derived;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A surface's recognised faces and edges, as a user sees them: what only seams divide is one. Thread-safe. */
public final class Topology {
    /** Work on more triangles than this is kept off the event thread. */
    public static final int LARGE = 20_000;

    final Mesh mesh;
    final PackedMesh packed;

    private final Map<Mesh.Face, Patch> patches = new ConcurrentHashMap<>();
    private final Map<Mesh.Edge, Wire> wires = new ConcurrentHashMap<>();
    private final Map<Integer, List<Wire>> runs = new ConcurrentHashMap<>();

    private Topology(Mesh mesh) {
        this.mesh = mesh;
        packed = (PackedMesh) Packing.of(mesh);
    }

    /** Returns a surface's topology, which is slow the first time if it must be recognised. */
    public static Topology of(Surface surface, TaskContext context) {
        Mesh recognized = Body.of(surface, Patch.IDENTITY, context).mesh().recognized(context);
        return Derived.of(Packing.of(recognized), Topology.class, recognized, () -> new Topology(recognized));
    }

    /** Extends an instance's matrix so that it applies to the topology's mesh. */
    public static Matrix4dc worldFromMesh(Surface surface, Matrix4dc worldFromObject) {
        return surface instanceof Mesh ? worldFromObject : Packing.worldFromPacked(surface, worldFromObject);
    }

    /** Builds all that is slow to build on first use. */
    public void prepare(TaskContext context) {
        EdgeIndex.of(mesh);
        for (Mesh.Face face : mesh.faces()) {
            context.checkCancelled();
            int[] triangles = face.triangles();
            if (triangles.length > LARGE) {
                Packing.of(patchAt(triangles[0]).sheet()).bvh();
            }
        }
    }

    /** Returns the face that holds a triangle. One that is in no face is its own. */
    Patch patchAt(int triangle) {
        Mesh.Face face = mesh.faceOf(triangle).orElse(null);
        if (face == null) {
            return new Patch(this, List.of(), new int[] {triangle});
        }
        Patch known = patches.get(face);
        return known != null ? known : join(face);
    }

    private synchronized Patch join(Mesh.Face seed) {
        if (!patches.containsKey(seed)) {
            List<Mesh.Face> faces = new ArrayList<>(List.of(seed));
            var triangles = new IntList();
            for (int i = 0; i < faces.size(); i++) {
                int[] own = faces.get(i).triangles();
                triangles.addAll(own);
                Patch.sidesOf(own)
                        .filter(side -> packed.opposite()[side] >= 0 && !packed.has(side, PackedMesh.DRAWN))
                        .forEach(side -> mesh.faceOf(packed.opposite()[side] / 3)
                                .filter(other -> !faces.contains(other) && isSeam(side))
                                .ifPresent(faces::add));
            }
            faces.sort(Comparator.comparingInt(Mesh.Face::id));
            var patch = new Patch(this, faces, triangles.toArray());
            faces.forEach(face -> patches.put(face, patch));
        }
        return Objects.requireNonNull(patches.get(seed));
    }

    private boolean isSeam(int side) {
        return edgeAlong(side).filter(edge -> edge.kind() == Mesh.EdgeKind.SEAM).isPresent();
    }

    Optional<Mesh.Edge> edgeAlong(int side) {
        EdgeIndex index = EdgeIndex.of(mesh);
        int id = index.idBetween(packed.corners()[side], packed.corners()[HalfEdges.next(side)]);
        return id == EdgeIndex.NONE ? Optional.empty() : Optional.of(index.edge(id));
    }

    Wire wireOf(Mesh.Edge edge) {
        return wires.computeIfAbsent(edge, unused -> {
            int[] chain = edge.vertices();
            return edge.curve()
                    .map(curve -> Wire.along(curve, chain.length - 1))
                    .orElseGet(() -> Wire.approximate(
                            Arrays.stream(chain).mapToObj(mesh::vertex).toList()))
                    .withId(OptionalInt.of(edge.id()));
        });
    }

    /** Returns a wire, or its arcs and lines if it is a sheet's rim, where no second face tells what they are. */
    List<Wire> runsOf(Wire wire) {
        boolean rim = !wire.isExact()
                && wire.id().isPresent()
                && EdgeIndex.of(mesh).edge(wire.id().getAsInt()).kind() == Mesh.EdgeKind.BOUNDARY;
        return !rim
                ? List.of(wire)
                : runs.computeIfAbsent(wire.id().getAsInt(), unused -> {
                    List<Wire> found = CurveWires.runsOf(wire.points());
                    return found.stream().anyMatch(run -> run.circle().isPresent()) ? found : List.of(wire);
                });
    }

    /** Returns the face on the other side of a side, if there is one. */
    Optional<Patch> patchAcross(int side) {
        int opposite = packed.opposite()[side];
        return opposite < 0 ? Optional.empty() : Optional.of(patchAt(opposite / 3));
    }

    Vector3dc corner(int corner) {
        return mesh.vertex(packed.corners()[corner]);
    }

    /** Returns a triangle's normal, on the side from which it is anticlockwise, or zero. */
    Vector3d normal(int triangle) {
        int host = packed.planeHost(triangle);
        int first = 3 * (host < 0 ? ~host : host);
        Vector3d normal = corner(first + 1)
                .sub(corner(first), new Vector3d())
                .cross(corner(first + 2).sub(corner(first), new Vector3d()));
        return normal.length() > 0 ? normal.normalize(host < 0 ? -1 : 1) : normal;
    }
}
