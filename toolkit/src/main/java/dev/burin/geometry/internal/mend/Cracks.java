package dev.burin.geometry.internal.mend;

import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.ray.RayCast;
import java.util.Arrays;
import java.util.BitSet;
import org.joml.Vector3d;

/**
 * Welds the vertices of the rim to those that lie close by. These need not be on the rim themselves, as when the copy
 * of a triangle has one corner astray. A closed body that shares no vertex with a flaw is never touched.
 */
final class Cracks {
    private static final int SAMPLED_VERTICES = 512;
    // So many doublings of distance without a gap part the cracks from whatever is wider.
    private static final int EMPTY_OCTAVES = 3;
    // A gap is no crack if it is as wide as this share of the sides beside it.
    private static final double MAX_SHARE_OF_SIDE = 0.25;

    private final EditableMesh mesh;
    private final double noise;
    private final VertexIndex index;
    private final RayCast ray = new RayCast();
    private final int[] targets;
    // The vertices that have given way to another, and those that are done with for this round.
    private final BitSet gone = new BitSet();
    private final BitSet taken = new BitSet();
    // The vertices at which a gap wider than the noise has closed.
    private final BitSet closed = new BitSet();
    private boolean spared;

    /** Gaps within some noise are closed but not counted. */
    Cracks(EditableMesh mesh, VertexIndex index, double noise) {
        this.mesh = mesh;
        this.noise = noise;
        targets = new int[mesh.vertexCount()];
        this.index = index;
    }

    /** Counts the points at which a gap has closed. */
    int count() {
        return (int) closed.stream().filter(vertex -> !gone.get(vertex)).count();
    }

    boolean weldedAny() {
        return !gone.isEmpty();
    }

    /** Tells whether a round has left vertices apart to spare a short side. */
    boolean sparedAny() {
        return spared;
    }

    /**
     * Returns a distance that spans the usual gaps under a limit, or the limit if it sees none. They run from most
     * vertices' nearest neighbours up to the first wide range of distances that does not occur.
     */
    double usualWidth(double limit) {
        Rim rim = mesh.edges().rim();
        var nearest = new IntList();
        var seen = new BitSet();
        int count = Math.min(rim.vertices.length, SAMPLED_VERTICES);
        for (int i = 0; i < count; i++) {
            mesh.context.checkCancelled();
            int vertex = rim.vertices[(int) ((long) i * rim.vertices.length / count)];
            int[] octaves = Arrays.stream(near(vertex, limit))
                    .filter(other -> other != vertex && !rim.joins(other, vertex))
                    .map(other -> Math.getExponent(mesh.between(vertex, other).length()) + Double.MAX_EXPONENT)
                    .toArray();
            Arrays.stream(octaves).forEach(seen::set);
            Arrays.stream(octaves).min().ifPresent(nearest::add);
        }
        if (nearest.isEmpty()) {
            return limit;
        }
        int octave = Arrays.stream(nearest.toArray()).sorted().toArray()[nearest.size() * 9 / 10];
        while (!seen.get(octave + 1, octave + 1 + EMPTY_OCTAVES).isEmpty()) {
            octave++;
        }
        return Math.scalb(1.0, octave + EMPTY_OCTAVES - Double.MAX_EXPONENT);
    }

    /**
     * Does one round of welding around the vertices that are still on the rim, and tells whether any moved.
     *
     * @param sparing whether to stay well under the length of any side nearby, so that no triangle collapses
     */
    boolean close(double tolerance, boolean sparing) {
        Rim rim = mesh.edges().rim();
        if (rim.vertices.length == 0) {
            return false;
        }
        var uses = new int[mesh.vertexCount()];
        float[] shortest = shortestSides(uses);
        taken.clear();
        for (int vertex : rim.vertices) {
            mesh.context.checkCancelled();
            int[] cluster = taken.get(vertex) ? new int[0] : near(vertex, tolerance);
            double safe = tolerance;
            for (int i = 0; sparing && cluster.length > 1 && i < cluster.length; i++) {
                safe = Math.min(safe, MAX_SHARE_OF_SIDE * shortest[cluster[i]]);
            }
            if (!sparing) {
                cluster = Arrays.stream(cluster).filter(rim::has).toArray();
            } else if (safe < tolerance) {
                spared = true;
                cluster = near(vertex, safe);
            }
            if (cluster.length > 1 && isCrack(vertex, cluster, rim)) {
                weld(cluster, middlemost(cluster, uses));
            }
        }
        if (!taken.isEmpty()) {
            // Dropped triangles move too, so that they stay with their body.
            Arrays.stream(mesh.regionWithDropped()).forEach(this::move);
        }
        return !taken.isEmpty();
    }

    /** Returns the length of the shortest side at each suspect, and counts the corners there. */
    private float[] shortestSides(int[] uses) {
        var shortest = new float[uses.length];
        Arrays.fill(shortest, Float.MAX_VALUE);
        for (int triangle : mesh.region()) {
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                int start = mesh.start(side);
                int end = mesh.end(side);
                float length = (float) mesh.length(side);
                uses[start]++;
                shortest[start] = Math.min(shortest[start], length);
                shortest[end] = Math.min(shortest[end], length);
            }
        }
        return shortest;
    }

    /** Returns the vertices within a distance of one that are free to be welded, itself among them. */
    private int[] near(int vertex, double distance) {
        var found = new IntList(8);
        index.visitNear(vertex, vertex, ray, other -> {
            if (mesh.between(vertex, other).lengthSquared() <= distance * distance
                    && !gone.get(other)
                    && !taken.get(other)) {
                found.add(other);
            }
        });
        return found.toArray();
    }

    /** Tells a crack from a short side of the rim, and from a small thing of its own. */
    private boolean isCrack(int vertex, int[] cluster, Rim rim) {
        double longest = 0;
        double gap = 0;
        boolean across = false;
        for (int member : cluster) {
            longest = Math.max(longest, rim.longestSideAt(member));
            gap = Math.max(gap, mesh.between(vertex, member).length());
            across |= member != vertex && !rim.joins(member, vertex);
        }
        return across && gap <= MAX_SHARE_OF_SIDE * longest;
    }

    /** Picks the vertex nearest to the mean of the corners, so that a stray triangle comes to the rest. */
    private int middlemost(int[] cluster, int[] uses) {
        var mean = new Vector3d();
        double total = 0;
        for (int member : cluster) {
            mean.fma(uses[member], mesh.between(cluster[0], member));
            total += uses[member];
        }
        mean.div(total);
        int best = cluster[0];
        double least = Double.MAX_VALUE;
        for (int member : cluster) {
            double distance = mesh.between(cluster[0], member).distanceSquared(mean);
            if (distance < least) {
                best = member;
                least = distance;
            }
        }
        return best;
    }

    private void weld(int[] cluster, int target) {
        for (int member : cluster) {
            mesh.suspect(member);
            taken.set(member);
            targets[member] = target;
            if (member != target) {
                double gap = mesh.between(member, target).length();
                mesh.widestGap = Math.max(mesh.widestGap, gap);
                gone.set(member);
                if (gap > noise || closed.get(member)) {
                    closed.set(target);
                }
            }
        }
    }

    private void move(int triangle) {
        int side = 3 * triangle;
        mesh.set(triangle, moved(mesh.start(side)), moved(mesh.end(side)), moved(mesh.apex(side)));
        if (!mesh.counts(triangle)) {
            mesh.drop(triangle);
        }
    }

    private int moved(int vertex) {
        return taken.get(vertex) ? targets[vertex] : vertex;
    }
}
