package dev.burin.engine.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL3;
import dev.burin.engine.render.MarkerMask;
import dev.burin.engine.render.Raster;
import dev.burin.engine.render.Strokes;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.packed.PackedLines;
import dev.burin.scene.LinePattern;
import org.joml.Matrix4d;

/** Draws the edges, curves and markers of batches over their faces. */
final class StrokePass {
    private final DrawContext drawing;
    private final Raster raster;

    StrokePass(DrawContext drawing, Raster raster) {
        this.drawing = drawing;
        this.raster = raster;
    }

    /** Draws the parts of edges that show, or else dashes the parts that do not. */
    long drawEdges(GL3 gl, DrawContext.DrawCall call, DrawContext.Primitives primitives, boolean hidden) {
        prepareEdges(gl, call.batch(), primitives == DrawContext.Primitives.SILHOUETTES, hidden);
        return drawing.draw(gl, call, primitives, null);
    }

    long drawEdges(GL3 gl, StreamedBatch sifted) {
        if (sifted.dashesHidden()) {
            prepareEdges(gl, sifted, false, true);
            drawing.draw(gl, sifted, DrawContext.Primitives.LINES);
        }
        prepareEdges(gl, sifted, false, false);
        return drawing.draw(gl, sifted, DrawContext.Primitives.LINES);
    }

    private void prepareEdges(GL3 gl, VertexSource subject, boolean silhouettes, boolean hidden) {
        RenderState state = subject.state();
        double width = drawing.projector.lineWidth(state.strokeWeight());
        enter(gl, false);
        if (!raster.antialiased() && width == 1 && !silhouettes && !hidden) {
            if (state.strokeColor() >>> 24 == 0xFF) {
                gl.glDisable(GL.GL_BLEND);
                gl.glColorMask(true, true, true, true);
            }
            drawing.program(gl, subject, "HAIRLINE", Strokes.pull(width), "place.vert", "line.frag")
                    .setColor(gl, "ink", state.strokeColor());
            return;
        }
        String defines = (silhouettes ? "SILHOUETTES" : "") + (hidden ? " HIDDEN" : "");
        ShaderProgram program = lineProgram(gl, subject, defines, Strokes.pull(width));
        program.set(gl, "perspective", drawing.projector.isPerspective() ? 1 : 0);
        program.set(gl, "edgeOn", Strokes.EDGE_ON);
        if (hidden) {
            double period = drawing.projector.pixels(Strokes.HIDDEN_PERIOD);
            int alpha = (int) ((state.strokeColor() >>> 24) * Strokes.HIDDEN_OPACITY);
            program.setColor(gl, "ink", (alpha << 24) | (state.strokeColor() & 0xFFFFFF));
            program.set(gl, "hiddenDash", period, period * Strokes.HIDDEN_DUTY, drawing.region.left(), drawing.region.top());
            gl.glDepthFunc(GL.GL_GREATER);
        }
    }

    /** Draws curves; or, for the depth alone, their solid cores, which hide other curves without leaving a halo. */
    long drawCurves(GL3 gl, DrawContext.DrawCall call, boolean core) {
        RenderState state = call.batch().state();
        if (core && state.strokeColor() >>> 24 != 0xFF) {
            return 0;
        }
        double[] dashEnds = Strokes.dashEnds((LinePattern) state.figure(), drawing.projector);
        enter(gl, core);
        double pull = core ? 0 : Strokes.pull(drawing.projector.lineWidth(state.strokeWeight()));
        ShaderProgram program = lineProgram(gl, call.batch(), dashEnds.length > 0 ? "DASHED" : "", pull);
        program.set(gl, "leastCoverage", core ? 0.5 : 0);
        if (dashEnds.length == 0) {
            return drawing.draw(gl, call, DrawContext.Primitives.LINES, null);
        }
        var ends = new DoubleList();
        ends.addAll(dashEnds);
        gl.glUniform1fv(program.location(gl, "dashEnds"), dashEnds.length, ends.toFloats(), 0);
        program.setInt(gl, "dashCount", dashEnds.length);
        return drawing.draw(gl, call, DrawContext.Primitives.LINES, distances(call.batch()));
    }

    /** Draws markers, or the depth of their solid cores. */
    long drawMarkers(GL3 gl, DrawContext.DrawCall call, boolean core) {
        var figure = MarkerMask.Figure.of(call.batch().ranges.get(0).item(), drawing.projector);
        enter(gl, core);
        Textures.bind(gl, 0, drawing.cache.mask(gl, figure));
        double pull = Strokes.markerPull(figure.width());
        ShaderProgram program = drawing.program(gl, call.batch(), "MARKERS", pull, "place.vert", "marker.geom", "marker.frag");
        program.set(gl, "width", figure.width());
        program.set(gl, "leastCoverage", core ? 0.5 : 0);
        return drawing.draw(gl, call, DrawContext.Primitives.POINTS, null);
    }

    private void enter(GL3 gl, boolean depthOnly) {
        drawing.enter(gl, drawing.target);
        gl.glEnable(GL.GL_DEPTH_TEST);
        gl.glDepthFunc(GL.GL_LEQUAL);
        gl.glDepthMask(depthOnly);
        gl.glColorMask(!depthOnly, !depthOnly, !depthOnly, false);
        gl.glEnable(GL.GL_BLEND);
        gl.glBlendFunc(GL.GL_SRC_ALPHA, GL.GL_ONE_MINUS_SRC_ALPHA);
    }

    private ShaderProgram lineProgram(GL3 gl, VertexSource batch, String defines, double pull) {
        ShaderProgram program = drawing.program(gl, batch, defines, pull, "place.vert", "line.geom", "line.frag");
        program.setColor(gl, "ink", batch.state().strokeColor());
        program.set(gl, "width", drawing.projector.lineWidth(batch.state().strokeWeight()));
        program.set(gl, "widestSquareEnd", Strokes.MAX_SQUARE_END_WIDTH);
        program.set(gl, "leastCoverage", 0);
        return program;
    }

    /** Returns how far along its strip each vertex of a batch is on the screen, which only the CPU can add up. */
    private float[] distances(Batch batch) {
        var all = new DoubleList();
        for (ElementRange range : batch.ranges) {
            Matrix4d deviceFromPacked = drawing.projector.deviceFromPacked(range.item());
            float[] distances =
                    Strokes.distances((PackedLines) range.item().packed(), deviceFromPacked, drawing.projector.nearW());
            for (int vertex = range.start(); vertex < VertexPacker.vertexEnd(range); vertex++) {
                all.add(distances[vertex]);
            }
        }
        return all.toFloats();
    }
}
