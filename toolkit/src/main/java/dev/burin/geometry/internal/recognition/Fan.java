package dev.burin.geometry.internal.recognition;

import org.joml.Vector3d;

/**
 * The neighbours of one vertex within its patch, which tell whether it was put on the true surface or added to the mesh
 * afterwards. Some exporters split a side to meet the next face's, and mesh editors cut facets. Not thread-safe.
 */
final class Fan {
    private static final int MAX_SIZE = 24;
    // On a chord that is split in up to ten, a vertex lies deeper than its neighbours by over this share of its depth.
    private static final double MIN_DIP = 0.03;

    /** Counts the neighbours visited. */
    long work;

    private final Facets facets;
    private final Triangles mesh;
    private final int[] neighbours = new int[MAX_SIZE + 1];
    private final Vector3d centre = new Vector3d();
    private final Vector3d one = new Vector3d();
    private final Vector3d other = new Vector3d();
    private int size;
    private int bends;
    private boolean closed;

    Fan(Facets facets) {
        this.facets = facets;
        mesh = facets.mesh;
    }

    /** Moves to the vertex at which a side starts. */
    Fan around(int side) {
        int vertex = mesh.corners[side];
        mesh.point(vertex, centre);
        size = 0;
        bends = 0;
        closed = false;
        for (int way = 0; way < 2 && !closed; way++) {
            int at = way == 0 ? side : mesh.otherSideAt(side, vertex);
            neighbours[size++] = mesh.corners[at] + mesh.end(at) - vertex;
            while (size < MAX_SIZE && !closed && mesh.isSmooth(at)) {
                int across = mesh.opposite[at];
                bends += facets.of(at / 3) == facets.of(across / 3) ? 0 : 1;
                closed = across / 3 == side / 3;
                at = mesh.otherSideAt(across, vertex);
                if (!closed) {
                    neighbours[size++] = mesh.corners[at] + mesh.end(at) - vertex;
                }
            }
        }
        work += size;
        return this;
    }

    /** Tells whether a smooth bend ends here. Otherwise the vertex may have been made by trimming a facet. */
    boolean isFirm() {
        return size >= MAX_SIZE || bends > (closed ? 2 : 0);
    }

    /** Tells whether the vertex is on the line between two neighbours, and so may have been made by splitting it. */
    boolean isInLine() {
        for (int i = 0; i < size; i++) {
            if (oppositeOf(i) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the vertex misses a surface by a distance only because it splits a chord of it. */
    boolean isOnChord(Primitive surface, double distance, Probe probe) {
        for (int i = 0; i < size; i++) {
            int far = oppositeOf(i);
            if (far >= 0) {
                double before = Math.sqrt(mesh.point(neighbours[i], one).distanceSquared(centre));
                double after = Math.sqrt(mesh.point(far, one).distanceSquared(centre));
                double level = Math.abs(probe.measure(surface, neighbours[i])) * after
                        + Math.abs(probe.measure(surface, far)) * before;
                if (distance - level / (before + after) > Math.max(MIN_DIP * distance, 2 * mesh.tolerance)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns the later neighbour that lies straight across from one, or -1. */
    private int oppositeOf(int index) {
        mesh.point(neighbours[index], one).sub(centre);
        for (int i = index + 1; i < size; i++) {
            if (mesh.point(neighbours[i], other).sub(centre).dot(one) < 0) {
                double squared = other.distanceSquared(one);
                if (other.cross(one).lengthSquared() <= mesh.tolerance * mesh.tolerance * squared) {
                    return neighbours[i];
                }
            }
        }
        return -1;
    }
}
