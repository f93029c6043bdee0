package dev.burin.geometry.internal.mend;

import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.ray.RayCast;
import java.util.Arrays;
import java.util.BitSet;
import org.joml.Vector3d;

/** Welds the vertices of the rim that lie close together. Those of a closed surface never move. */
final class Cracks {
    private static final int SAMPLED_VERTICES = 512;
    // The copies of one point lie further apart than each is from its nearest.
    private static final double SPREAD = 4;
    // A gap is no crack if it is as wide as this share of the sides beside it.
    private static final double MAX_SHARE_OF_SIDE = 0.25;

    private final Draft draft;
    private final double noise;
    // The rim before any welding. A vertex that one round closes in may still have a stray copy for the next.
    private final Rim firstRim;
    private final RayCast ray = new RayCast();
    private final int[] targets;
    // The vertices that have given way to another, and those that are done with for this round.
    private final BitSet gone = new BitSet();
    private final BitSet taken = new BitSet();
    // The vertices at which a gap wider than the noise has closed.
    private final BitSet closed = new BitSet();
    private boolean spared;

    /** Prepares to close gaps up to a width. Those within some noise are closed but not counted. */
    Cracks(Draft draft, double widest, double noise) {
        this.draft = draft;
        this.noise = noise;
        targets = new int[draft.vertexCount()];
        firstRim = draft.edges().rim();
        firstRim.index(widest);
    }

    /** Counts the points at which a gap has closed. */
    int count() {
        return (int) closed.stream().filter(vertex -> !gone.get(vertex)).count();
    }

    /** Tells whether a round has left vertices apart to spare a short side. */
    boolean sparedAny() {
        return spared;
    }

    /** Returns a distance that spans the usual gap among those under a limit, or the limit if it sees none. */
    double usualWidth(double limit) {
        var gaps = new DoubleList();
        int count = Math.min(firstRim.vertices.length, SAMPLED_VERTICES);
        for (int i = 0; i < count; i++) {
            int vertex = firstRim.vertices[(int) ((long) i * firstRim.vertices.length / count)];
            Arrays.stream(near(vertex, limit))
                    .filter(other -> other != vertex && !firstRim.joins(other, vertex))
                    .mapToDouble(other -> draft.between(vertex, other).length())
                    .min()
                    .ifPresent(gaps::add);
        }
        double[] sorted = gaps.toArray();
        Arrays.sort(sorted);
        return sorted.length == 0 ? limit : SPREAD * sorted[sorted.length * 9 / 10];
    }

    /**
     * Does one round of welding around the vertices that are still on the rim, and tells whether any moved.
     *
     * @param sparing whether to stay well under the length of any side nearby, so that no triangle collapses
     */
    boolean close(double tolerance, boolean sparing) {
        Rim rim = draft.edges().rim();
        if (rim.vertices.length == 0) {
            return false;
        }
        var uses = new int[draft.vertexCount()];
        float[] shortest = shortestSides(uses);
        taken.clear();
        for (int vertex : rim.vertices) {
            draft.context.checkCancelled();
            int[] cluster = taken.get(vertex) ? new int[0] : near(vertex, tolerance);
            double safe = tolerance;
            for (int i = 0; sparing && cluster.length > 1 && i < cluster.length; i++) {
                safe = Math.min(safe, MAX_SHARE_OF_SIDE * shortest[cluster[i]]);
            }
            if (safe < tolerance) {
                spared = true;
                cluster = near(vertex, safe);
            }
            if (cluster.length > 1 && isCrack(vertex, cluster, rim)) {
                weld(cluster, middlemost(cluster, uses));
            }
        }
        if (!taken.isEmpty()) {
            // Dropped triangles move too, so that they stay with their body.
            Arrays.stream(draft.regionWithDropped()).forEach(this::move);
        }
        return !taken.isEmpty();
    }

    /** Returns the length of the shortest side at each suspect, and counts the corners there. */
    private float[] shortestSides(int[] uses) {
        var shortest = new float[uses.length];
        Arrays.fill(shortest, Float.MAX_VALUE);
        for (int triangle : draft.region()) {
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                int start = draft.start(side);
                int end = draft.end(side);
                float length = (float) draft.length(side);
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
        firstRim.visitNear(vertex, vertex, ray, other -> {
            if (draft.between(vertex, other).lengthSquared() <= distance * distance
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
            gap = Math.max(gap, draft.between(vertex, member).length());
            across |= member != vertex && !rim.joins(member, vertex);
        }
        return across && gap <= MAX_SHARE_OF_SIDE * longest;
    }

    /** Picks the vertex nearest to the mean of the corners, so that a stray triangle comes to the rest. */
    private int middlemost(int[] cluster, int[] uses) {
        var mean = new Vector3d();
        double total = 0;
        for (int member : cluster) {
            mean.fma(uses[member], draft.between(cluster[0], member));
            total += uses[member];
        }
        mean.div(total);
        int best = cluster[0];
        double least = Double.MAX_VALUE;
        for (int member : cluster) {
            double distance = draft.between(cluster[0], member).distanceSquared(mean);
            if (distance < least) {
                best = member;
                least = distance;
            }
        }
        return best;
    }

    private void weld(int[] cluster, int target) {
        for (int member : cluster) {
            taken.set(member);
            targets[member] = target;
            if (member != target) {
                double gap = draft.between(member, target).length();
                draft.widestGap = Math.max(draft.widestGap, gap);
                gone.set(member);
                if (gap > noise || closed.get(member)) {
                    closed.set(target);
                }
            }
        }
    }

    private void move(int triangle) {
        int side = 3 * triangle;
        draft.set(triangle, moved(draft.start(side)), moved(draft.end(side)), moved(draft.apex(side)));
        if (!draft.counts(triangle)) {
            draft.drop(triangle);
        }
    }

    private int moved(int vertex) {
        return taken.get(vertex) ? targets[vertex] : vertex;
    }
}
