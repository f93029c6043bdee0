package dev.burin.io.internal.step.mesh;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.exact.ExactSurface;
import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.adjacency.Welder;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.packed.PackedNormals;
import dev.burin.io.internal.Diagnostics;
import dev.burin.io.internal.step.brep.BrepReader;
import dev.burin.io.internal.step.brep.Units;
import dev.burin.io.internal.step.text.Entity;
import dev.burin.io.internal.step.text.StepException;
import dev.burin.io.internal.step.text.Values;
import dev.burin.task.TaskContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Reads a body that the file holds as triangles. Its edges are where its faces meet, and have no exact curves. */
public final class TessellatedBody {
    /** The sides between two faces, or beside one if the other is negative. */
    private record Border(int face, int other) {}

    private final Units units;
    private final Welder vertices = new Welder(64);
    private final DoubleList positions = new DoubleList();
    private final Map<Integer, int[]> coordinateLists = new HashMap<>();

    private TessellatedBody(Units units) {
        this.units = units;
    }

    public static boolean is(Entity item) {
        return item.is("TESSELLATED_SOLID") || item.is("TESSELLATED_SHELL") || isFace(item);
    }

    private static boolean isFace(Entity item) {
        return item.isAny("TRIANGULATED_FACE") || item.isAny("TRIANGULATED_SURFACE_SET");
    }

    public static BodyMesh read(Entity body, Units units, TaskContext context) {
        var reader = new TessellatedBody(units);
        Map<Integer, Entity> faces = new LinkedHashMap<>();
        for (Entity item : isFace(body) ? List.of(body) : body.entities(1)) {
            if (!item.isAny("_EDGE") && !item.isAny("_VERTEX")) {
                faces.put(item.id(), item);
            }
        }
        boolean hasNormals = faces.values().stream()
                .allMatch(face -> isFace(face) && face.list(3).size() > 0);
        var mesh = new BodyMesh(reader.positions, hasNormals, false);
        for (Entity face : faces.values()) {
            context.checkCancelled();
            try {
                reader.addFace(face, mesh);
                mesh.endFace(face.id(), body.id(), reader.surfaceOf(face));
            } catch (IllegalArgumentException unreadable) {
                mesh.faults.put(face.id(), Diagnostics.causeOf(unreadable));
            }
        }
        if (hasNormals
                && mesh.faces.size() > 1
                && !faces.values().iterator().next().isAny("_SET")) {
            reader.addEdges(mesh, context);
        }
        return mesh;
    }

    /** Returns the strips of a tessellated curve set, as X, Y, Z triples. */
    public static List<double[]> strips(Entity curves, Units units) {
        var reader = new TessellatedBody(units);
        int[] numbers = reader.vertices(curves.entity(1));
        List<double[]> strips = new ArrayList<>();
        Values lists = curves.list(2);
        for (int strip = 0; strip < lists.size(); strip++) {
            int[] indices = lists.integers(strip);
            var xyz = new double[3 * indices.length];
            Arrays.setAll(
                    xyz, i -> reader.positions.get(3 * numbers[index(indices[i / 3], numbers.length, curves)] + i % 3));
            strips.add(xyz);
        }
        return strips;
    }

    private @Nullable ExactSurface surfaceOf(Entity face) {
        return face.isAny("_FACE") && face.isReference(4)
                ? BrepReader.surfaceOf(face.entity(4), units).orElse(null)
                : null;
    }

    private void addFace(Entity face, BodyMesh mesh) {
        if (!isFace(face)) {
            throw face.unknownAs("a tessellated face");
        }
        int[] numbers = vertices(face.entity(1));
        int first = face.isAny("_FACE") ? 5 : 4;
        int[] own = face.integers(first);
        Values normals = face.list(3);
        var corners = new IntList();
        addStrips(face.list(first + 1), false, corners);
        if (face.type().startsWith("COMPLEX")) {
            addStrips(face.list(first + 2), true, corners);
        }
        var points = new int[corners.size()];
        var directions = new Vector3dc[corners.size()];
        for (int i = 0; i < points.length; i++) {
            int point = index(corners.get(i), own.length > 0 ? own.length : numbers.length, face);
            points[i] = numbers[own.length > 0 ? index(own[point], numbers.length, face) : point];
            directions[i] = normals.size() == 0 ? new Vector3d() : normals.vector(normals.size() == 1 ? 0 : point);
        }
        for (int i = 0; i < points.length; i += 3) {
            if (points[i] != points[i + 1] && points[i + 1] != points[i + 2] && points[i + 2] != points[i]) {
                for (int corner = i; corner < i + 3; corner++) {
                    mesh.addCorner(points[corner], directions[corner], false);
                }
            }
        }
    }

    /** Adds the triangles of strips or fans. A plain triangle is a strip of three. */
    private static void addStrips(Values lists, boolean fans, IntList corners) {
        for (int list = 0; list < lists.size(); list++) {
            int[] strip = lists.integers(list);
            for (int i = 2; i < strip.length; i++) {
                boolean swapped = !fans && i % 2 == 1;
                corners.addAll(
                        new int[] {strip[fans ? 0 : swapped ? i - 1 : i - 2], strip[swapped ? i - 2 : i - 1], strip[i]
                        });
            }
        }
    }

    private static int index(int fromOne, int count, Entity owner) {
        if (fromOne < 1 || fromOne > count) {
            throw new IllegalArgumentException("#" + owner.id() + " uses point " + fromOne + " of " + count);
        }
        return fromOne - 1;
    }

    private int[] vertices(Entity coordinates) {
        return coordinateLists.computeIfAbsent(coordinates.id(), id -> {
            Values points = coordinates.list(2);
            if (coordinates.integer(1) > points.size()) {
                throw new StepException(
                        coordinates + " has " + points.size() + " points, and claims " + coordinates.source(1));
            }
            var numbers = new int[points.size()];
            for (int i = 0; i < numbers.length; i++) {
                Vector3d point = points.vector(i).mul(units.length());
                numbers[i] = vertices.add(point.x, point.y, point.z);
                if (3 * numbers[i] == positions.size()) {
                    positions.add(point.x, point.y, point.z);
                }
            }
            return numbers;
        });
    }

    private void addEdges(BodyMesh mesh, TaskContext context) {
        int[] corners = mesh.corners.toArray();
        int[] opposite = HalfEdges.opposites(corners, positions.size() / 3, context);
        int[] faceOf = mesh.faceOfTriangle();
        Map<Border, Map<Integer, Deque<Integer>>> borders = new LinkedHashMap<>();
        for (int side = 0; side < corners.length; side++) {
            int other = opposite[side] >= 0 ? faceOf[opposite[side] / 3] : -1;
            if (other < faceOf[side / 3] && opposite[side] != HalfEdges.JUNCTION_REPEAT) {
                borders.computeIfAbsent(new Border(faceOf[side / 3], other), border -> new LinkedHashMap<>())
                        .computeIfAbsent(corners[side], vertex -> new ArrayDeque<>())
                        .add(side);
            }
        }
        int id = -1;
        for (Map.Entry<Border, Map<Integer, Deque<Integer>>> border : borders.entrySet()) {
            for (IntList sides : chains(border.getValue(), corners)) {
                var chain = new int[sides.size() + 1];
                Arrays.setAll(chain, i -> corners[i == 0 ? sides.get(0) : HalfEdges.next(sides.get(i - 1))]);
                mesh.addEdge(id--, kindOf(border.getKey(), sides, opposite, mesh), null, chain);
            }
        }
    }

    /** Joins sides, listed by their first vertices, end to end: open chains from their starts, and then closed ones. */
    private static List<IntList> chains(Map<Integer, Deque<Integer>> leaving, int[] corners) {
        Set<Integer> starts = new LinkedHashSet<>(leaving.keySet());
        leaving.values().forEach(sides -> sides.forEach(side -> starts.remove(corners[HalfEdges.next(side)])));
        starts.addAll(leaving.keySet());
        List<IntList> chains = new ArrayList<>();
        for (int start : starts) {
            while (!Objects.requireNonNull(leaving.get(start)).isEmpty()) {
                var chain = new IntList();
                for (Deque<Integer> next = leaving.get(start); next != null && !next.isEmpty(); ) {
                    chain.add(next.getFirst());
                    next = leaving.get(corners[HalfEdges.next(next.removeFirst())]);
                }
                chains.add(chain);
            }
        }
        return chains;
    }

    private Mesh.EdgeKind kindOf(Border border, IntList sides, int[] opposite, BodyMesh mesh) {
        if (border.other < 0) {
            return Mesh.EdgeKind.BOUNDARY;
        }
        int side = sides.get(sides.size() / 2);
        double cosine = PackedNormals.unpack(mesh.normals.get(side), new Vector3d())
                .dot(PackedNormals.unpack(mesh.normals.get(HalfEdges.next(opposite[side])), new Vector3d()));
        ExactSurface one = mesh.faces.get(border.face).surface();
        ExactSurface other = mesh.faces.get(border.other).surface();
        if (!EdgeKinds.isTangent(cosine, null, null)) {
            return Mesh.EdgeKind.SHARP;
        }
        Vector3dc start = position(mesh.corners.get(side));
        Vector3dc end = position(mesh.corners.get(HalfEdges.next(side)));
        return EdgeKinds.isSeam(start, end, one, other, 1e-3 * start.distance(end))
                ? Mesh.EdgeKind.SEAM
                : Mesh.EdgeKind.TANGENT;
    }

    private Vector3dc position(int vertex) {
        return new Vector3d(positions.get(3 * vertex), positions.get(3 * vertex + 1), positions.get(3 * vertex + 2));
    }
}
