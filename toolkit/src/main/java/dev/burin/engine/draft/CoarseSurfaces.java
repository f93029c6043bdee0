package dev.burin.engine.draft;

import dev.burin.engine.display.DisplayItem;
import dev.burin.geometry.Mesh;
import dev.burin.geometry.internal.packed.Packed;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.joml.Vector3dc;

/** A model's surfaces at one size of cell: large parts clustered on the grid, and small ones as blocks. */
final class CoarseSurfaces {
    private static final double COARSENING = 1.3;
    // Parts are clustered in lots of about this size, which spreads the work over the cores.
    private static final int TRIANGLES_PER_LOT = 500_000;

    /** Parts that are clustered together, until the cell grows to where they all become blocks. */
    private record Lot(Clustering clustering, double leastCell) {}

    private final double cell;
    private final List<Lot> lots;
    private final Blocks blocks;

    private CoarseSurfaces(List<Blocks.Part> largestFirst, double cell, List<Lot> lots) {
        this.cell = cell;
        this.lots = lots;
        blocks = new Blocks(largestFirst, cell);
    }

    static CoarseSurfaces of(List<DisplayItem> surfaces, double cell, Vector3dc corner, TaskContext context) {
        Map<Packed, Prism> prisms = new ConcurrentHashMap<>();
        var parts = new Blocks.Part[surfaces.size()];
        context.forEach(
                parts.length,
                i -> parts[i] = Blocks.Part.of(
                        surfaces.get(i),
                        prisms.computeIfAbsent(surfaces.get(i).packed(), packed -> Prism.around(packed.vertices()))));
        List<List<Blocks.Part>> members = inLots(List.of(parts), cell);
        var lots = new Lot[members.size()];
        context.forEach(lots.length, lot -> {
            var clustering = new Clustering(cell, corner);
            for (Blocks.Part part : members.get(lot)) {
                context.checkCancelled();
                clustering.add(part.item());
            }
            lots[lot] = new Lot(clustering, members.get(lot).get(0).leastCell());
        });
        Arrays.sort(parts, Comparator.comparingDouble(Blocks.Part::size).reversed());
        return new CoarseSurfaces(List.of(parts), cell, List.of(lots));
    }

    CoarseSurfaces coarser(TaskContext context) {
        List<Lot> kept =
                lots.stream().filter(lot -> lot.leastCell() > cell * COARSENING).toList();
        var next = new Lot[kept.size()];
        context.forEach(
                next.length,
                i -> next[i] = new Lot(
                        kept.get(i).clustering().coarser(COARSENING),
                        kept.get(i).leastCell()));
        return new CoarseSurfaces(blocks.remaining(), cell * COARSENING, List.of(next));
    }

    long triangleCount() {
        return blocks.triangleCount()
                + lots.stream()
                        .mapToLong(lot -> lot.clustering().triangleCount())
                        .sum();
    }

    List<Mesh> meshes(TaskContext context) {
        List<Mesh> meshes = new ArrayList<>(blocks.meshes(context));
        lots.forEach(lot -> meshes.addAll(lot.clustering().meshes(context)));
        return meshes;
    }

    /** Groups the parts that are not blocks from the start by the number of coarsenings that make them so. */
    private static List<List<Blocks.Part>> inLots(List<Blocks.Part> parts, double firstCell) {
        Map<Integer, List<Blocks.Part>> open = new HashMap<>();
        Map<Integer, Long> triangles = new HashMap<>();
        List<List<Blocks.Part>> lots = new ArrayList<>();
        for (Blocks.Part part : parts) {
            int steps = 0;
            for (double cell = firstCell; cell < part.leastCell(); cell *= COARSENING) {
                steps++;
            }
            if (steps > 0) {
                List<Blocks.Part> lot = open.computeIfAbsent(steps, unused -> new ArrayList<>());
                if (lot.isEmpty()) {
                    lots.add(lot);
                }
                lot.add(part);
                if (triangles.merge(steps, (long) part.item().packed().elementCount(), Long::sum)
                        >= TRIANGLES_PER_LOT) {
                    open.remove(steps);
                    triangles.remove(steps);
                }
            }
        }
        return lots;
    }
}
