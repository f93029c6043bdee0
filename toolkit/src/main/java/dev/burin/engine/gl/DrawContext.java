package dev.burin.engine.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL3;
import dev.burin.engine.display.DisplayItem;
import dev.burin.engine.render.PixelRect;
import dev.burin.engine.render.Projector;
import dev.burin.engine.render.Raster;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** One layer as it is drawn into a framebuffer: where its world lands, and how its calls reach the driver. */
final class DrawContext {
    private static final int FIRST_INSTANCE_ATTRIBUTE = 4;
    private static final int ATTRIBUTES = 8;

    final GpuCache cache;
    final Framebuffer target;
    final Projector projector;
    final Raster raster;
    /** The part of the raster that the target holds. */
    final PixelRect region;
    /** The part of that which the view covers. */
    final PixelRect visible;
    /** From the near plane to the far one, in pixels of nearness. */
    final double depthRange;

    private final GlRenderer renderer;
    final Matrix4dc clipFromCamera;

    DrawContext(GlRenderer renderer, Projector projector, Raster raster, PixelRect region, PixelRect visible) {
        this.renderer = renderer;
        this.projector = projector;
        this.raster = raster;
        this.region = region;
        this.visible = visible;
        cache = renderer.cache;
        target = renderer.target;
        depthRange = projector.nearest() - projector.farthest();
        clipFromCamera = new Matrix4d()
                .translation(-1, -1, 1)
                .scale(2.0 / region.width(), 2.0 / region.height(), -2 / depthRange)
                .translate(-region.left(), -region.top(), -projector.farthest())
                .mul(projector.deviceFromCamera());
    }

    /** Puts commands, in their order, before all that are waiting. */
    void runNext(Stream<RenderCommand> commands) {
        List<RenderCommand> inOrder = commands.toList();
        for (int i = inOrder.size() - 1; i >= 0; i--) {
            renderer.queue.push(inOrder.get(i));
        }
    }

    /** Binds a framebuffer of the target's size, with drawing confined to the view. */
    void enter(GL3 gl, Framebuffer into) {
        enter(gl, into, region, visible);
    }

    /** Binds a framebuffer that holds a region, confines drawing to part of it, and resets what commands change. */
    static void enter(GL3 gl, Framebuffer into, PixelRect region, PixelRect visible) {
        into.bind(gl);
        // Software drivers pay for a scissor at every triangle, even one that cuts nothing.
        if (visible.equals(region)) {
            gl.glDisable(GL.GL_SCISSOR_TEST);
        } else {
            gl.glEnable(GL.GL_SCISSOR_TEST);
        }
        gl.glScissor(visible.left() - region.left(), visible.top() - region.top(), visible.width(), visible.height());
        gl.glDisable(GL.GL_BLEND);
        gl.glDisable(GL.GL_CULL_FACE);
        gl.glDisable(GL.GL_DEPTH_TEST);
        gl.glDisable(GL.GL_POLYGON_OFFSET_FILL);
        gl.glColorMask(true, true, true, true);
        gl.glDepthMask(true);
    }

    /** Takes up a program that places a call's vertices, so many pixels nearer than they are. */
    ShaderProgram program(GL3 gl, DrawCall call, String name, String defines, double pull) {
        String source =
                call instanceof DrawCall.Batched some ? some.batch().isInstanced() ? " INSTANCED" : "" : " STREAMED";
        ShaderProgram program = cache.program(gl, name, defines + source);
        Matrix4d cameraFromBatch = projector.cameraFromWorld().translate(call.origin(), new Matrix4d());
        program.setMatrix(gl, "cameraFromBatch", cameraFromBatch);
        program.setMatrix(gl, "clipFromBatch", clipFromCamera.mul(cameraFromBatch, new Matrix4d()));
        program.set(gl, "pull", 2 * pull / depthRange);
        program.set(gl, "viewSize", region.width(), region.height());
        return program;
    }

    /** Draws {@code GL_TRIANGLES} or {@code GL_LINES}, and returns how many vertices it sent. */
    long draw(GL3 gl, DrawCall call, int mode) {
        int instances = begin(gl, call);
        if (call instanceof DrawCall.Streamed streamed) {
            int stride = mode == GL.GL_TRIANGLES ? VertexWriter.STRIDE : VertexWriter.POSITION_STRIDE;
            cache.stream(gl, streamed.vertices());
            pointAtVertices(gl, stride);
            gl.glDrawArrays(mode, 0, streamed.vertices().remaining() / stride);
            // The driver's other threads can fill these in while this one prepares the next.
            gl.glFlush();
            return streamed.vertices().remaining() / stride;
        }
        GpuCache.Buffers buffers = cache.buffers(gl, ((DrawCall.Batched) call).batch());
        GpuCache.Indices indices = mode == GL.GL_TRIANGLES ? buffers.triangles() : buffers.lines();
        gl.glBindBuffer(GL.GL_ELEMENT_ARRAY_BUFFER, buffers.indexBuffer());
        gl.glBindBuffer(GL.GL_ARRAY_BUFFER, buffers.vertexBuffer());
        pointAtVertices(gl, VertexWriter.STRIDE);
        gl.glDrawElementsInstanced(mode, indices.count(), GL.GL_UNSIGNED_INT, 4L * indices.start(), instances);
        return (long) indices.count() * instances;
    }

    /** Draws a rectangle for each marker, line or silhouette, whose vertices the program fetches by itself. */
    long drawRectangles(GL3 gl, DrawCall call, ShaderProgram program, LineSet set) {
        int instances = begin(gl, call);
        int vertices;
        int count;
        if (call instanceof DrawCall.Streamed streamed) {
            vertices = cache.stream(gl, streamed.vertices());
            count = streamed.vertices().remaining() / (2 * VertexWriter.POSITION_STRIDE);
        } else {
            Batch batch = ((DrawCall.Batched) call).batch();
            GpuCache.Buffers buffers = cache.buffers(gl, batch);
            GpuCache.Indices indices = buffers.of(set);
            cache.bindAsTexture(gl, buffers.indexBuffer(), GL3.GL_R32I, program.unit(gl, "indices"));
            program.setInt(gl, "firstIndex", indices.start());
            vertices = buffers.vertexBuffer();
            count = batch.state.kind() == DisplayItem.Kind.MARKERS
                    ? batch.size
                    : indices.count() / (set == LineSet.SILHOUETTES ? 4 : 2);
        }
        cache.bindAsTexture(gl, vertices, GL3.GL_RGBA32I, program.unit(gl, "vertices"));
        gl.glDrawArraysInstanced(GL.GL_TRIANGLES, 0, 6 * count, instances);
        return 6L * count * instances;
    }

    /** Covers the view with the program in use. */
    static void fill(GL3 gl) {
        disableAttributes(gl);
        gl.glDrawArrays(GL.GL_TRIANGLES, 0, 3);
    }

    /** Counts a call, leaves no attributes enabled but its instances', and returns how many those are. */
    private int begin(GL3 gl, DrawCall call) {
        renderer.drawCalls++;
        disableAttributes(gl);
        if (!(call instanceof DrawCall.Batched some) || !some.batch().isInstanced()) {
            return 1;
        }
        gl.glBindBuffer(GL.GL_ARRAY_BUFFER, cache.instances(gl, some.batch()));
        for (int i = 0; i < 4; i++) {
            int type = i < 3 ? GL.GL_FLOAT : GL.GL_UNSIGNED_BYTE;
            long offset = (long) some.first() * GpuCache.INSTANCE_STRIDE + 4L * i;
            point(gl, FIRST_INSTANCE_ATTRIBUTE + i, 4, type, GpuCache.INSTANCE_STRIDE, offset);
            gl.glVertexAttribDivisor(FIRST_INSTANCE_ATTRIBUTE + i, 1);
        }
        return some.count();
    }

    private static void disableAttributes(GL3 gl) {
        for (int attribute = 0; attribute < ATTRIBUTES; attribute++) {
            gl.glDisableVertexAttribArray(attribute);
        }
    }

    private static void pointAtVertices(GL3 gl, int stride) {
        point(gl, 0, 3, GL.GL_FLOAT, stride, 0);
        if (stride == VertexWriter.STRIDE) {
            point(gl, 1, 4, GL.GL_SHORT, stride, 3);
            point(gl, 2, 4, GL.GL_UNSIGNED_BYTE, stride, 5);
            point(gl, 3, 2, GL.GL_FLOAT, stride, 6);
        }
    }

    /** Points an attribute into the bound buffer. The stride and the offset count ints. */
    private static void point(GL3 gl, int attribute, int size, int type, int stride, long offset) {
        gl.glEnableVertexAttribArray(attribute);
        gl.glVertexAttribPointer(attribute, size, type, type != GL.GL_FLOAT, 4 * stride, 4 * offset);
    }
}
