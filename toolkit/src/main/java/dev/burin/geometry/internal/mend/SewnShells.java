package dev.burin.geometry.internal.mend;

import dev.burin.geometry.internal.bvh.Boxes;
import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.geometry.internal.collect.DisjointSets;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.task.internal.RangeLoop;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The shells of a mesh whose neighbours are wound alike. Bodies that touch are separate shells. */
final class SewnShells {
    /** The shell of a triangle that does not count. */
    static final int NONE = -1;

    // In radians. Faces of two bodies that lie on each other are each taken to be this far inside their own.
    private static final double CONTACT_ANGLE = 2e-3;

    private final EditableMesh mesh;
    private final IntList shellOf = new IntList();
    private final int[] openSides;

    SewnShells(EditableMesh mesh, Patches patches) {
        this.mesh = mesh;
        Edges edges = mesh.edges();
        var sets = new DisjointSets(patches.count());
        var unpaired = new IntList();
        for (int edge = 0; edge < edges.count(); edge++) {
            int[] sides = pairs(edges, edge, unpaired);
            for (int i = 0; i < sides.length; i += 2) {
                sets.join(patches.of(sides[i] / 3), patches.of(sides[i + 1] / 3));
            }
        }
        int[] shellOfPatch = sets.toLabels();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            shellOf.add(mesh.counts(triangle) ? shellOfPatch[patches.of(triangle)] : NONE);
        }
        openSides = new int[DisjointSets.count(shellOfPatch)];
        for (int side : unpaired.toArray()) {
            openSides[of(side / 3)]++;
        }
    }

    int count() {
        return openSides.length;
    }

    int of(int triangle) {
        return shellOf.get(triangle);
    }

    int openSides(int shell) {
        return openSides[shell];
    }

    /** Takes in the triangles that were added to the mesh since, which close a shell. */
    void close(int shell) {
        shellOf.padTo(mesh.triangleCount(), shell);
        openSides[shell] = 0;
    }

    /** Returns the sides along an edge that are neighbours, two by two, and sets the others aside. */
    private int[] pairs(Edges edges, int edge, IntList unpaired) {
        int size = edges.size(edge);
        int first = edges.side(edge, 0);
        if (size == 1) {
            unpaired.add(first);
            return new int[0];
        }
        if (size == 2) {
            if (edges.clashes(edge)) {
                unpaired.add(first);
            }
            return new int[] {first, edges.side(edge, 1)};
        }
        // Going round the edge, material begins at a side that runs against the first, and ends at one that runs with
        // it.
        int start = mesh.start(first);
        List<Integer> around = IntStream.range(0, size)
                .mapToObj(i -> edges.side(edge, i))
                .sorted(Comparator.comparingDouble(side -> angle(first, side)))
                .toList();
        var paired = new IntList();
        for (int i = 0; i < size; i++) {
            int side = around.get(i);
            boolean begins = mesh.start(side) != start;
            int other = around.get((i + (begins ? 1 : size - 1)) % size);
            if (mesh.start(other) == mesh.start(side)) {
                unpaired.add(side);
            } else if (begins) {
                paired.add(side);
                paired.add(other);
            }
        }
        return paired.toArray();
    }

    /** Returns how far round their edge one side's triangle lies from another's. */
    private double angle(int first, int side) {
        int start = mesh.start(first);
        Vector3d zero = mesh.areaVector(start, mesh.end(first), mesh.apex(first));
        Vector3d own = mesh.areaVector(start, mesh.end(first), mesh.apex(side));
        Vector3dc axis = mesh.between(start, mesh.end(first)).normalize();
        double angle = Math.atan2(zero.cross(own, new Vector3d()).dot(axis), zero.dot(own));
        angle += mesh.start(side) == start ? -CONTACT_ANGLE : CONTACT_ANGLE;
        return angle - 2 * Math.PI * Math.floor(angle / (2 * Math.PI));
    }

    /** Turns the closed shells that are inside out and whose winding was in doubt, but for possible cavities. */
    void turnOutwards() {
        var doubtful = new BitSet();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            boolean disputed = mesh.turned.get(triangle) || mesh.back(triangle) >= 0;
            if (disputed && of(triangle) != NONE && openSides[of(triangle)] == 0) {
                doubtful.set(of(triangle));
            }
        }
        if (doubtful.isEmpty()) {
            return;
        }
        var volumes = new double[count()];
        float[] boxes = Boxes.empty(count());
        RangeLoop.inOrder(mesh.context, mesh.triangleCount(), (from, to) -> measure(from, to, volumes, boxes));
        int[] closed = IntStream.range(0, count())
                .filter(shell -> openSides[shell] == 0 && volumes[shell] != 0)
                .toArray();
        Bvh index = Bvh.over(closed.length, (i, packed, box) -> Boxes.addBox(packed, box, boxes, closed[i]), 2);
        var wrong = new BitSet();
        doubtful.stream().filter(shell -> volumes[shell] < 0).forEach(shell -> {
            wrong.set(shell);
            index.traverse(
                    node -> wrong.get(shell) && surrounds(index.boxes(), node, boxes, shell),
                    i -> wrong.set(shell, wrong.get(shell) && !surrounds(boxes, closed[i], boxes, shell)));
        });
        for (int triangle = 0; !wrong.isEmpty() && triangle < mesh.triangleCount(); triangle++) {
            if (of(triangle) != NONE && wrong.get(of(triangle))) {
                mesh.turn(triangle);
            }
        }
    }

    private void measure(int from, int to, double[] volumes, float[] boxes) {
        for (int triangle = from; triangle < to; triangle++) {
            for (int corner = 0; corner < 3 && of(triangle) != NONE; corner++) {
                Vector3d point = mesh.between(mesh.start(0), mesh.start(3 * triangle + corner));
                Boxes.addPoint(boxes, of(triangle), (float) point.x, (float) point.y, (float) point.z);
                volumes[of(triangle)] += corner == 0 ? point.dot(mesh.areaVector(triangle)) : 0;
            }
        }
    }

    private static boolean surrounds(float[] boxes, int box, float[] others, int other) {
        for (int axis = 0; axis < 3; axis++) {
            if (boxes[6 * box + axis] >= others[6 * other + axis]
                    || boxes[6 * box + 3 + axis] <= others[6 * other + 3 + axis]) {
                return false;
            }
        }
        return true;
    }
}
