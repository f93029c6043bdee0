package dev.burin.engine.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL3;
import dev.burin.engine.render.MarkerMask;
import dev.burin.engine.render.PixelRect;
import dev.burin.engine.render.Projector;
import dev.burin.engine.render.Strokes;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.packed.PackedLines;
import dev.burin.scene.LinePattern;
import java.nio.FloatBuffer;
import org.joml.Matrix4d;

/** Draws edges, curves and markers over the faces. */
final class StrokePass {
    // A curve or marker hides others where it covers more of a pixel than this, and so leaves no halo.
    private static final double CORE_COVERAGE = 0.5;

    private final DrawContext drawing;
    private final Projector projector;

    StrokePass(DrawContext drawing) {
        this.drawing = drawing;
        projector = drawing.projector;
    }

    /** Draws the parts of edges or silhouettes that show and, in a style that wants it, dashes those that do not. */
    long drawEdges(GL3 gl, DrawCall call, LineSet set) {
        RenderState state = call.state();
        boolean silhouettes = set == LineSet.SILHOUETTES;
        String defines = silhouettes ? "SILHOUETTES" : "";
        if (state.dashesHidden()) {
            ShaderProgram program = prepareLines(gl, call, defines + " HIDDEN", false);
            double period = projector.pixels(Strokes.HIDDEN_PERIOD);
            int alpha = (int) ((state.strokeColor() >>> 24) * Strokes.HIDDEN_OPACITY);
            program.setColor(gl, "color", (alpha << 24) | (state.strokeColor() & 0xFFFFFF));
            PixelRect region = drawing.region;
            program.set(gl, "hiddenDash", period, period * Strokes.HIDDEN_DUTY, region.left(), region.top());
            gl.glDepthFunc(GL.GL_GREATER);
            drawing.drawRectangles(gl, call, program, set);
        } else if (!silhouettes && isHairline(state)) {
            return drawHairlines(gl, call, false);
        }
        return drawing.drawRectangles(gl, call, prepareLines(gl, call, defines, false), set);
    }

    /** Draws the parts of tangent edges that show. */
    long drawTangentEdges(GL3 gl, DrawCall call) {
        RenderState state = call.state();
        double full = projector.lineWidth(state.strokeWeight());
        int color = Strokes.thinned(state.strokeColor(), full, state.tangentShare());
        ShaderProgram program = prepareLines(gl, call, "", false, color, Math.max(1, full * state.tangentShare()));
        return drawing.drawRectangles(gl, call, program, LineSet.TANGENT_EDGES);
    }

    /** Draws curves, or the depth of their cores. */
    long drawCurves(GL3 gl, DrawCall.Batched call, boolean core) {
        if (core && call.state().strokeColor() >>> 24 != 0xFF) {
            return 0;
        }
        var dashEnds = new DoubleList();
        dashEnds.addAll(Strokes.dashEnds((LinePattern) call.state().figure(), projector));
        if (dashEnds.size() == 0 && isHairline(call.state())) {
            return drawHairlines(gl, call, core);
        }
        ShaderProgram program = prepareLines(gl, call, dashEnds.size() > 0 ? "DASHED" : "", core);
        if (dashEnds.size() > 0) {
            program.setArray(gl, "dashEnds", dashEnds.toFloats());
            program.setInt(gl, "dashCount", dashEnds.size());
            int distances = drawing.cache.stream(gl, FloatBuffer.wrap(distances(call.batch())));
            drawing.cache.bindAsTexture(gl, distances, GL.GL_R32F, program.unit(gl, "distances"));
        }
        return drawing.drawRectangles(gl, call, program, LineSet.PLAIN);
    }

    /** Draws markers, or the depth of their cores. */
    long drawMarkers(GL3 gl, DrawCall.Batched call, boolean core) {
        var figure = MarkerMask.Figure.of(call.batch().ranges.get(0).item(), projector);
        enter(gl, core);
        Textures.bind(gl, drawing.cache.mask(gl, figure));
        ShaderProgram program = drawing.program(gl, call, "marker", "", Strokes.markerPull(figure.width()));
        program.set(gl, "width", figure.width());
        program.set(gl, "minCoverage", core ? CORE_COVERAGE : 0);
        return drawing.drawRectangles(gl, call, program, LineSet.PLAIN);
    }

    private boolean isHairline(RenderState state) {
        return !drawing.raster.antialiased() && projector.lineWidth(state.strokeWeight()) == 1;
    }

    private long drawHairlines(GL3 gl, DrawCall call, boolean core) {
        prepareLines(gl, call, "HAIRLINE", core);
        if (!core && call.state().strokeColor() >>> 24 == 0xFF) {
            gl.glDisable(GL.GL_BLEND);
        }
        return drawing.draw(gl, call, GL.GL_LINES);
    }

    private ShaderProgram prepareLines(GL3 gl, DrawCall call, String defines, boolean core) {
        RenderState state = call.state();
        return prepareLines(gl, call, defines, core, state.strokeColor(), projector.lineWidth(state.strokeWeight()));
    }

    private ShaderProgram prepareLines(GL3 gl, DrawCall call, String defines, boolean core, int color, double width) {
        enter(gl, core);
        ShaderProgram program = drawing.program(gl, call, "line", defines, core ? 0 : Strokes.pull(width));
        program.setColor(gl, "color", color);
        program.set(gl, "width", width);
        program.set(gl, "maxSquareEndWidth", Strokes.MAX_SQUARE_END_WIDTH);
        program.set(gl, "minCoverage", core ? CORE_COVERAGE : 0);
        program.set(gl, "perspective", projector.isPerspective() ? 1 : 0);
        program.set(gl, "edgeOn", Strokes.EDGE_ON);
        return program;
    }

    private void enter(GL3 gl, boolean depthOnly) {
        drawing.enter(gl, drawing.target);
        gl.glEnable(GL.GL_DEPTH_TEST);
        gl.glDepthFunc(GL.GL_LEQUAL);
        gl.glDepthMask(depthOnly);
        gl.glColorMask(!depthOnly, !depthOnly, !depthOnly, !depthOnly);
        gl.glEnable(GL.GL_BLEND);
        gl.glBlendFuncSeparate(GL.GL_SRC_ALPHA, GL.GL_ONE_MINUS_SRC_ALPHA, GL.GL_ONE, GL.GL_ONE_MINUS_SRC_ALPHA);
    }

    /** Returns how far along its strip each vertex of a batch is on the screen, which only the CPU can add up. */
    private float[] distances(Batch batch) {
        var all = new DoubleList();
        for (ElementRange range : batch.ranges) {
            Matrix4d deviceFromPacked = projector.deviceFromPacked(range.item());
            float[] distances =
                    Strokes.distances((PackedLines) range.item().packed(), deviceFromPacked, projector.nearW());
            for (int vertex = range.start(); vertex < VertexPacker.vertexEnd(range); vertex++) {
                all.add(distances[vertex]);
            }
        }
        return all.toFloats();
    }
}
