package dev.burin.io;

import dev.burin.engine.display.Recognizer;
import dev.burin.engine.render.BandRenderer;
import dev.burin.engine.render.Frame;
import dev.burin.engine.render.FrameView;
import dev.burin.engine.render.Frames;
import dev.burin.engine.render.Raster;
import dev.burin.geometry.internal.check.Require;
import dev.burin.image.RasterImage;
import dev.burin.image.internal.ImageCodec;
import dev.burin.image.internal.PixelRows;
import dev.burin.io.internal.BandRenderers;
import dev.burin.scene.Camera;
import dev.burin.scene.Viewport;
import dev.burin.task.TaskContext;
import dev.burin.view.Renderer;
import dev.burin.view.Snapshot;
import dev.burin.view.View;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A picture of a canvas, layout or view, drawn afresh at any size. It needs no display. Immutable, and safe on any
 * thread.
 *
 * <pre>{@code
 * Screenshot.of(canvas.snapshot()).withSize(8000, 6000).write(Path.of("poster.png"));
 * }</pre>
 */
public final class Screenshot {
    private static final int MAX_SIDE = 1 << 24;

    /** Takes a picture's rows, a band at a time from the top. */
    @FunctionalInterface
    public interface Bands {
        /**
         * The array starts with {@code rows} rows of {@code 0xAARRGGBB}, and is used again for the next band. The alpha
         * is straight, and full unless the background lets something through.
         */
        void accept(int top, int rows, int[] pixels) throws IOException;
    }

    private final Snapshot snapshot;
    private final int width;
    private final int height;
    private final boolean proportionsKept;
    private final Renderer renderer;

    private Screenshot(Snapshot snapshot, int width, int height, boolean proportionsKept, Renderer renderer) {
        Require.that(width >= 1 && width <= MAX_SIDE, "width must be from 1 to " + MAX_SIDE + " pixels");
        Require.that(height >= 1 && height <= MAX_SIDE, "height must be from 1 to " + MAX_SIDE + " pixels");
        this.snapshot = snapshot;
        this.width = width;
        this.height = height;
        this.proportionsKept = proportionsKept;
        this.renderer = Objects.requireNonNull(renderer, "renderer");
    }

    /** Returns a screenshot of the window's size in logical pixels, through the software renderer. */
    public static Screenshot of(Snapshot snapshot) {
        int width = (int) Math.max(1, Math.round(snapshot.width()));
        int height = (int) Math.max(1, Math.round(snapshot.height()));
        return new Screenshot(snapshot, width, height, false, Renderer.forced().orElse(Renderer.SOFTWARE));
    }

    /** Returns a screenshot of what a view shows at this moment. Call it on the view's thread. */
    public static Screenshot of(View view) {
        return of(view.snapshot());
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Sets the size in pixels. The picture keeps its framing, and is stretched if the shape differs. */
    public Screenshot withSize(int newWidth, int newHeight) {
        return new Screenshot(snapshot, newWidth, newHeight, proportionsKept, renderer);
    }

    public boolean hasProportionsKept() {
        return proportionsKept;
    }

    /** Chooses to fill a size of another shape by showing more of the scene, rather than by stretching it. */
    public Screenshot withProportionsKept(boolean kept) {
        return new Screenshot(snapshot, width, height, kept, renderer);
    }

    public Renderer renderer() {
        return renderer;
    }

    public Screenshot withRenderer(Renderer newRenderer) {
        return new Screenshot(snapshot, width, height, proportionsKept, newRenderer);
    }

    /** Draws the whole picture in memory. */
    public RasterImage toImage() {
        Require.that(
                (long) width * height < Integer.MAX_VALUE - 8, "the picture is too large to hold; write it to a file");
        try (BandRenderer bands = open(TaskContext.unattended())) {
            var pixels = new int[width * height];
            rowsOf(bands).source().read(0, height, pixels);
            return RasterImage.of(width, height, pixels);
        }
    }

    /** Writes a file through an {@link Exporter}. Except for GIF, any size takes only a few megabytes of heap. */
    public ExportResult write(Path file) throws IOException {
        return Exporter.of(this).write(file);
    }

    /** Writes to a stream, as {@link Exporter#write(OutputStream, String)} does. */
    public ExportResult write(OutputStream out, String name) throws IOException {
        return Exporter.of(this).write(out, name);
    }

    /** Draws the picture a band at a time, as an image format needs it. */
    public void render(Bands taker, TaskContext context) throws IOException {
        TaskContext drawing = recognize(context);
        try (BandRenderer bands = open(drawing)) {
            rowsOf(bands).forEachBand(taker::accept, drawing);
        }
    }

    Snapshot snapshot() {
        return snapshot;
    }

    void encode(ImageCodec codec, OutputStream out, TaskContext context) throws IOException {
        TaskContext drawing = recognize(context);
        try (BandRenderer bands = open(drawing)) {
            codec.write(rowsOf(bands), out, drawing);
        }
    }

    /** Recognises the meshes that need it, with a share of the progress, and returns the rest. */
    private TaskContext recognize(TaskContext context) {
        return new Recognizer(Frames.of(snapshot).models()).runFirst(context);
    }

    private PixelRows rowsOf(BandRenderer bands) {
        return bands.rowsOf(Frames.of(snapshot), Raster.of(width, height));
    }

    private BandRenderer open(TaskContext context) {
        Frame frame = proportionsKept ? widened(Frames.of(snapshot)) : Frames.of(snapshot);
        return BandRenderers.open(frame, Raster.of(width, height), renderer, context.stage(0, 0));
    }

    /** Returns the frame grown to the picture's shape, with each view showing at least what it did. */
    private Frame widened(Frame frame) {
        double stretch = (width / frame.width()) / (height / frame.height());
        double across = Math.max(1, stretch);
        double down = Math.max(1, 1 / stretch);
        List<FrameView> views = new ArrayList<>();
        for (FrameView view : frame.views()) {
            Viewport old = view.viewport();
            double units = old.unitsPerPixelAt(old.camera().target());
            Camera camera = old.camera().withField(units * old.width(), units * old.height());
            Viewport viewport = Viewport.of(camera, across * old.width(), down * old.height());
            views.add(view.at(viewport, across * view.x(), down * view.y()));
        }
        return new Frame(views, across * frame.width(), down * frame.height(), frame.backdrop());
    }
}
