package dev.burin.printing.hiddenline.internal.occlusion;

import dev.burin.geometry.internal.collect.IntList;
import dev.burin.printing.hiddenline.internal.projection.Envelope;
import dev.burin.task.TaskContext;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;

/** Finds which of some points lie on segments. Immutable. */
public final class PointGrid {
    private static final int CHUNK = 4096;
    private static final int CELLS_PER_POINT = 4;
    // Where more points than this crowd one cell the page is black anyway, and testing them all would take too long.
    private static final int MAX_TESTED = 512;

    private final double[] xy;
    private final double reach;
    private final UniformGrid cells;
    // Each cell has a list of links: a point, and the next link. No link is at 0, which ends a list.
    private final int[] firstLinks;
    private final int[] links;

    /** Takes at least one X and Y pair, and how near a segment must come. */
    public PointGrid(double[] xy, double reach) {
        this.xy = xy;
        this.reach = reach;
        var box = new Rectangle2D.Double(xy[0], xy[1], 0, 0);
        for (int at = 0; at < xy.length; at += 2) {
            box.add(xy[at], xy[at + 1]);
        }
        cells = new UniformGrid(Envelope.of(box).grown(1), CELLS_PER_POINT * (xy.length / 2.0));
        firstLinks = new int[cells.cellCount()];
        var found = new IntList(xy.length + 1);
        found.add(0);
        for (int point = 0; point < xy.length / 2; point++) {
            double x = xy[2 * point];
            double y = xy[2 * point + 1];
            for (int row = rowOf(y - reach); row <= rowOf(y + reach); row++) {
                for (int column = columnOf(x - reach); column <= columnOf(x + reach); column++) {
                    found.add(point);
                    found.add(firstLinks[row * cells.columns + column]);
                    firstLinks[row * cells.columns + column] = found.size() - 2;
                }
            }
        }
        links = found.toArray();
    }

    /** Returns a point and a segment for each meeting, in the order of the segments. A pair may come twice. */
    public IntList meetings(LineSegments segments, TaskContext context) {
        var found = new IntList[(segments.count() + CHUNK - 1) / CHUNK];
        context.forEach(
                found.length,
                chunk -> found[chunk] =
                        meetings(segments, chunk * CHUNK, Math.min(segments.count(), (chunk + 1) * CHUNK)));
        var pairs = new IntList();
        for (IntList some : found) {
            pairs.addAll(some.toArray());
        }
        return pairs;
    }

    private IntList meetings(LineSegments segments, int first, int end) {
        var pairs = new IntList();
        var walk = new CellWalk();
        for (int segment = first; segment < end; segment++) {
            double x0 = segments.x(2 * segment);
            double y0 = segments.y(2 * segment);
            double x1 = segments.x(2 * segment + 1);
            double y1 = segments.y(2 * segment + 1);
            double enters = cells.window.enters(x0, y0, x1 - x0, y1 - y0);
            double leaves = cells.window.leaves(x0, y0, x1 - x0, y1 - y0);
            if (enters > leaves) {
                continue;
            }
            walk.start(cells, x0, y0, x1 - x0, y1 - y0, enters, leaves);
            do {
                int link = firstLinks[walk.cell];
                for (int n = 0; link > 0 && n < MAX_TESTED; n++, link = links[link + 1]) {
                    int point = links[link];
                    if (Line2D.ptSegDistSq(x0, y0, x1, y1, xy[2 * point], xy[2 * point + 1]) <= reach * reach) {
                        pairs.add(point);
                        pairs.add(segment);
                    }
                }
            } while (walk.advance());
        }
        return pairs;
    }

    private int columnOf(double x) {
        return UniformGrid.clamp((x - cells.window.left()) / cells.cellWidth, cells.columns);
    }

    private int rowOf(double y) {
        return UniformGrid.clamp((y - cells.window.top()) / cells.cellHeight, cells.rows);
    }
}
