package dev.burin.printing.hiddenline.internal.chain;

import dev.burin.engine.display.DisplayItem;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.printing.hiddenline.internal.occlusion.LineSegments;
import dev.burin.printing.hiddenline.internal.projection.LineKind;
import dev.burin.printing.hiddenline.internal.projection.ViewInstance;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.List;

/** Joins segments of one instance and kind that meet on the page into polylines, so that dashes run on. */
public final class Chainer {
    // Ends that round to the same point of this grid, in pixels, meet.
    private static final double STEP = 1.0 / 251;
    // With its round ends, a shorter line would print as a dot. In pixels.
    private static final double MIN_LENGTH = 0.04;
    // Where more lines than this meet, the straightest of the first few will do.
    private static final int MAX_CHOICES = 32;

    private final LineSegments segments;
    private final Buckets ends;
    private final boolean[] used;
    private final IntList ahead = new IntList();
    private final IntList behind = new IntList();

    private Chainer(LineSegments segments) {
        this.segments = segments;
        used = new boolean[segments.count()];
        ends = new Buckets(2 * segments.count());
        for (int end = 2 * segments.count() - 1; end >= 0; end--) {
            ends.add(bucketOf(end), end);
        }
    }

    public static List<ChainedLine> chain(LineSegments segments, List<ViewInstance> instances, TaskContext context) {
        var chainer = new Chainer(segments);
        List<ChainedLine> lines = new ArrayList<>();
        for (int segment = 0; segment < segments.count(); segment++) {
            if (!chainer.used[segment]) {
                context.checkCancelled();
                int tag = segments.tag(segment);
                DisplayItem item = instances.get(LineKind.instanceOf(tag)).item;
                var line = new ChainedLine(item, LineKind.of(tag), chainer.chainThrough(segment));
                if (line.length() >= MIN_LENGTH) {
                    lines.add(line.straightened());
                }
            }
        }
        return lines;
    }

    private double[] chainThrough(int segment) {
        used[segment] = true;
        follow(2 * segment + 1, ahead);
        follow(2 * segment, behind);
        var xy = new double[2 * (behind.size() + ahead.size())];
        for (int i = 0; i < xy.length / 2; i++) {
            int end = i < behind.size() ? behind.get(behind.size() - 1 - i) : ahead.get(i - behind.size());
            xy[2 * i] = segments.x(end);
            xy[2 * i + 1] = segments.y(end);
        }
        return xy;
    }

    private void follow(int first, IntList reached) {
        reached.clear();
        reached.add(first);
        for (int onward = straightestFrom(first); onward >= 0; onward = straightestFrom(onward ^ 1)) {
            used[onward / 2] = true;
            reached.add(onward ^ 1);
        }
    }

    /** Returns the end of an unused segment that best continues from an end, or -1. */
    private int straightestFrom(int end) {
        int bucket = bucketOf(end);
        while (ends.first(bucket) != Buckets.END && used[ends.value(ends.first(bucket)) / 2]) {
            ends.dropFirst(bucket);
        }
        int best = -1;
        int link = ends.first(bucket);
        for (int n = 0; link != Buckets.END && n < MAX_CHOICES; n++, link = ends.next(link)) {
            int other = ends.value(link);
            if (!used[other / 2] && meet(end, other) && (best < 0 || alignment(end, other) > alignment(end, best))) {
                best = other;
            }
        }
        return best;
    }

    private double alignment(int end, int onward) {
        return ((segments.x(end) - segments.x(end ^ 1)) * (segments.x(onward ^ 1) - segments.x(onward))
                        + (segments.y(end) - segments.y(end ^ 1)) * (segments.y(onward ^ 1) - segments.y(onward)))
                / segments.length(onward / 2);
    }

    private boolean meet(int end, int other) {
        return segments.tag(end / 2) == segments.tag(other / 2)
                && Math.abs(segments.x(end) - segments.x(other)) <= STEP
                && Math.abs(segments.y(end) - segments.y(other)) <= STEP;
    }

    private int bucketOf(int end) {
        return ends.bucket(
                Math.round(segments.x(end) / STEP), Math.round(segments.y(end) / STEP), segments.tag(end / 2));
    }
}
