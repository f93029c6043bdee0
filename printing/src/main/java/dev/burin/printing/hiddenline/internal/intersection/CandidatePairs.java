package dev.burin.printing.hiddenline.internal.intersection;

import dev.burin.geometry.internal.bvh.Boxes;
import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.geometry.internal.collect.DisjointSets;
import dev.burin.task.TaskContext;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.joml.Vector3d;

/**
 * The pairs of bodies whose boxes meet. Of bodies that nearly coincide, every two cross, but nearly all of those curves
 * lie inside a third; so in such a crowd each is paired only with the few that are most like it. Immutable.
 */
final class CandidatePairs {
    // A body with more that are like it is in a crowd.
    private static final int MAX_ALIKE = 16;
    private static final int CROWD_PARTNERS = 6;
    // Boxes are alike if no side differs by more than this share of the smaller one's diagonal.
    private static final double ALIKE = 0.03;
    private static final long UNLIKE = Long.MAX_VALUE;

    private final float[] boxes;
    private final Bvh bvh;
    // For a body in a crowd, the difference from the last of its partners there.
    private final long[] limits;
    private final int[] meetings;
    // The same number for all that are linked by such partners.
    private final int[] crowds;

    /** @param boxes packed {@link Boxes}, one for each body */
    CandidatePairs(float[] boxes, TaskContext context) {
        this.boxes = boxes;
        limits = new long[boxes.length / 6];
        meetings = new int[limits.length];
        bvh = Bvh.over(limits.length, (body, into, box) -> Boxes.addBox(into, box, boxes, body), 2);
        context.forEach(limits.length, body -> {
            LongStream.Builder all = LongStream.builder();
            forEachMeeting(body, other -> {
                meetings[body]++;
                long rank = difference(body, other);
                if (rank < UNLIKE) {
                    all.add(rank);
                }
            });
            long[] alike = all.build().sorted().toArray();
            limits[body] = alike.length > MAX_ALIKE ? alike[CROWD_PARTNERS - 1] : UNLIKE;
        });
        var linked = new DisjointSets(limits.length);
        IntStream.range(0, limits.length)
                .filter(this::isCrowded)
                .forEach(body -> forEachMeeting(body, other -> {
                    if (isCrowded(other) && difference(body, other) <= limits[body]) {
                        linked.join(body, other);
                    }
                }));
        crowds = linked.toLabels();
    }

    /** Counts the other boxes that a body's meets. */
    int meetings(int body) {
        return meetings[body];
    }

    boolean isCrowded(int body) {
        return limits[body] < UNLIKE;
    }

    /** Visits the later bodies that one is paired with. */
    void forEachPartner(int body, IntConsumer visitor) {
        forEachMeeting(body, other -> {
            if (other > body
                    && (crowds[body] != crowds[other]
                            || difference(body, other) <= Math.max(limits[body], limits[other]))) {
                visitor.accept(other);
            }
        });
    }

    private void forEachMeeting(int body, IntConsumer visitor) {
        bvh.traverse(node -> Boxes.meet(boxes, body, bvh.boxes(), node), other -> {
            if (other != body && Boxes.meet(boxes, body, boxes, other)) {
                visitor.accept(other);
            }
        });
    }

    /** Ranks how much two boxes differ; equal boxes go by how far apart they are in the list. */
    private long difference(int body, int other) {
        float most = 0;
        for (int side = 0; side < 6; side++) {
            most = Math.max(most, Math.abs(boxes[6 * body + side] - boxes[6 * other + side]));
        }
        return most > ALIKE * Math.min(diagonal(6 * body), diagonal(6 * other))
                ? UNLIKE
                : ((long) Float.floatToRawIntBits(most) << 32) | Math.abs(body - other);
    }

    private double diagonal(int at) {
        return Vector3d.distance(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3], boxes[at + 4], boxes[at + 5]);
    }
}
