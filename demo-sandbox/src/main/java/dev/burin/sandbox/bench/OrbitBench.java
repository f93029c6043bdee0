package dev.burin.sandbox.bench;

import dev.burin.operator.HighlightAreaOperator;
import dev.burin.operator.HighlightOperator;
import dev.burin.printing.Hardcopy;
import dev.burin.sandbox.console.Report;
import dev.burin.scene.Background;
import dev.burin.scene.Camera;
import dev.burin.scene.UpAxis;
import dev.burin.swing.SandboxCanvas;
import dev.burin.view.MouseButton;
import dev.burin.view.MouseInput;
import dev.burin.view.OperatorStack;
import dev.burin.view.Renderer;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.JFrame;
import javax.swing.RepaintManager;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "orbit",
        description = "A frame of a live canvas while its camera moves, and the event thread's longest stall.")
final class OrbitBench extends ModelBench {
    private static final int FRAMES = 72;
    private static final Color BACKGROUND = Color.MAGENTA;

    @Option(names = "--renderer", description = "software or gl; by default, what a canvas would choose.")
    private @Nullable Renderer renderer;

    @Override
    Report measure() throws Exception {
        if (GraphicsEnvironment.isHeadless()) {
            throw new IllegalStateException(file + ": this task opens a window, and there is no display");
        }
        SandboxCanvas canvas = ask(this::openWindow);
        try (var watch = new StallMonitor()) {
            finishFrame(canvas);
            watch.lap();
            Map<String, Double> stalls = new LinkedHashMap<>();
            ask(() -> canvas.open(Path.of(file))).await();
            finishFrame(canvas);
            stalls.put("load", watch.lap());
            Camera first = ask(() -> standardCamera(canvas.view().bounds()));
            double waited = awaitLevelsOfDetail(canvas, first);
            watch.lap();
            Timing<Boolean> timing = time(FRAMES, index -> ask(() -> turn(canvas, first, index)));
            finishFrame(canvas);
            stalls.put("orbit", watch.lap());
            double coverage = coverage(canvas, first);
            watch.lap();
            select(canvas);
            stalls.put("selection", watch.lap());
            export(canvas);
            stalls.put("export", watch.lap());
            Report report = report(timing)
                    .put("renderer", ask(canvas::renderer).orElseThrow().name().toLowerCase(Locale.ROOT))
                    .put("coverage", coverage)
                    .put("first_draft_ms", waited)
                    .put("longest_stall_ms", Collections.max(stalls.values()));
            stalls.forEach((phase, stall) -> report.put(phase + "_stall_ms", stall));
            return report;
        } finally {
            EventQueue.invokeLater(
                    () -> SwingUtilities.getWindowAncestor(canvas).dispose());
        }
    }

    private SandboxCanvas openWindow() {
        var canvas = new SandboxCanvas();
        if (renderer != null) {
            canvas.setRenderer(renderer);
        }
        canvas.view().setBackground(Background.solid(BACKGROUND));
        canvas.view().operators().push(new HighlightOperator());
        canvas.setPreferredSize(new Dimension(WIDTH, HEIGHT));
        var window = new JFrame("burin bench orbit");
        window.add(canvas);
        window.pack();
        window.setVisible(true);
        return canvas;
    }

    private static boolean turn(SandboxCanvas canvas, Camera first, int index) {
        canvas.view().setCamera(first.turnedAbout(first.target(), UpAxis.Z.direction(), 360.0 * (index + 1) / FRAMES));
        RepaintManager.currentManager(canvas).paintDirtyRegions();
        Toolkit.getDefaultToolkit().sync();
        return true;
    }

    /**
     * Waits until the picture follows the camera, and returns the milliseconds that took. Before a heavy model has its
     * levels of detail, a frame only repeats the last picture, and timing it would flatter the canvas.
     */
    private static double awaitLevelsOfDetail(SandboxCanvas canvas, Camera first) throws InterruptedException {
        long start = System.nanoTime();

        // Several in a row, since a slow frame that happens to finish changes the picture too.
        for (int index = 0, changes = 0; changes < 4; index++) {
            int[] before = seenAt(canvas, first, 2 * index);
            changes = Arrays.equals(before, seenAt(canvas, first, 2 * index + 1)) ? 0 : changes + 1;
            if (System.nanoTime() - start > 120e9) {
                throw new IllegalStateException("the picture did not change as the camera turned");
            }
            Thread.sleep(changes == 0 ? 250 : 0);
        }
        return (System.nanoTime() - start) / 1e6;
    }

    /** Returns the share of the finished picture's pixels that a moving one covers too. */
    private static double coverage(SandboxCanvas canvas, Camera first) {
        int[] moving = seenAt(canvas, first, 0);
        finishFrame(canvas);
        int[] full = ask(() -> pixelsOf(canvas));
        return IntStream.range(0, full.length)
                .filter(i -> full[i] != BACKGROUND.getRGB())
                .map(i -> moving[i] == BACKGROUND.getRGB() ? 0 : 1)
                .average()
                .orElse(0);
    }

    private static int[] seenAt(SandboxCanvas canvas, Camera first, int index) {
        return ask(() -> {
            turn(canvas, first, index);
            return pixelsOf(canvas);
        });
    }

    private static int[] pixelsOf(SandboxCanvas canvas) {
        var image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        canvas.paint(graphics);
        graphics.dispose();
        return image.getRGB(0, 0, WIDTH, HEIGHT, null, 0, WIDTH);
    }

    /** Clicks the middle, and then drags a box around it. */
    private static void select(SandboxCanvas canvas) {
        OperatorStack operators = ask(() -> canvas.view().operators());
        for (int half : new int[] {0, 100}) {
            ask(() -> operators.dispatch(MouseInput.down(MouseButton.LEFT, WIDTH / 2.0 - half, HEIGHT / 2.0 - half)));
            ask(() -> operators.dispatch(MouseInput.drag(MouseButton.LEFT, WIDTH / 2.0 + half, HEIGHT / 2.0 + half)));
            ask(() -> operators.dispatch(MouseInput.up(MouseButton.LEFT, WIDTH / 2.0 + half, HEIGHT / 2.0 + half)));
            finishFrame(canvas);
            ask(() -> operators.push(new HighlightAreaOperator()));
        }
    }

    private static void export(SandboxCanvas canvas) throws IOException {
        Path page = Files.createTempFile("burin-bench", ".pdf");
        try {
            ask(() -> Hardcopy.of(canvas).start(page)).future().join();
        } finally {
            Files.deleteIfExists(page);
        }
    }

    private static void finishFrame(SandboxCanvas canvas) {
        ask(canvas::finishedFrame).join();
    }

    private static <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, EventQueue::invokeLater).join();
    }
}
