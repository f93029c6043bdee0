package dev.burin.sandbox.bench;

import dev.burin.engine.render.Frames;
import dev.burin.geometry.Shapes;
import dev.burin.sandbox.console.Report;
import dev.burin.scene.Attribute;
import dev.burin.scene.Segment;
import dev.burin.task.TaskContext;
import dev.burin.view.Snapshot;
import dev.burin.view.View;
import java.awt.Color;
import java.util.List;
import java.util.Random;
import org.joml.Vector3d;
import picocli.CommandLine.Command;

@Command(name = "edit", description = "Recolouring one of 100,000 instances, and bringing the display list up to date.")
final class EditBench extends Bench {
    private static final int MANY = 100_000;
    private static final int FEW = 1_000;
    private static final int REPEATS = 20_001;

    @Override
    Report measure() throws Exception {
        long empty = heapInUse();
        View large = viewOf(MANY);
        Frames.of(large.snapshot()).prepare(TaskContext.unattended());
        long heap = heapInUse() - empty;
        Timing<Snapshot> many = timeEdits(large);
        return report(many)
                .put("small_median_ms", timeEdits(viewOf(FEW)).medianMs())
                .put("heap_mb", heap / 1e6);
    }

    private static View viewOf(int instances) {
        var part = new Segment("part");
        part.insert(Shapes.box(new Vector3d(), new Vector3d(1)));
        var model = new Segment("model");
        int side = (int) Math.ceil(Math.cbrt(instances));
        for (int i = 0; i < instances; i++) {
            model.addChild("part " + i)
                    .translate(2.0 * (i % side), 2.0 * (i / side % side), 2.0 * Math.floorDiv(i, side * side))
                    .include(part);
        }
        return new View(model);
    }

    private static Timing<Snapshot> timeEdits(View view) throws Exception {
        List<Segment> instances = view.model().children();
        var random = new Random(1);
        return time(REPEATS, index -> {
            instances.get(random.nextInt(instances.size())).set(Attribute.FACE_COLOR, new Color(random.nextInt()));
            return view.snapshot();
        });
    }

    private static long heapInUse() {
        java.lang.management.ManagementFactory.getMemoryMXBean().gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
