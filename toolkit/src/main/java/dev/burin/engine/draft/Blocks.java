package dev.burin.engine.draft;

import dev.burin.engine.display.DisplayItem;
import dev.burin.geometry.Bounds;
import dev.burin.geometry.Mesh;
import dev.burin.geometry.internal.bvh.Boxes;
import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Stand-ins for the parts that a grid would shred, because they are only a few cells long or thick. Each
 * becomes a prism that covers it. What lies within a larger one is left out, and those in one cell merge into a box.
 */
final class Blocks {
    /** A part is too small for a grid once it is no more than this many cells long. */
    private static final double CELLS_LONG = 10;

    private static final double CELLS_THICK = 4;
    // A block has eight sides until it is this fraction of the size at which it became one.
    private static final double EIGHT_SIDES_UNTIL = 0.35;
    private static final int BLOCKS_PER_MESH = 800;

    /** A surface, with the least cell at which it is drawn as a block. */
    record Part(DisplayItem item, Prism prism, double size, double leastCell) {
        static Part of(DisplayItem item, Prism prism) {
            double size = item.bounds().diagonal();
            double girth = prism.girth(item.worldFromPacked());
            return new Part(item, prism, size, Math.min(size / CELLS_LONG, girth / CELLS_THICK));
        }

        boolean holds(Vector3dc point) {
            return prism.contains(
                    item.worldFromPacked().invertAffine(new Matrix4d()).transformPosition(point, new Vector3d()));
        }
    }

    private record Cell(long x, long y, long z) {
        static Cell at(Vector3dc point, double side) {
            return new Cell((long) Math.floor(point.x() / side), (long) Math.floor(point.y() / side), (long)
                    Math.floor(point.z() / side));
        }
    }

    /** A part, with those that have merged into it. */
    private static final class Block {
        final Part part;
        Bounds bounds;
        boolean merged;

        Block(Part part) {
            this.part = part;
            bounds = part.item().bounds();
        }
    }

    private final double cell;
    private final List<Part> remaining = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private final Map<Cell, Block> byMiddle = new HashMap<>();
    // On a grid so coarse that a host reaches at most two cells each way.
    private final Map<Cell, List<Part>> hosts = new HashMap<>();

    /** Takes those parts, given from the largest, that are too small for a cell. */
    Blocks(List<Part> largestFirst, double cell) {
        this.cell = cell;
        for (Part part : largestFirst) {
            if (part.leastCell() > cell) {
                remaining.add(part);
            } else if (!isWithinHost(part)) {
                remaining.add(part);
                add(part);
            }
        }
    }

    /** Returns the parts less those that lie within others, as they will at any larger cell too. */
    List<Part> remaining() {
        return remaining;
    }

    long triangleCount() {
        return blocks.stream()
                .mapToLong(block -> 2 * cornersOf(block).size() - 4)
                .sum();
    }

    /** Returns the blocks as compact meshes, so that those out of sight can be skipped. */
    List<Mesh> meshes(TaskContext context) {
        if (blocks.isEmpty()) {
            return List.of();
        }
        Vector3dc origin = blocks.get(0).bounds.center();
        Bvh.Extents middles = (block, boxes, box) -> {
            Vector3d middle = blocks.get(block).bounds.center().sub(origin, new Vector3d());
            Boxes.addPoint(boxes, box, (float) middle.x, (float) middle.y, (float) middle.z);
        };
        return Patches.meshes(
                blocks.size(), middles, BLOCKS_PER_MESH, block -> colorOf(blocks.get(block)), this::meshOf, context);
    }

    private boolean isWithinHost(Part part) {
        Vector3dc middle = part.item().bounds().center();
        Bounds point = Bounds.of(middle, middle);
        for (Part host : hosts.getOrDefault(Cell.at(middle, CELLS_LONG * cell), List.of())) {
            if (host.size() < 2 * part.size()) {
                break;
            }
            if (host.item().bounds().contains(point) && host.holds(middle)) {
                return true;
            }
        }
        return false;
    }

    private void add(Part part) {
        Bounds bounds = part.item().bounds();
        // A rod's box says little of where the rod is.
        if (part.size() > CELLS_LONG * cell) {
            blocks.add(new Block(part));
            return;
        }
        var block = new Block(part);
        Block earlier = byMiddle.putIfAbsent(Cell.at(bounds.center(), cell), block);
        if (earlier != null) {
            earlier.bounds = earlier.bounds.union(bounds);
            earlier.merged = true;
            return;
        }
        blocks.add(block);
        if (colorOf(block) >>> 24 == 0xFF) {
            bounds.corners().stream()
                    .map(corner -> Cell.at(corner, CELLS_LONG * cell))
                    .distinct()
                    .forEach(key -> hosts.computeIfAbsent(key, unused -> new ArrayList<>())
                            .add(part));
        }
    }

    private List<Vector3d> cornersOf(Block block) {
        if (block.merged) {
            Vector3dc low = block.bounds.min();
            Vector3dc high = block.bounds.max();
            return IntStream.range(0, 8)
                    .mapToObj(i -> new Vector3d(
                            ((i + 1) & 2) == 0 ? low.x() : high.x(),
                            (i & 2) == 0 ? low.y() : high.y(),
                            i < 4 ? low.z() : high.z()))
                    .toList();
        }
        Part part = block.part;
        List<Vector3d> corners = part.prism().corners(part.leastCell() < EIGHT_SIDES_UNTIL * cell);
        corners.forEach(part.item().worldFromPacked()::transformPosition);
        if (part.item().isMirrored()) {
            Collections.rotate(corners, corners.size() / 2);
        }
        return corners;
    }

    private Mesh meshOf(int[] members, TaskContext context) {
        var positions = new DoubleList();
        var triangles = new IntList();
        var colors = new IntList();
        for (int member : members) {
            List<Vector3d> corners = cornersOf(blocks.get(member));
            int sides = corners.size() / 2;
            int bottom = positions.size() / 3;
            int top = bottom + sides;
            corners.forEach(corner -> positions.add(corner.x, corner.y, corner.z));
            for (int side = 0; side < sides; side++) {
                int next = (side + 1) % sides;
                triangles.addAll(
                        new int[] {bottom + side, bottom + next, top + next, bottom + side, top + next, top + side});
                if (side > 0 && next > 0) {
                    triangles.addAll(new int[] {bottom, bottom + next, bottom + side, top, top + side, top + next});
                }
            }
            int color = colorOf(blocks.get(member));
            while (colors.size() < triangles.size() / 3) {
                colors.add(color);
            }
        }
        return Patches.mesh(positions, triangles.toArray(), colors.toArray(), context);
    }

    private static int colorOf(Block block) {
        return Patches.colors(block.part.item()).applyAsInt(0);
    }
}
