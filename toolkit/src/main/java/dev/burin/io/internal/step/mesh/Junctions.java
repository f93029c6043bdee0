package dev.burin.io.internal.step.mesh;

import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.packed.PackedNormals;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Parts the triangles along a side where a solid touches itself, so that each side has two again. They are paired off,
 * and every pair but one gets a vertex of its own on the side. Nothing moves.
 */
final class Junctions {
    private record Corner(int vertex, Vector3dc normal) {}

    private final BodyMesh body;
    private final int[] welded;
    private final int[] faceOfTriangle;
    /** The corner to put on each side that is split. */
    private final Map<Integer, Corner> splits = new HashMap<>();

    private Junctions(BodyMesh body, int[] welded) {
        this.body = body;
        this.welded = welded;
        faceOfTriangle = body.faceOfTriangle();
    }

    /**
     * Returns the body with its junctions parted, or the same body if it has none.
     *
     * @param welded its corners, with one number for all the vertices that are at one place
     */
    static BodyMesh parted(BodyMesh body, int[] welded, int vertexCount, TaskContext context) {
        int[] opposite = HalfEdges.opposites(welded, vertexCount, context);
        Map<Long, List<Integer>> junctions = new LinkedHashMap<>();
        for (int side = 0; side < welded.length; side++) {
            if (opposite[side] == HalfEdges.JUNCTION || opposite[side] == HalfEdges.JUNCTION_REPEAT) {
                junctions
                        .computeIfAbsent(
                                BodyMesh.ends(welded[side], welded[HalfEdges.next(side)]), ends -> new ArrayList<>())
                        .add(side);
            }
        }
        var parter = new Junctions(body, welded);
        junctions.values().forEach(parter::pairOff);
        return parter.splits.isEmpty() ? body : parter.rebuilt();
    }

    /** Pairs within a face go first, so that a side which is on an edge stays whole. */
    private void pairOff(List<Integer> sides) {
        int total = sides.size();
        for (boolean withinFace : new boolean[] {true, false}) {
            for (int i = sides.size() - 1; i > 0 && sides.size() > 3; i--) {
                int side = sides.get(i);
                for (int k = i - 1; k >= 0; k--) {
                    int other = sides.get(k);
                    if (welded[side] != welded[other]
                            && (!withinFace || faceOfTriangle[side / 3] == faceOfTriangle[other / 3])) {
                        sides.remove(i--);
                        sides.remove(k);
                        split(side, other, (double) sides.size() / total);
                        break;
                    }
                }
            }
        }
    }

    private void split(int side, int other, double fromLowerVertex) {
        double share = welded[side] < welded[other] ? fromLowerVertex : 1 - fromLowerVertex;
        DoubleList positions = body.positions;
        int vertex = positions.size() / 3;
        IntList corners = body.corners;
        for (int axis = 0; axis < 3; axis++) {
            double from = positions.get(3 * corners.get(side) + axis);
            positions.add(from + share * (positions.get(3 * corners.get(other) + axis) - from));
        }
        splits.put(side, new Corner(vertex, normalAlong(side, share)));
        splits.put(other, new Corner(vertex, normalAlong(other, 1 - share)));
    }

    private Vector3dc normalAlong(int side, double share) {
        return corner(side).normal.lerp(corner(HalfEdges.next(side)).normal, share, new Vector3d());
    }

    private Corner corner(int index) {
        return new Corner(body.corners.get(index), PackedNormals.unpack(body.normals.get(index), new Vector3d()));
    }

    private BodyMesh rebuilt() {
        BodyMesh parted = body.withoutFaces();
        for (BodyMesh.Face face : body.faces) {
            for (int triangle = 0; triangle < face.triangleCount(); triangle++) {
                addSplit(3 * (face.firstTriangle() + triangle), parted);
            }
            parted.endFace(face.id(), face.shellId(), face.surface());
        }
        return parted;
    }

    /** Adds a triangle as a fan about the first point on one of its sides, if there is one. */
    private void addSplit(int first, BodyMesh parted) {
        List<Corner> around = new ArrayList<>();
        int hub = 0;
        for (int side = first; side < first + 3; side++) {
            around.add(corner(side));
            Corner split = splits.get(side);
            if (split != null) {
                hub = hub == 0 ? around.size() : hub;
                around.add(split);
            }
        }
        for (int i = 1; i + 1 < around.size(); i++) {
            for (int offset : new int[] {0, i, i + 1}) {
                Corner corner = around.get((hub + offset) % around.size());
                parted.addCorner(corner.vertex, corner.normal, false);
            }
        }
    }
}
