package dev.burin.engine.lod;

import dev.burin.engine.display.DisplayItem;
import dev.burin.geometry.Bounds;
import dev.burin.geometry.Mesh;
import dev.burin.geometry.internal.bvh.Boxes;
import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.task.TaskContext;
import dev.burin.task.internal.Heap;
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
 * Proxies for the parts that a grid would shred, because they are only a few cells long or thick. Each
 * becomes a prism that covers it. What lies within a larger one is left out, and those in one cell merge into a box.
 */
final class Proxies {
    /** A part is too small for a grid once it is no more than this many cells long. */
    private static final double CELLS_LONG = 10;

    private static final double CELLS_THICK = 4;
    // A proxy has eight sides until it is this fraction of the size at which it became one.
    private static final double EIGHT_SIDES_UNTIL = 0.35;
    private static final int PROXIES_PER_MESH = 800;

    /** A surface, with the least cell at which it is drawn as a proxy. */
    record Original(DisplayItem item, BoundingPrism prism, double size, double minCell) {
        static Original of(DisplayItem item, BoundingPrism prism) {
            double size = item.bounds().diagonal();
            double girth = prism.girth(item.worldFromPacked());
            return new Original(item, prism, size, Math.min(size / CELLS_LONG, girth / CELLS_THICK));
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
    private static final class Proxy {
        final Original part;
        Bounds bounds;
        boolean merged;

        Proxy(Original part) {
            this.part = part;
            bounds = part.item().bounds();
        }
    }

    private final double cell;
    private final List<Original> remaining = new ArrayList<>();
    private final List<Proxy> proxies = new ArrayList<>();
    private final Map<Cell, Proxy> byMiddle = new HashMap<>();
    // On a grid so coarse that a container reaches at most two cells each way.
    private final Map<Cell, List<Original>> containers = new HashMap<>();

    /** Takes those parts, given from the largest, that are too small for a cell. */
    Proxies(List<Original> largestFirst, double cell) {
        this.cell = cell;
        for (Original part : largestFirst) {
            Heap.checkRoom(remaining.size());
            if (part.minCell() > cell) {
                remaining.add(part);
            } else if (!isContained(part)) {
                remaining.add(part);
                add(part);
            }
        }
    }

    /** Returns the parts less those that lie within others, as they will at any larger cell too. */
    List<Original> remaining() {
        return remaining;
    }

    long triangleCount() {
        return proxies.stream()
                .mapToLong(proxy -> 2 * cornersOf(proxy).size() - 4)
                .sum();
    }

    /** Returns the proxies as compact meshes, so that those out of sight can be skipped. */
    List<Mesh> meshes(TaskContext context) {
        if (proxies.isEmpty()) {
            return List.of();
        }
        Vector3dc origin = proxies.get(0).bounds.center();
        Bvh.Extents middles = (proxy, boxes, box) -> {
            Vector3d middle = proxies.get(proxy).bounds.center().sub(origin, new Vector3d());
            Boxes.addPoint(boxes, box, (float) middle.x, (float) middle.y, (float) middle.z);
        };
        return LodMeshes.meshes(
                proxies.size(), middles, PROXIES_PER_MESH, proxy -> colorOf(proxies.get(proxy)), this::meshOf, context);
    }

    private boolean isContained(Original part) {
        Vector3dc middle = part.item().bounds().center();
        Bounds point = Bounds.of(middle, middle);
        for (Original container : containers.getOrDefault(Cell.at(middle, CELLS_LONG * cell), List.of())) {
            if (container.size() < 2 * part.size()) {
                break;
            }
            if (container.item().bounds().contains(point) && container.holds(middle)) {
                return true;
            }
        }
        return false;
    }

    private void add(Original part) {
        Bounds bounds = part.item().bounds();
        var proxy = new Proxy(part);
        // A rod's box says little of where the rod is.
        if (part.size() > CELLS_LONG * cell) {
            proxies.add(proxy);
            return;
        }
        Proxy earlier = byMiddle.putIfAbsent(Cell.at(bounds.center(), cell), proxy);
        if (earlier != null) {
            earlier.bounds = earlier.bounds.union(bounds);
            earlier.merged = true;
            return;
        }
        proxies.add(proxy);
        if (colorOf(proxy) >>> 24 == 0xFF) {
            bounds.corners().stream()
                    .map(corner -> Cell.at(corner, CELLS_LONG * cell))
                    .distinct()
                    .forEach(key -> containers
                            .computeIfAbsent(key, unused -> new ArrayList<>())
                            .add(part));
        }
    }

    private List<Vector3d> cornersOf(Proxy proxy) {
        if (proxy.merged) {
            Vector3dc low = proxy.bounds.min();
            Vector3dc high = proxy.bounds.max();
            return IntStream.range(0, 8)
                    .mapToObj(i -> new Vector3d(
                            ((i + 1) & 2) == 0 ? low.x() : high.x(),
                            (i & 2) == 0 ? low.y() : high.y(),
                            i < 4 ? low.z() : high.z()))
                    .toList();
        }
        Original part = proxy.part;
        List<Vector3d> corners = part.prism().corners(part.minCell() < EIGHT_SIDES_UNTIL * cell);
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
            List<Vector3d> corners = cornersOf(proxies.get(member));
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
            int color = colorOf(proxies.get(member));
            colors.padTo(triangles.size() / 3, color);
        }
        return LodMeshes.mesh(positions, triangles.toArray(), colors.toArray(), context);
    }

    private static int colorOf(Proxy proxy) {
        return LodMeshes.colors(proxy.part.item()).applyAsInt(0);
    }
}
