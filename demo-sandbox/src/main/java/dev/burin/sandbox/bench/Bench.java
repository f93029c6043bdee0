package dev.burin.sandbox.bench;

import dev.burin.geometry.Bounds;
import dev.burin.sandbox.console.Report;
import dev.burin.sandbox.console.Subcommand;
import dev.burin.scene.Background;
import dev.burin.scene.Camera;
import dev.burin.scene.Document;
import dev.burin.scene.UpAxis;
import dev.burin.view.View;
import java.util.Arrays;
import org.joml.Vector3d;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** One task of {@code burin bench}. A subclass is a {@link Command} that {@link BenchCommand} lists. */
abstract class Bench extends Subcommand {
    static final int WIDTH = 1280;
    static final int HEIGHT = 800;

    private static final long WARM_UP_NANOS = 2_000_000_000L;
    private static final int MIN_WARM_UPS = 2;

    /** One repeat of the timed work. */
    @FunctionalInterface
    interface Step<T> {
        /** Does repeat {@code index}, which counts from 0 again after the warm-up. */
        T run(int index) throws Exception;
    }

    /** The times of a task, and what its last repeat returned. */
    record Timing<T>(double coldMs, double medianMs, T answer) {}

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    /** Does the task, usually through {@link #time}, and returns {@link #report} with its answers added. */
    abstract Report measure() throws Exception;

    @Override
    protected final void run() throws Exception {
        measure().print(out(), json);
    }

    /** Times a step once cold, warms it up for two seconds, and then times each of so many repeats. */
    static <T> Timing<T> time(int repeats, Step<T> step) throws Exception {
        long start = System.nanoTime();
        step.run(0);
        double cold = millisecondsSince(start);
        start = System.nanoTime();
        for (int i = 0; i < MIN_WARM_UPS || System.nanoTime() - start < WARM_UP_NANOS; i++) {
            step.run(i % repeats);
        }
        var times = new double[repeats];
        T answer;
        int index = 0;
        do {
            start = System.nanoTime();
            answer = step.run(index);
            times[index] = millisecondsSince(start);
        } while (++index < repeats);
        Arrays.sort(times);
        return new Timing<>(cold, (times[(repeats - 1) / 2] + times[repeats / 2]) / 2, answer);
    }

    /** Starts a report with the task's name and times. */
    final Report report(Timing<?> timing) {
        return new Report()
                .put("task", getClass().getAnnotation(Command.class).name())
                .put("cold_ms", timing.coldMs())
                .put("median_ms", timing.medianMs());
    }

    /** Returns the view of every task: parallel, on white, Z up, with the box's diagonal as the picture's height. */
    static View standardView(Document document) {
        var view = new View(document.withUpAxis(UpAxis.Z));
        view.setSize(WIDTH, HEIGHT);
        view.setBackground(Background.WHITE);
        view.setCamera(standardCamera(view.bounds()));
        return view;
    }

    static Camera standardCamera(Bounds bounds) {
        double diagonal = bounds.diagonal() > 0 ? bounds.diagonal() : 1;
        Vector3d eye = new Vector3d(1, -1.7, 1.2).normalize(2 * diagonal).add(bounds.center());
        return Camera.of(eye, bounds.center(), UpAxis.Z.direction()).withField(diagonal, diagonal);
    }

    private static double millisecondsSince(long start) {
        return (System.nanoTime() - start) / 1e6;
    }
}
