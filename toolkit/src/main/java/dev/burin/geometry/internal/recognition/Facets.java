package dev.burin.geometry.internal.recognition;

import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.task.TaskContext;
import org.joml.Vector3d;

/**
 * The flat pieces of one patch at a time, with the sides that border each. Unlike triangles, they do not depend on how
 * an exporter split its polygons. Not thread-safe.
 */
final class Facets {
    /** The neighbour across a crease or a boundary. */
    static final int NONE = -1;

    final Triangles mesh;
    // One more than each triangle's facet. Threads share it, but each keeps to its own patch.
    private final int[] labels;
    private final double minCosine;
    private final IntList members = new IntList();
    private final IntList memberEnds = new IntList();
    private final IntList sides = new IntList();
    private final IntList neighbours = new IntList();
    private final IntList sideEnds = new IntList();
    // Each facet's unit normal and area.
    private final DoubleList planes = new DoubleList();
    private final Vector3d normalSum = new Vector3d();
    private final Vector3d centreSum = new Vector3d();
    private double areaSum;
    private final Vector3d normal = new Vector3d();
    private final Vector3d centre = new Vector3d();
    private final Vector3d point = new Vector3d();

    Facets(Triangles mesh, int[] labels) {
        this.mesh = mesh;
        this.labels = labels;
        minCosine = Math.cos(mesh.maxBend);
    }

    /** Divides a patch. Large triangles go first, since their planes are the best known. */
    void divide(Patches patches, int patch, TaskContext context) {
        members.clear();
        memberEnds.clear();
        planes.clear();
        for (int at = patches.start(patch); at < patches.end(patch); at++) {
            if ((at & 0xFFF) == 0) {
                context.checkCancelled();
            }
            if (labels[patches.triangles[at]] == 0) {
                flood(patches.triangles[at]);
            }
        }
        sides.clear();
        neighbours.clear();
        sideEnds.clear();
        for (int facet = 0; facet < count() && count() > 1; facet++) {
            if ((facet & 0xFFF) == 0) {
                context.checkCancelled();
            }
            findBorder(facet);
        }
    }

    private void flood(int seed) {
        int next = members.size();
        clearSums();
        add(seed);
        while (next < members.size()) {
            int first = 3 * members.get(next++);
            for (int side = first; side < first + 3; side++) {
                if (mesh.isSmooth(side) && labels[mesh.opposite[side] / 3] == 0 && isCoplanar(side)) {
                    add(mesh.opposite[side] / 3);
                }
            }
        }
        memberEnds.add(members.size());
        double length = Math.max(Double.MIN_NORMAL, normalSum.length());
        planes.add(normalSum.x / length, normalSum.y / length, normalSum.z / length);
        planes.add(areaSum);
    }

    private void clearSums() {
        normalSum.zero();
        centreSum.zero();
        areaSum = 0;
    }

    private void add(int triangle) {
        labels[triangle] = count() + 1;
        members.add(triangle);
        addToSums(triangle);
    }

    private void addToSums(int triangle) {
        normalSum.add(alignedNormal(triangle));
        centreSum.fma(mesh.areas[triangle], mesh.centroid(triangle, point));
        areaSum += mesh.areas[triangle];
    }

    private Vector3d alignedNormal(int triangle) {
        return mesh.areaNormal(triangle, normal).dot(normalSum) < 0 ? normal.negate() : normal;
    }

    private boolean isCoplanar(int side) {
        int other = mesh.opposite[side];
        mesh.point(mesh.apex(other), point).fma(-1 / areaSum, centreSum);
        double height = Math.abs(point.dot(normalSum));
        if (height <= mesh.tolerance * areaSum) {
            return true;
        }
        // A narrow facet's plane is uncertain, so the triangle may yet tilt it, if the two are flat where they meet.
        double area = mesh.areas[other / 3];
        mesh.point(mesh.apex(other), point).sub(mesh.point(mesh.corners[side], centre));
        double volume = Math.abs(point.dot(mesh.areaNormal(side / 3, normal)));
        if (volume > 2 * mesh.tolerance * (area + mesh.areas[side / 3])) {
            return false;
        }
        double total = areaSum + area;
        mesh.centroid(other / 3, centre).mul(area).add(centreSum);
        mesh.point(mesh.apex(other), point).fma(-1 / total, centre);
        return Math.abs(point.dot(alignedNormal(other / 3).add(normalSum))) <= mesh.tolerance * total;
    }

    private void findBorder(int facet) {
        for (int at = firstMember(facet); at < endMember(facet); at++) {
            int first = 3 * members.get(at);
            for (int side = first; side < first + 3; side++) {
                int other = across(side);
                if (other != facet) {
                    sides.add(side);
                    neighbours.add(other != NONE && isGentle(facet, other) ? other : NONE);
                }
            }
        }
        sideEnds.add(sides.size());
    }

    private boolean isGentle(int one, int other) {
        return cosine(one, other) >= minCosine || isThin(one) || isThin(other);
    }

    int count() {
        return memberEnds.size();
    }

    int of(int triangle) {
        return labels[triangle] - 1;
    }

    /** Returns the facet beyond a side, or {@link #NONE}. */
    int across(int side) {
        return mesh.isSmooth(side) ? of(mesh.opposite[side] / 3) : NONE;
    }

    int firstMember(int facet) {
        return facet == 0 ? 0 : memberEnds.get(facet - 1);
    }

    int endMember(int facet) {
        return memberEnds.get(facet);
    }

    int member(int index) {
        return members.get(index);
    }

    int triangleCount(int facet) {
        return endMember(facet) - firstMember(facet);
    }

    /** Returns one of the facet's largest triangles. */
    int largest(int facet) {
        return members.get(firstMember(facet));
    }

    boolean isThin(int facet) {
        return mesh.thin[largest(facet)];
    }

    int firstBorder(int facet) {
        return facet == 0 ? 0 : sideEnds.get(facet - 1);
    }

    int endBorder(int facet) {
        return sideEnds.get(facet);
    }

    int side(int border) {
        return sides.get(border);
    }

    /** Returns the vertex at which a piece of border starts. */
    int vertex(int border) {
        return mesh.corners[sides.get(border)];
    }

    /** Returns the facet beyond a piece of border, or {@link #NONE}. */
    int neighbour(int border) {
        return neighbours.get(border);
    }

    double area(int facet) {
        return planes.get(4 * facet + 3);
    }

    Vector3d normal(int facet, Vector3d result) {
        return result.set(planes.get(4 * facet), planes.get(4 * facet + 1), planes.get(4 * facet + 2));
    }

    /** Returns the cosine of the angle between two facets' planes. */
    double cosine(int one, int other) {
        return Math.abs(normal(one, normal).dot(normal(other, point)));
    }

    /** Returns the plane of some facets, facing as the first does. */
    Primitive plane(IntList some) {
        clearSums();
        for (int i = 0; i < some.size(); i++) {
            for (int at = firstMember(some.get(i)); at < endMember(some.get(i)); at++) {
                addToSums(members.get(at));
            }
        }
        return lastPlane();
    }

    /** Returns the plane of the facet that was found last. */
    Primitive lastPlane() {
        return new Primitive(Primitive.Kind.PLANE, centreSum.div(areaSum, centre), normalSum.normalize(normal), 0);
    }
}
