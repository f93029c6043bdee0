package dev.burin.engine.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL3;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Blends translucent faces in their true order at every pixel, by drawing them again and again and keeping the next
 * nearest each time. It holds its framebuffers between frames.
 */
final class DepthPeeler {
    // What lies behind so many layers hardly shows, and is blended in whatever order it comes.
    private static final int MAX_LAYERS = 12;
    // Larger targets are on dense screens, which need no finer one, and could not spare the memory for it.
    private static final int MAX_PIXELS_DOUBLED = 2_500_000;

    private static final int OPAQUE = 0;
    private static final int SUM = 1;
    private static final int FIRST_LAYER = 2;

    private final @Nullable Framebuffer[] targets = new Framebuffer[4];
    private final int[] query = new int[1];

    /** Returns the step that starts the work. It and its successors put what comes next at the head of the queue. */
    RenderCommand start(DrawContext drawing, FacePass faces, List<DrawContext.DrawCall> calls, Deque<RenderCommand> queue) {
        return gl -> {
            Framebuffer scene = drawing.target;
            int scale = scene.samples > 1 && scene.width * scene.height <= MAX_PIXELS_DOUBLED ? 2 : 1;
            targets[OPAQUE] =
                    Framebuffer.fitting(gl, targets[OPAQUE], scene.width, scene.height, 1, GL.GL_DEPTH_COMPONENT24);
            for (int i = SUM; i < targets.length; i++) {
                targets[i] = Framebuffer.fitting(
                        gl, targets[i], scale * scene.width, scale * scene.height, 1, GL3.GL_DEPTH_COMPONENT32F);
            }
            if (query[0] == 0) {
                gl.glGenQueries(1, query, 0);
            }
            drawing.enter(gl, scene);
            scene.copyTo(gl, target(OPAQUE), GL.GL_DEPTH_BUFFER_BIT);
            clear(gl, drawing, target(SUM), 1);
            clear(gl, drawing, target(FIRST_LAYER + 1), 0);
            new Peeling(drawing, faces, calls, queue).enqueue(0);
            return 0;
        };
    }

    /** Ends a query that an abandoned frame, of any renderer in the context, left open. */
    void abandon(GL3 gl) {
        var open = new int[1];
        gl.glGetQueryiv(GL3.GL_ANY_SAMPLES_PASSED, GL3.GL_CURRENT_QUERY, open, 0);
        if (open[0] != 0) {
            gl.glEndQuery(GL3.GL_ANY_SAMPLES_PASSED);
        }
    }

    void dispose(GL3 gl) {
        abandon(gl);
        for (int i = 0; i < targets.length; i++) {
            Framebuffer.dispose(gl, targets[i]);
            targets[i] = null;
        }
        gl.glDeleteQueries(1, query, 0);
        query[0] = 0;
    }

    private Framebuffer target(int index) {
        return Objects.requireNonNull(targets[index]);
    }

    private static void clear(GL3 gl, DrawContext drawing, Framebuffer target, double depth) {
        drawing.enter(gl, target);
        gl.glClearColor(0, 0, 0, 0);
        gl.glClearDepth(depth);
        gl.glClear(GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT);
    }

    /** The steps for one drawing. */
    private final class Peeling {
        private final DrawContext drawing;
        private final FacePass faces;
        private final List<DrawContext.DrawCall> calls;
        private final Deque<RenderCommand> queue;
        private boolean anyDrawn;

        Peeling(DrawContext drawing, FacePass faces, List<DrawContext.DrawCall> calls, Deque<RenderCommand> queue) {
            this.drawing = drawing;
            this.faces = faces;
            this.calls = calls;
            this.queue = queue;
        }

        void enqueue(int layer) {
            queue.push(gl -> finish(gl, layer));
            calls.forEach(call -> queue.push(gl -> draw(gl, call, layer)));
            queue.push(gl -> {
                clear(gl, drawing, target(FIRST_LAYER + layer % 2), 1);
                gl.glBeginQuery(GL3.GL_ANY_SAMPLES_PASSED, query[0]);
                return 0;
            });
        }

        private long draw(GL3 gl, DrawContext.DrawCall call, int layer) {
            Framebuffer into = target(layer == MAX_LAYERS ? SUM : FIRST_LAYER + layer % 2);
            int scale = into.width / drawing.target.width;
            drawing.enter(gl, into);
            if (layer == MAX_LAYERS) {
                blendBeneath(gl);
            } else {
                gl.glEnable(GL.GL_DEPTH_TEST);
            }
            ShaderProgram program = faces.prepare(gl, call.batch(), " PEELED", scale);
            Textures.bind(gl, 1, target(OPAQUE).depthTexture());
            Textures.bind(gl, 2, target(FIRST_LAYER + (layer + 1) % 2).depthTexture());
            program.setInt(gl, "opaqueDepth", 1);
            program.setInt(gl, "peeledDepth", 2);
            program.setInt(gl, "peelScale", scale);
            return drawing.draw(gl, call, DrawContext.Primitives.TRIANGLES, null);
        }

        private long finish(GL3 gl, int layer) {
            gl.glEndQuery(GL3.GL_ANY_SAMPLES_PASSED);
            var passed = new int[1];
            gl.glGetQueryObjectuiv(query[0], GL3.GL_QUERY_RESULT, passed, 0);
            anyDrawn |= passed[0] != 0;
            if (passed[0] != 0 && layer < MAX_LAYERS) {
                drawing.enter(gl, target(SUM));
                blendBeneath(gl);
                paste(gl, target(FIRST_LAYER + layer % 2));
                enqueue(layer + 1);
            } else if (anyDrawn) {
                drawing.enter(gl, drawing.target);
                gl.glEnable(GL.GL_BLEND);
                gl.glBlendFunc(GL.GL_ONE, GL.GL_ONE_MINUS_SRC_ALPHA);
                paste(gl, target(SUM));
            }
            return ElementRange.MAX_ELEMENTS;
        }

        private void blendBeneath(GL3 gl) {
            gl.glEnable(GL.GL_BLEND);
            gl.glBlendFunc(GL.GL_ONE_MINUS_DST_ALPHA, GL.GL_ONE);
        }

        private void paste(GL3 gl, Framebuffer source) {
            drawing.cache.program(gl, "TEXTURED", "fill.vert", "fill.frag");
            Textures.bind(gl, 0, source.colorTexture());
            DrawContext.fill(gl);
        }
    }
}
