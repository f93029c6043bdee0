package dev.burin.engine.lod;

import dev.burin.engine.display.DisplayItem;
import dev.burin.geometry.Mesh;
import dev.burin.geometry.internal.packed.Packed;
import dev.burin.task.TaskContext;
import dev.burin.task.internal.Heap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.joml.Vector3dc;

/** A model's surfaces at one size of cell: large parts clustered on the grid, and small ones as proxies. */
record CoarseSurfaces(double cell, List<ClusterGroup> groups, Proxies proxies) {
    private static final double COARSENING = 1.3;
    // Parts are clustered in groups of about this size, which spreads the work over the cores.
    private static final int TRIANGLES_PER_GROUP = 500_000;

    /** Parts that are clustered together, until the cell grows to where they all become proxies. */
    record ClusterGroup(VertexClustering clustering, double minCell) {}

    static CoarseSurfaces of(List<DisplayItem> surfaces, double cell, Vector3dc corner, TaskContext context) {
        Map<Packed, BoundingPrism> prisms = new ConcurrentHashMap<>();
        var parts = new Proxies.Original[surfaces.size()];
        context.forEach(parts.length, i -> {
            Heap.checkRoom(i);
            DisplayItem item = surfaces.get(i);
            parts[i] = Proxies.Original.of(
                    item, prisms.computeIfAbsent(item.packed(), packed -> BoundingPrism.around(packed.vertices())));
        });
        List<List<Proxies.Original>> members = inGroups(List.of(parts), cell);
        var groups = new ClusterGroup[members.size()];
        context.forEach(groups.length, group -> {
            var clustering = new VertexClustering(cell, corner);
            for (Proxies.Original part : members.get(group)) {
                context.checkCancelled();
                clustering.add(part.item());
            }
            groups[group] =
                    new ClusterGroup(clustering, members.get(group).get(0).minCell());
        });
        Arrays.sort(parts, Comparator.comparingDouble(Proxies.Original::size).reversed());
        return new CoarseSurfaces(cell, List.of(groups), new Proxies(List.of(parts), cell));
    }

    CoarseSurfaces coarser(TaskContext context) {
        double nextCell = cell * COARSENING;
        List<ClusterGroup> kept =
                groups.stream().filter(group -> group.minCell() > nextCell).toList();
        var next = new ClusterGroup[kept.size()];
        context.forEach(
                next.length,
                i -> next[i] = new ClusterGroup(
                        kept.get(i).clustering().coarser(COARSENING),
                        kept.get(i).minCell()));
        return new CoarseSurfaces(nextCell, List.of(next), new Proxies(proxies.remaining(), nextCell));
    }

    long triangleCount() {
        return proxies.triangleCount()
                + groups.stream()
                        .mapToLong(group -> group.clustering().triangleCount())
                        .sum();
    }

    List<Mesh> meshes(TaskContext context) {
        List<Mesh> meshes = new ArrayList<>(proxies.meshes(context));
        groups.forEach(group -> meshes.addAll(group.clustering().meshes(context)));
        return meshes;
    }

    /** Groups the parts that are not proxies from the start by the number of coarsenings that make them so. */
    private static List<List<Proxies.Original>> inGroups(List<Proxies.Original> parts, double firstCell) {
        Map<Integer, List<Proxies.Original>> open = new HashMap<>();
        Map<Integer, Long> triangles = new HashMap<>();
        List<List<Proxies.Original>> groups = new ArrayList<>();
        for (Proxies.Original part : parts) {
            int steps = 0;
            for (double cell = firstCell; cell < part.minCell(); cell *= COARSENING) {
                steps++;
            }
            if (steps > 0) {
                List<Proxies.Original> group = open.computeIfAbsent(steps, unused -> new ArrayList<>());
                if (group.isEmpty()) {
                    groups.add(group);
                }
                group.add(part);
                if (triangles.merge(steps, (long) part.item().packed().elementCount(), Long::sum)
                        >= TRIANGLES_PER_GROUP) {
                    open.remove(steps);
                    triangles.remove(steps);
                }
            }
        }
        return groups;
    }
}
