package dev.burin.io.internal.obj;

import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.adjacency.Welder;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.io.internal.mesh.Triangles;
import dev.burin.task.TaskContext;
import org.joml.Vector3d;

/** Finds normals for faces that have smoothing groups in place of their own. */
final class SmoothingGroups {
    private SmoothingGroups() {}

    /** Returns each corner's normal: the mean, by angle, of the triangles at its vertex that are in its group. */
    static float[] normals(Triangles triangles, int[] groups, TaskContext context) {
        int[] corners = triangles.corners;
        // Numbers each pair of a vertex and a group.
        var pairs = new Welder(groups.length / 2);
        var pairOfCorner = new int[corners.length];
        var sums = new DoubleList();
        var normals = new float[3 * corners.length];
        var one = new Vector3d();
        var other = new Vector3d();
        for (int corner = 0; corner < corners.length; corner++) {
            context.checkCancelled();
            side(triangles, corner, HalfEdges.next(corner), one);
            side(triangles, corner, HalfEdges.previous(corner), other);
            double dot = one.dot(other);
            double length = one.cross(other).length();
            one.mul(length > 0 ? 1 / length : 0);
            for (int axis = 0; axis < 3; axis++) {
                normals[3 * corner + axis] = length > 0 ? (float) one.get(axis) : 1;
            }
            int pair = groups[corner / 3] == ObjContent.FLAT ? -1 : pairs.add(corners[corner], groups[corner / 3], 0);
            pairOfCorner[corner] = pair;
            if (3 * pair == sums.size()) {
                sums.add(0, 0, 0);
            }
            double angle = pair < 0 ? 0 : org.joml.Math.atan2(length, dot);
            for (int axis = 0; pair >= 0 && length > 0 && axis < 3; axis++) {
                sums.set(3 * pair + axis, sums.get(3 * pair + axis) + angle * one.get(axis));
            }
        }
        for (int corner = 0; corner < corners.length; corner++) {
            context.checkCancelled();
            int at = 3 * pairOfCorner[corner];
            if (at >= 0
                    && one.set(sums.get(at), sums.get(at + 1), sums.get(at + 2)).length() > 1e-6) {
                for (int axis = 0; axis < 3; axis++) {
                    normals[3 * corner + axis] = (float) one.get(axis);
                }
            }
        }
        return normals;
    }

    private static void side(Triangles triangles, int from, int to, Vector3d result) {
        double[] xyz = triangles.positions;
        int a = 3 * triangles.corners[from];
        int b = 3 * triangles.corners[to];
        result.set(xyz[b] - xyz[a], xyz[b + 1] - xyz[a + 1], xyz[b + 2] - xyz[a + 2]);
    }
}
