package dev.burin.printing.hiddenline.internal;

import dev.burin.engine.display.Appearance;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.scene.Attribute;
import dev.burin.scene.LinePattern;
import dev.burin.task.TaskContext;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** Removes the stretches that run along a line that is drawn already. */
final class Overlaps {
    // Lines within this many pixels of each other coincide.
    private static final double SAME = 0.004;
    // Dashes this close to another line would only thicken it, or fill the gaps between its own dashes.
    private static final double SAME_IF_HIDDEN = 0.2;
    // The sine of the angle above which lines cross rather than run together.
    private static final double CROSSING = 0.25;
    // Where thousands of lines crowd one cell the page is black anyway, and comparing them all would take too long.
    private static final int MAX_COMPARED = 512;

    private final Pieces pieces;
    private final List<Body> bodies;
    private final Pieces kept = new Pieces();
    private final Buckets cells;
    private final double cellSize;
    private final Intervals left = new Intervals();
    private final IntList touched = new IntList();
    // The last piece that each kept one was compared with.
    private final IntList comparedWith = new IntList();

    private Overlaps(Pieces pieces, List<Body> bodies) {
        this.pieces = pieces;
        this.bodies = bodies;
        cells = new Buckets(2 * pieces.count());
        double length = 0;
        var box = new Rectangle2D.Double(pieces.x(0), pieces.y(0), 0, 0);
        for (int piece = 0; piece < pieces.count(); piece++) {
            length += pieces.length(piece);
            box.add(pieces.x(2 * piece), pieces.y(2 * piece));
        }
        double mean = length / pieces.count();
        double spacing = Math.sqrt(box.width * box.height / pieces.count());
        cellSize = Math.max(8 * SAME, Math.max(mean / 8, Math.min(2 * mean, spacing)));
    }

    /** Returns the pieces in the order of their roles, less what earlier ones draw as well. */
    static Pieces removed(Pieces pieces, List<Body> bodies, TaskContext context) {
        if (pieces.count() == 0) {
            return pieces;
        }
        var overlaps = new Overlaps(pieces, bodies);
        for (Role role : Role.ALL) {
            for (int piece = 0; piece < pieces.count(); piece++) {
                if (Role.of(pieces.tag(piece)) == role) {
                    context.checkCancelled();
                    overlaps.offer(piece, role == Role.HIDDEN ? SAME_IF_HIDDEN : SAME);
                }
            }
        }
        return overlaps.kept;
    }

    private void offer(int piece, double reach) {
        double length = pieces.length(piece);
        left.reset(0, 1);
        findCells(pieces, piece, reach);
        for (int i = 0; i < touched.size() && !left.isEmpty(); i++) {
            int link = cells.first(touched.get(i));
            for (int n = 0; link != Buckets.END && n < MAX_COMPARED; n++, link = cells.next(link)) {
                int other = cells.value(link);
                if (comparedWith.get(other) != piece) {
                    comparedWith.set(other, piece);
                    subtractOverlap(piece, length, other, reach);
                }
            }
        }
        left.tidy(SAME / length);
        int first = kept.count();
        int end = 2 * piece + 1;
        kept.add(pieces.x(end - 1), pieces.y(end - 1), pieces.x(end), pieces.y(end), left, pieces.tag(piece));
        for (int added = first; added < kept.count(); added++) {
            comparedWith.add(-1);
            if (reach > SAME) {
                findCells(kept, added, 0);
            }
            for (int i = 0; i < touched.size(); i++) {
                cells.add(touched.get(i), added);
            }
        }
    }

    private void findCells(Pieces among, int piece, double reach) {
        touched.clear();
        int upper = among.y(2 * piece) <= among.y(2 * piece + 1) ? 2 * piece : 2 * piece + 1;
        double x0 = among.x(upper) / cellSize;
        double y0 = among.y(upper) / cellSize;
        double x1 = among.x(upper ^ 1) / cellSize;
        double y1 = among.y(upper ^ 1) / cellSize;
        double margin = reach / cellSize;
        double slope = y1 > y0 ? (x1 - x0) / (y1 - y0) : 0;
        for (long row = (long) Math.floor(y0 - margin); row <= y1 + margin; row++) {
            double enters = row - margin <= y0 ? x0 : x0 + (row - margin - y0) * slope;
            double leaves = row + 1 + margin >= y1 ? x1 : x0 + (row + 1 + margin - y0) * slope;
            double last = Math.max(enters, leaves) + margin;
            for (long column = (long) Math.floor(Math.min(enters, leaves) - margin); column <= last; column++) {
                touched.add(cells.bucket(column, row, 0));
            }
        }
    }

    private void subtractOverlap(int piece, double length, int other, double reach) {
        double x = pieces.x(2 * piece);
        double y = pieces.y(2 * piece);
        double ux = (pieces.x(2 * piece + 1) - x) / length;
        double uy = (pieces.y(2 * piece + 1) - y) / length;
        double aside0 = ux * (kept.y(2 * other) - y) - uy * (kept.x(2 * other) - x);
        double aside1 = ux * (kept.y(2 * other + 1) - y) - uy * (kept.x(2 * other + 1) - x);
        if ((aside0 > reach && aside1 > reach) || (aside0 < -reach && aside1 < -reach)) {
            return;
        }
        double along0 = ux * (kept.x(2 * other) - x) + uy * (kept.y(2 * other) - y);
        double along1 = ux * (kept.x(2 * other + 1) - x) + uy * (kept.y(2 * other + 1) - y);
        double from = Math.max(0, Math.min(along0, along1));
        double to = Math.min(length, Math.max(along0, along1));
        double slope = (aside1 - aside0) / (along1 - along0);
        if (to > from
                && Math.abs(slope) < CROSSING
                && Math.abs(aside0 + slope * (from - along0)) <= reach
                && Math.abs(aside0 + slope * (to - along0)) <= reach
                && standsFor(kept.tag(other), pieces.tag(piece))) {
            left.subtract(from / length, to / length);
        }
    }

    /** Tells whether a line that is drawn leaves nothing to be seen of another beneath it. */
    private boolean standsFor(int drawn, int offered) {
        if (drawn == offered) {
            return true;
        }
        Appearance one = bodies.get(Role.bodyOf(drawn)).item.appearance();
        Appearance other = bodies.get(Role.bodyOf(offered)).item.appearance();
        if (Role.of(drawn) != Role.CURVE) {
            return Role.of(offered) == Role.HIDDEN || one.edgeWeight >= other.edgeWeight;
        }
        LinePattern pattern = one.get(Attribute.LINE_PATTERN);
        return switch (Role.of(offered)) {
            case CURVE ->
                one.lineColor == other.lineColor
                        && one.lineWeight >= other.lineWeight
                        && pattern.equals(other.get(Attribute.LINE_PATTERN));
            case HIDDEN -> pattern.isSolid();
            default -> pattern.isSolid() && one.lineColor >>> 24 == 0xFF && one.lineWeight >= other.edgeWeight;
        };
    }
}
