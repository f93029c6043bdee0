package dev.burin.sandbox.bench;

import dev.burin.engine.render.FrameDrawer;
import dev.burin.engine.render.Frames;
import dev.burin.engine.render.Pixels;
import dev.burin.engine.render.Raster;
import dev.burin.io.internal.BandRenderers;
import dev.burin.sandbox.console.Report;
import dev.burin.scene.Camera;
import dev.burin.scene.UpAxis;
import dev.burin.task.TaskContext;
import dev.burin.view.Renderer;
import dev.burin.view.View;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "frame",
        description = "One frame of an orbit: shaded with edges, in full detail, with its pixels read.")
final class FrameBench extends Bench.OnModel {
    private static final int FRAMES = 36;

    @Option(names = "--renderer", description = "software (the default) or gl.")
    private Renderer renderer = Renderer.SOFTWARE;

    @Option(names = "--output", paramLabel = "PNG", description = "Save the first frame.")
    private @Nullable Path output;

    @Override
    Report measure() throws Exception {
        View view = standardView();
        Camera first = view.camera();
        var raster = new Raster(WIDTH, HEIGHT, false, false, false);
        var pixels = new int[WIDTH * HEIGHT];
        try (FrameDrawer drawer = BandRenderers.open(renderer)) {
            Repeat<int[]> frame = index -> {
                view.setCamera(first.turnedAbout(first.target(), UpAxis.Z.direction(), 360.0 * index / FRAMES));
                drawer.prepare(Frames.of(view.snapshot()), raster, TaskContext.unattended())
                        .render(0, HEIGHT, pixels);
                return pixels;
            };
            Timing<int[]> timing = time(FRAMES, frame);
            if (output != null) {
                ImageIO.write(Pixels.wrap(frame.run(0), WIDTH, HEIGHT), "png", output.toFile());
            }
            return report(timing).put("renderer", renderer.details());
        }
    }
}
