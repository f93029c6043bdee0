package dev.burin.sandbox.bench;

import dev.burin.engine.display.DisplayItem;
import dev.burin.engine.display.DisplayList;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.io.Importer;
import dev.burin.sandbox.console.Report;
import java.nio.file.Path;
import picocli.CommandLine.Command;

@Command(name = "load", description = "From the file to ready to draw: read, weld, normals and crease edges.")
final class LoadBench extends Bench.OnModel {
    private static final int REPEATS = 7;

    @Override
    Report measure() throws Exception {
        // Only the count is kept, so that one repeat's model does not crowd the next one's heap.
        Timing<Long> timing = time(REPEATS, index -> {
            long edges = 0;
            for (DisplayItem item :
                    DisplayList.of(Importer.of(Path.of(file)).read().segment()).items()) {
                PackedMesh mesh = item.mesh();
                edges += mesh == null ? 0 : mesh.drawnSideCount();
            }
            return edges;
        });
        return report(timing).put("edges", timing.answer());
    }
}
