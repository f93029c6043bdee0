package dev.burin.printing.hiddenline.internal;

import dev.burin.engine.display.DisplayItem;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the visible and hidden pieces of the edges within one tile. */
final class TileSolver {
    private static final int CHUNK = 2048;
    // Gaps and remnants shorter than this many pixels come from rounding.
    private static final double LEAST = 0.004;

    private final List<Body> bodies;
    private final PageProjection view;
    private final ProjectedBodies projected;
    private final double[] points;
    private final int[] edges;
    private final Window window;
    private final Covers covers;
    private final TaskContext context;

    /** @param bodies all bodies of the layer, by their numbers */
    TileSolver(
            Tile tile,
            List<Body> bodies,
            ProjectedBodies projected,
            PageProjection view,
            Covers covers,
            TaskContext context) {
        this.bodies = bodies;
        this.projected = projected;
        this.view = view;
        this.covers = covers;
        this.context = context;
        points = projected.points();
        edges = projected.edges();
        window = tile.window().intersection(extentOfEdges().grown(1));
    }

    void solve(Pieces pieces, List<LineArt.Marker> markers) {
        if (!(window.width() > 0 && window.height() > 0)) {
            return;
        }
        OccluderGrid grid = GridBuilder.over(window, points, projected.occluders(), this::markCells, context);
        context.report(0.6);
        List<Chunk> chunks =
                IntStream.range(0, chunkCount()).mapToObj(Chunk::new).toList();
        context.forEach(chunks.size(), chunk -> chunks.get(chunk).solve(grid));
        for (Chunk chunk : chunks) {
            pieces.addAll(chunk.pieces);
            markers.addAll(chunk.markers);
        }
        context.report(1);
    }

    private int chunkCount() {
        return (edges.length / 3 + CHUNK - 1) / CHUNK;
    }

    private int endOf(int chunk) {
        return Math.min(edges.length, 3 * CHUNK * (chunk + 1));
    }

    private Window extentOfEdges() {
        double left = Double.MAX_VALUE;
        double top = Double.MAX_VALUE;
        double right = -Double.MAX_VALUE;
        double bottom = -Double.MAX_VALUE;
        for (int at = 0; at < edges.length; at += 3) {
            int a = PagePoints.STRIDE * edges[at];
            int b = PagePoints.STRIDE * edges[at + 1];
            left = Math.min(left, Math.min(points[a], points[b]));
            right = Math.max(right, Math.max(points[a], points[b]));
            top = Math.min(top, Math.min(points[a + 1], points[b + 1]));
            bottom = Math.max(bottom, Math.max(points[a + 1], points[b + 1]));
        }
        return new Window(left, top, right, bottom);
    }

    // Threads may mark the same cell, but all write the same value.
    private void markCells(Lattice lattice, boolean[] crossed) {
        context.forEach(chunkCount(), () -> new EdgeProbe(view), (probe, chunk) -> {
            for (int at = 3 * CHUNK * chunk; at < endOf(chunk); at += 3) {
                if (Role.of(edges[at + 2]) != Role.HIDDEN) {
                    probe.load(points, edges[at], edges[at + 1], window);
                    probe.markCells(lattice, crossed);
                }
            }
        });
    }

    /** The edges that one thread solves together, and what it finds. */
    private final class Chunk {
        final Pieces pieces = new Pieces();
        final List<LineArt.Marker> markers = new ArrayList<>();
        private final int number;

        Chunk(int number) {
            this.number = number;
        }

        void solve(OccluderGrid grid) {
            var probe = new EdgeProbe(view);
            var hidden = new Intervals();
            for (int at = 3 * CHUNK * number; at < endOf(number); at += 3) {
                probe.load(points, edges[at], edges[at + 1], window);
                covers.subtractFrom(probe);
                if (Role.of(edges[at + 2]) == Role.MARKER) {
                    solveMarker(probe, grid, edges[at], edges[at + 2]);
                } else if (!probe.left.isEmpty() && probe.length() > 0) {
                    solveEdge(probe, grid, hidden, edges[at + 2]);
                }
            }
        }

        private void solveEdge(EdgeProbe probe, OccluderGrid grid, Intervals hidden, int tag) {
            Body body = bodies.get(Role.bodyOf(tag));
            boolean wantsHidden = body.wantsHidden && Role.of(tag) != Role.CURVE;
            double least = LEAST / probe.length();
            if (wantsHidden) {
                hidden.set(probe.left);
            }
            if (Role.of(tag) != Role.HIDDEN) {
                probe.subtractHidden(grid);
                probe.left.tidy(least);
                probe.emit(probe.left, tag, pieces);
                for (int i = 0; wantsHidden && i < probe.left.count(); i++) {
                    hidden.subtract(probe.left.from(i), probe.left.to(i));
                }
            }
            if (wantsHidden) {
                hidden.tidy(least);
                probe.emit(hidden, Role.HIDDEN.tag(body.number), pieces);
            }
        }

        private void solveMarker(EdgeProbe probe, OccluderGrid grid, int point, int tag) {
            probe.subtractHidden(grid);
            if (!probe.left.isEmpty()) {
                int at = PagePoints.STRIDE * point;
                DisplayItem item = bodies.get(Role.bodyOf(tag)).item;
                markers.add(new LineArt.Marker(
                        item, projected.indexInBody(point), points[at], points[at + 1], points[at + 2]));
            }
        }
    }
}
