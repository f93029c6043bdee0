package dev.burin.engine.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLException;
import dev.burin.engine.render.Frame;
import dev.burin.engine.render.FrameView;
import dev.burin.engine.render.Layer;
import dev.burin.engine.render.PixelRect;
import dev.burin.engine.render.Projector;
import dev.burin.engine.render.Raster;
import dev.burin.scene.Background;
import dev.burin.task.TaskContext;
import java.nio.IntBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Draws frames into a framebuffer of its own, all at once or a little at a time. It serves one context. */
final class GlRenderer {
    private static final int SAMPLES = 4;
    // When time is short, the driver is waited for after about this many vertices, to see how long they took.
    private static final int VERTICES_PER_LOOK = 40_000;

    // Each slice costs a repaint of the whole panel, so shorter ones would get nowhere.
    private static final long MIN_SLICE_NANOS = 10_000_000;

    // A lighter layer is drawn sooner than it is sifted.
    static final long MIN_SIFTED = 40_000;

    private final GpuCache cache;
    private final boolean sifts;
    private final SiftedSteps.Scratch scratch = new SiftedSteps.Scratch();
    private final DepthPeeler peeler = new DepthPeeler();
    private final Deque<Step> steps = new ArrayDeque<>();
    private final int[] vertexArray = new int[1];
    private @Nullable Target scene;
    private @Nullable Target picture;
    private int drawCalls;
    private long nanosDrawing;

    /**
     * Makes a renderer.
     *
     * @param spareFrames for how many frames buffers are kept after their last use
     * @param sifts whether to leave out hidden triangles, which pays only on a software driver
     */
    GlRenderer(int spareFrames, boolean sifts) {
        this.sifts = sifts;
        cache = new GpuCache(spareFrames);
    }

    /**
     * Plans a frame in place of any unfinished one.
     *
     * @param piece the part of the raster to draw
     * @param inSteps whether to keep each call short, for a frame that is spread over time
     */
    void start(GL3 gl, Frame frame, Raster raster, PixelRect piece, boolean inSteps, TaskContext context) {
        steps.clear();
        peeler.abandon(gl);
        drawCalls = 0;
        nanosDrawing = 0;
        Target target = Target.fitting(
                gl, scene, piece.width(), piece.height(), raster.antialiased() ? SAMPLES : 1, GL.GL_DEPTH_COMPONENT24);
        scene = target;
        steps.add(later -> paintBackground(later, target, piece, piece, Background.solid(frame.backdrop())));
        for (FrameView view : frame.views()) {
            PixelRect window = PixelRect.of(view, frame, raster);
            PixelRect visible = window.within(piece);
            if (visible.isEmpty()) {
                continue;
            }
            steps.add(later -> paintBackground(later, target, piece, window, view.background()));
            for (Layer layer : view.layers()) {
                var stage = new Stage(
                        cache, new Projector(layer, view, frame, raster), target, piece, visible, () -> drawCalls++);
                new LayerSteps(stage, raster, inSteps, steps)
                        .add(
                                layer,
                                peeler,
                                sifts && isWorthSifting(layer)
                                        ? () -> new SiftedSteps(stage, layer, raster, inSteps, scratch, steps, context)
                                        : null);
            }
        }
    }

    /** Works on the frame for about so many nanoseconds, and tells whether it is now the {@link #picture}. */
    boolean advance(GL3 gl, long nanos) {
        long start = System.nanoTime();
        long makingBefore = cache.nanosMaking();
        if (vertexArray[0] == 0) {
            gl.glGenVertexArrays(1, vertexArray, 0);
        }
        // It stays bound: GLJPanel draws nothing more once it has seen the name 0.
        gl.glBindVertexArray(vertexArray[0]);
        long unseen = 0;
        while (!steps.isEmpty() && System.nanoTime() - start < Math.max(nanos, MIN_SLICE_NANOS)) {
            unseen += steps.poll().run(gl);
            if (nanos != Long.MAX_VALUE && unseen >= VERTICES_PER_LOOK) {
                gl.glFinish();
                unseen = 0;
            }
        }
        Target drawn = Objects.requireNonNull(scene);
        var whole = new PixelRect(0, 0, drawn.width, drawn.height);
        Stage.enter(gl, drawn, whole, whole);
        gl.glDisable(GL.GL_SCISSOR_TEST);
        if (steps.isEmpty()) {
            picture = Target.fitting(gl, picture, drawn.width, drawn.height, 1, GL.GL_DEPTH_COMPONENT24);
            drawn.copyTo(gl, picture, GL.GL_COLOR_BUFFER_BIT);
            gl.glFinish();
            cache.endFrame(gl);
        }
        nanosDrawing += System.nanoTime() - start - (cache.nanosMaking() - makingBefore);
        int error = gl.glGetError();
        if (error != GL.GL_NO_ERROR) {
            throw new GLException(
                    error == GL.GL_OUT_OF_MEMORY
                            ? "the graphics driver ran out of memory"
                            : "OpenGL error 0x" + Integer.toHexString(error));
        }
        return steps.isEmpty();
    }

    /** Returns the last finished frame. */
    Target picture() {
        return Objects.requireNonNull(picture, "no frame has been finished");
    }

    /** Copies the left columns of the finished frame into rows of {@code 0xAARRGGBB} pixels. */
    void read(GL3 gl, int columns, int[] pixels, int offset, int rowLength) {
        picture().bind(gl);
        gl.glPixelStorei(GL3.GL_PACK_ROW_LENGTH, rowLength);
        IntBuffer rows = IntBuffer.wrap(pixels, offset, pixels.length - offset);
        gl.glReadPixels(0, 0, columns, picture().height, GL.GL_BGRA, GL3.GL_UNSIGNED_INT_8_8_8_8_REV, rows);
        gl.glPixelStorei(GL3.GL_PACK_ROW_LENGTH, 0);
    }

    /** Counts the calls that drew items in the last frame. */
    int drawCalls() {
        return drawCalls;
    }

    Duration cost() {
        return Duration.ofNanos(nanosDrawing);
    }

    void dispose(GL3 gl) {
        steps.clear();
        cache.dispose(gl);
        peeler.dispose(gl);
        scratch.reader.dispose(gl);
        Target.dispose(gl, scene);
        Target.dispose(gl, picture);
        scene = null;
        picture = null;
    }

    static boolean isWorthSifting(Layer layer) {
        return layer.groups().stream()
                        .mapToLong(group -> group.items().elementCount())
                        .sum()
                >= MIN_SIFTED;
    }

    private long paintBackground(GL3 gl, Target target, PixelRect piece, PixelRect window, Background background) {
        Stage.enter(gl, target, piece, window.within(piece));
        if (background.top().equals(background.bottom())) {
            float[] rgb = background.top().getRGBColorComponents(null);
            gl.glClearColor(rgb[0], rgb[1], rgb[2], 1);
            gl.glClear(GL.GL_COLOR_BUFFER_BIT);
            return 0;
        }
        Program program = cache.program(gl, "", "fill.vert", "fill.frag");
        program.setColor(gl, "upper", background.top().getRGB());
        program.setColor(gl, "lower", background.bottom().getRGB());
        program.set(gl, "rows", window.top() - piece.top(), window.height());
        Stage.fill(gl);
        return 0;
    }
}
