package dev.burin.sandbox.bench;

import dev.burin.engine.display.DisplayList;
import dev.burin.io.Importer;
import dev.burin.measure.Measurement;
import dev.burin.measure.MeasurementException;
import dev.burin.sandbox.console.Report;
import dev.burin.scene.KeyPath;
import dev.burin.scene.Segment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "distance", description = "Indexing two loaded bodies and finding the least distance between them.")
final class DistanceBench extends Bench {
    private static final int REPEATS = 9;

    @Parameters(index = "0", paramLabel = "A", description = "A model file.")
    private Path one = Path.of("");

    @Parameters(index = "1", paramLabel = "B", description = "Another model file, in the same unit.")
    private Path other = Path.of("");

    @Override
    Report measure() throws Exception {
        Segment first = Importer.of(one).read().segment();
        Segment second = Importer.of(other).read().segment();
        Timing<Double> timing = time(REPEATS, index -> {
            for (Segment body : List.of(first, second)) {
                DisplayList.of(body).items().forEach(item -> item.packed().dropBvh());
            }
            try {
                return Measurement.startDistance(KeyPath.of(first), KeyPath.of(second))
                        .future()
                        .join()
                        .value();
            } catch (CompletionException failed) {
                throw failed.getCause() instanceof MeasurementException refusal
                        ? new IOException(one + ", " + other + ": " + refusal.getMessage(), refusal)
                        : failed;
            }
        });
        return report(timing).put("distance", timing.answer());
    }
}
