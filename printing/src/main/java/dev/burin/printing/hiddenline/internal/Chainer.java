package dev.burin.printing.hiddenline.internal;

import dev.burin.engine.display.DisplayItem;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.List;

/** Joins pieces of one body and role that meet on the page into polylines, so that dashes run on. */
final class Chainer {
    // Ends that round to the same point of this grid, in pixels, meet.
    private static final double STEP = 1.0 / 251;
    // With its round ends, a shorter line would print as a dot. In pixels.
    private static final double SPECK = 0.04;
    // Where more lines than this meet, the straightest of the first few will do.
    private static final int MAX_CHOICES = 32;

    private final Pieces pieces;
    private final Buckets ends;
    private final boolean[] used;
    private final IntList ahead = new IntList();
    private final IntList behind = new IntList();

    private Chainer(Pieces pieces) {
        this.pieces = pieces;
        used = new boolean[pieces.count()];
        ends = new Buckets(2 * pieces.count());
        for (int end = 2 * pieces.count() - 1; end >= 0; end--) {
            ends.add(bucketOf(end), end);
        }
    }

    static List<LineArt.Line> chain(Pieces pieces, List<Body> bodies, TaskContext context) {
        var chainer = new Chainer(pieces);
        List<LineArt.Line> lines = new ArrayList<>();
        for (int piece = 0; piece < pieces.count(); piece++) {
            if (!chainer.used[piece]) {
                context.checkCancelled();
                double[] xy = chainer.chainThrough(piece);
                int tag = pieces.tag(piece);
                if (Polylines.length(xy) >= SPECK) {
                    DisplayItem item = bodies.get(Role.bodyOf(tag)).item;
                    lines.add(new LineArt.Line(item, Role.of(tag), Polylines.straightened(xy)));
                }
            }
        }
        return lines;
    }

    private double[] chainThrough(int piece) {
        used[piece] = true;
        follow(2 * piece + 1, ahead);
        follow(2 * piece, behind);
        var xy = new double[2 * (behind.size() + ahead.size())];
        for (int i = 0; i < xy.length / 2; i++) {
            int end = i < behind.size() ? behind.get(behind.size() - 1 - i) : ahead.get(i - behind.size());
            xy[2 * i] = pieces.x(end);
            xy[2 * i + 1] = pieces.y(end);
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

    /** Returns the end of an unused piece that best continues from an end, or -1. */
    private int straightestFrom(int end) {
        int bucket = bucketOf(end);
        while (ends.first(bucket) != Buckets.END && used[ends.value(ends.first(bucket)) / 2]) {
            ends.dropFirst(bucket);
        }
        int best = -1;
        int link = ends.first(bucket);
        for (int n = 0; link != Buckets.END && n < MAX_CHOICES; n++, link = ends.next(link)) {
            int other = ends.value(link);
            if (!used[other / 2] && meet(end, other) && (best < 0 || headway(end, other) > headway(end, best))) {
                best = other;
            }
        }
        return best;
    }

    private double headway(int end, int onward) {
        return ((pieces.x(end) - pieces.x(end ^ 1)) * (pieces.x(onward ^ 1) - pieces.x(onward))
                        + (pieces.y(end) - pieces.y(end ^ 1)) * (pieces.y(onward ^ 1) - pieces.y(onward)))
                / pieces.length(onward / 2);
    }

    private boolean meet(int end, int other) {
        return pieces.tag(end / 2) == pieces.tag(other / 2)
                && Math.abs(pieces.x(end) - pieces.x(other)) <= STEP
                && Math.abs(pieces.y(end) - pieces.y(other)) <= STEP;
    }

    private int bucketOf(int end) {
        return ends.bucket(Math.round(pieces.x(end) / STEP), Math.round(pieces.y(end) / STEP), pieces.tag(end / 2));
    }
}
