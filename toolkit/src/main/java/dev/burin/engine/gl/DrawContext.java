package dev.burin.engine.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL3;
import dev.burin.engine.render.PixelRect;
import dev.burin.engine.render.Projector;
import dev.burin.engine.render.ScreenBox;
import java.nio.FloatBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** One layer as it is drawn into one target: where its world lands, and the calls that draw batches there. */
final class DrawContext {
    /** Which of a batch's primitives a call draws. */
    enum Primitives {
        TRIANGLES(GL.GL_TRIANGLES),
        LINES(GL.GL_LINES),
        SILHOUETTES(GL3.GL_LINES_ADJACENCY),
        POINTS(GL.GL_POINTS);

        final int mode;

        Primitives(int mode) {
            this.mode = mode;
        }
    }

    /** Some of a batch's instances. A merged batch counts as one. */
    record DrawCall(Batch batch, int first, int count) {}

    private static final int DISTANCE = 4;
    private static final int FIRST_INSTANCE_ATTRIBUTE = 5;

    final GpuCache cache;
    final Projector projector;
    final Framebuffer target;
    /** The part of the whole picture that the target holds. */
    final PixelRect region;
    /** The part of that which the view covers. */
    final PixelRect visible;

    private final Matrix4dc clipFromCamera;
    private final Runnable onCall;

    DrawContext(GpuCache cache, Projector projector, Framebuffer target, PixelRect region, PixelRect visible, Runnable onCall) {
        this.cache = cache;
        this.projector = projector;
        this.target = target;
        this.region = region;
        this.visible = visible;
        this.onCall = onCall;
        clipFromCamera = new Matrix4d()
                .translation(-1, -1, 1)
                .scale(2.0 / region.width(), 2.0 / region.height(), -2 / depthRange())
                .translate(-region.left(), -region.top(), -projector.farthest())
                .mul(projector.deviceFromCamera());
    }

    /** Binds a target, which may be a whole number of times as fine, with drawing confined to the view. */
    void enter(GL3 gl, Framebuffer into) {
        enter(gl, into, region, visible);
    }

    /** As {@link #enter(GL3, Framebuffer)}, and resets all the state that steps change. */
    static void enter(GL3 gl, Framebuffer into, PixelRect region, PixelRect visible) {
        int scale = into.width / region.width();
        into.bind(gl);
        // Software drivers pay for a scissor at every triangle, even one that cuts nothing.
        if (visible.equals(region)) {
            gl.glDisable(GL.GL_SCISSOR_TEST);
        } else {
            gl.glEnable(GL.GL_SCISSOR_TEST);
        }
        gl.glScissor(
                scale * (visible.left() - region.left()),
                scale * (visible.top() - region.top()),
                scale * visible.width(),
                scale * visible.height());
        gl.glDisable(GL.GL_BLEND);
        gl.glDisable(GL.GL_CULL_FACE);
        gl.glDisable(GL.GL_DEPTH_TEST);
        gl.glDisable(GL.GL_POLYGON_OFFSET_FILL);
        gl.glColorMask(true, true, true, true);
        gl.glDepthMask(true);
    }

    /** Returns the batches that may reach the view, the nearest first. */
    List<Batch> inFrustum(List<Batch> batches, double margin) {
        var box = new ScreenBox();
        Map<Batch, Float> nearness = new LinkedHashMap<>();
        for (Batch batch : batches) {
            box.project(batch.bounds, projector);
            double room = margin + projector.pixels(batch.state().strokeWeight());
            if (!box.reach(room, visible).isEmpty()) {
                nearness.put(batch, box.nearness());
            }
        }
        return nearness.entrySet().stream()
                .sorted(Map.Entry.<Batch, Float>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Tells whether the near plane may cut a batch open, so that its back faces show. */
    boolean isCutOpen(Batch batch) {
        var box = new ScreenBox();
        box.project(batch.bounds, projector);
        return box.isClipped();
    }

    /** Converts a distance in pixels towards the eye to clip space. */
    double pull(double pixels) {
        return 2 * pixels / depthRange();
    }

    /** Takes up a program that places a batch's vertices. */
    ShaderProgram program(GL3 gl, VertexSource batch, String defines, double pull, String... files) {
        ShaderProgram program = cache.program(gl, batch.isInstanced() ? defines + " INSTANCED" : defines, files);
        Matrix4d cameraFromBatch = cameraFromBatch(batch);
        program.setMatrix(gl, "cameraFromBatch", cameraFromBatch);
        program.setMatrix(gl, "clipFromBatch", clipFromCamera.mul(cameraFromBatch, new Matrix4d()));
        program.set(gl, "pull", pull(pull));
        program.set(gl, "viewSize", region.width(), region.height());
        return program;
    }

    /**
     * Makes one draw call, and returns how many vertices it sent.
     *
     * @param distances how far along its dashes each vertex is
     */
    long draw(GL3 gl, DrawCall call, Primitives primitives, float @Nullable [] distances) {
        GpuCache.Buffers geometry = cache.geometry(gl, call.batch());
        bindInstances(gl, call);
        bindVertices(gl, geometry);
        if (distances == null) {
            gl.glDisableVertexAttribArray(DISTANCE);
        } else {
            cache.stream(gl, FloatBuffer.wrap(distances));
            point(gl, DISTANCE, 1, GL.GL_FLOAT, 1, 0);
        }
        onCall.run();
        if (primitives == Primitives.POINTS) {
            gl.glDrawArrays(primitives.mode, 0, geometry.vertices());
            return geometry.vertices();
        }
        GpuCache.Indices indices =
                switch (primitives) {
                    case TRIANGLES -> geometry.triangles();
                    case SILHOUETTES -> geometry.silhouettes();
                    default -> geometry.lines();
                };
        gl.glDrawElementsInstanced(
                primitives.mode, indices.count(), GL.GL_UNSIGNED_INT, 4L * indices.start(), call.count());
        return (long) indices.count() * call.count();
    }

    /** Draws whole triangles, or else lines that have only positions. Returns how many vertices it sent. */
    long draw(GL3 gl, StreamedBatch sifted, Primitives primitives) {
        unbindAttributes(gl);
        cache.stream(gl, sifted.vertices());
        int stride = primitives == Primitives.TRIANGLES ? VertexWriter.STRIDE : VertexWriter.POSITION_STRIDE;
        if (primitives == Primitives.TRIANGLES) {
            pointAtVertices(gl);
        } else {
            point(gl, 0, 3, GL.GL_FLOAT, stride, 0);
        }
        onCall.run();
        gl.glDrawArrays(primitives.mode, 0, sifted.vertices().remaining() / stride);
        // The driver's other threads can fill these in while this one prepares the next.
        gl.glFlush();
        return sifted.vertices().remaining() / stride;
    }

    /** Covers the view with the program in use. */
    static void fill(GL3 gl) {
        unbindAttributes(gl);
        gl.glDrawArrays(GL.GL_TRIANGLES, 0, 3);
    }

    private static void unbindAttributes(GL3 gl) {
        for (int attribute = 0; attribute < FIRST_INSTANCE_ATTRIBUTE + 4; attribute++) {
            gl.glDisableVertexAttribArray(attribute);
        }
    }

    private static void bindVertices(GL3 gl, GpuCache.Buffers geometry) {
        gl.glBindBuffer(GL.GL_ELEMENT_ARRAY_BUFFER, geometry.indexBuffer());
        gl.glBindBuffer(GL.GL_ARRAY_BUFFER, geometry.vertexBuffer());
        pointAtVertices(gl);
    }

    private static void pointAtVertices(GL3 gl) {
        point(gl, 0, 3, GL.GL_FLOAT, VertexWriter.STRIDE, 0);
        point(gl, 1, 4, GL.GL_SHORT, VertexWriter.STRIDE, 3);
        point(gl, 2, 4, GL.GL_UNSIGNED_BYTE, VertexWriter.STRIDE, 5);
        point(gl, 3, 2, GL.GL_FLOAT, VertexWriter.STRIDE, 6);
    }

    private void bindInstances(GL3 gl, DrawCall call) {
        if (call.batch().isInstanced()) {
            gl.glBindBuffer(GL.GL_ARRAY_BUFFER, cache.instances(gl, call.batch()));
        }
        for (int i = 0; i < 4; i++) {
            int attribute = FIRST_INSTANCE_ATTRIBUTE + i;
            if (call.batch().isInstanced()) {
                long offset = (long) call.first() * GpuCache.INSTANCE_STRIDE + 4L * i;
                point(gl, attribute, 4, i < 3 ? GL.GL_FLOAT : GL.GL_UNSIGNED_BYTE, GpuCache.INSTANCE_STRIDE, offset);
                gl.glVertexAttribDivisor(attribute, 1);
            } else {
                gl.glDisableVertexAttribArray(attribute);
            }
        }
    }

    /** Points an attribute into the bound buffer. The stride and the offset count ints. */
    private static void point(GL3 gl, int attribute, int size, int type, int stride, long offset) {
        gl.glEnableVertexAttribArray(attribute);
        gl.glVertexAttribPointer(attribute, size, type, type != GL.GL_FLOAT, 4 * stride, 4 * offset);
    }

    private Matrix4d cameraFromBatch(VertexSource batch) {
        return projector.cameraFromWorld().translate(batch.origin(), new Matrix4d());
    }

    private double depthRange() {
        return projector.nearest() - projector.farthest();
    }
}
