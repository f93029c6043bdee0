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
final class InkPass {
    private final Stage stage;
    private final Raster raster;

    InkPass(Stage stage, Raster raster) {
        this.stage = stage;
        this.raster = raster;
    }

    /** Draws the parts of edges that show, or else dashes the parts that do not. */
    long drawEdges(GL3 gl, Stage.Slice slice, Stage.Primitives primitives, boolean hidden) {
        prepareEdges(gl, slice.batch(), primitives == Stage.Primitives.SILHOUETTES, hidden);
        return stage.draw(gl, slice, primitives, null);
    }

    long drawEdges(GL3 gl, Sifted sifted) {
        if (sifted.dashesHidden()) {
            prepareEdges(gl, sifted, false, true);
            stage.draw(gl, sifted, Stage.Primitives.LINES);
        }
        prepareEdges(gl, sifted, false, false);
        return stage.draw(gl, sifted, Stage.Primitives.LINES);
    }

    private void prepareEdges(GL3 gl, Subject subject, boolean silhouettes, boolean hidden) {
        Look look = subject.look();
        double width = stage.projector.lineWidth(look.inkWeight());
        enter(gl, false);
        if (!raster.antialiased() && width == 1 && !silhouettes && !hidden) {
            if (look.ink() >>> 24 == 0xFF) {
                gl.glDisable(GL.GL_BLEND);
                gl.glColorMask(true, true, true, true);
            }
            stage.program(gl, subject, "HAIRLINE", Strokes.pull(width), "place.vert", "line.frag")
                    .setColor(gl, "ink", look.ink());
            return;
        }
        String defines = (silhouettes ? "SILHOUETTES" : "") + (hidden ? " HIDDEN" : "");
        Program program = lineProgram(gl, subject, defines, Strokes.pull(width));
        program.set(gl, "perspective", stage.projector.isPerspective() ? 1 : 0);
        program.set(gl, "edgeOn", Strokes.EDGE_ON);
        if (hidden) {
            double period = stage.projector.pixels(Strokes.HIDDEN_PERIOD);
            int alpha = (int) ((look.ink() >>> 24) * Strokes.HIDDEN_OPACITY);
            program.setColor(gl, "ink", (alpha << 24) | (look.ink() & 0xFFFFFF));
            program.set(gl, "hiddenDash", period, period * Strokes.HIDDEN_DUTY, stage.piece.left(), stage.piece.top());
            gl.glDepthFunc(GL.GL_GREATER);
        }
    }

    /** Draws curves; or, for the depth alone, their solid cores, which hide other curves without leaving a halo. */
    long drawCurves(GL3 gl, Stage.Slice slice, boolean core) {
        Look look = slice.batch().look();
        if (core && look.ink() >>> 24 != 0xFF) {
            return 0;
        }
        double[] dashEnds = Strokes.dashEnds((LinePattern) look.figure(), stage.projector);
        enter(gl, core);
        double pull = core ? 0 : Strokes.pull(stage.projector.lineWidth(look.inkWeight()));
        Program program = lineProgram(gl, slice.batch(), dashEnds.length > 0 ? "DASHED" : "", pull);
        program.set(gl, "leastCoverage", core ? 0.5 : 0);
        if (dashEnds.length == 0) {
            return stage.draw(gl, slice, Stage.Primitives.LINES, null);
        }
        var ends = new DoubleList();
        ends.addAll(dashEnds);
        gl.glUniform1fv(program.location(gl, "dashEnds"), dashEnds.length, ends.toFloats(), 0);
        program.setInt(gl, "dashCount", dashEnds.length);
        return stage.draw(gl, slice, Stage.Primitives.LINES, distances(slice.batch()));
    }

    /** Draws markers, or the depth of their solid cores. */
    long drawMarkers(GL3 gl, Stage.Slice slice, boolean core) {
        var figure = MarkerMask.Figure.of(slice.batch().pieces.get(0).item(), stage.projector);
        enter(gl, core);
        Textures.bind(gl, 0, stage.cache.mask(gl, figure));
        double pull = Strokes.markerPull(figure.width());
        Program program = stage.program(gl, slice.batch(), "MARKERS", pull, "place.vert", "marker.geom", "marker.frag");
        program.set(gl, "width", figure.width());
        program.set(gl, "leastCoverage", core ? 0.5 : 0);
        return stage.draw(gl, slice, Stage.Primitives.POINTS, null);
    }

    private void enter(GL3 gl, boolean depthOnly) {
        stage.enter(gl, stage.target);
        gl.glEnable(GL.GL_DEPTH_TEST);
        gl.glDepthFunc(GL.GL_LEQUAL);
        gl.glDepthMask(depthOnly);
        gl.glColorMask(!depthOnly, !depthOnly, !depthOnly, false);
        gl.glEnable(GL.GL_BLEND);
        gl.glBlendFunc(GL.GL_SRC_ALPHA, GL.GL_ONE_MINUS_SRC_ALPHA);
    }

    private Program lineProgram(GL3 gl, Subject batch, String defines, double pull) {
        Program program = stage.program(gl, batch, defines, pull, "place.vert", "line.geom", "line.frag");
        program.setColor(gl, "ink", batch.look().ink());
        program.set(gl, "width", stage.projector.lineWidth(batch.look().inkWeight()));
        program.set(gl, "widestSquareEnd", Strokes.MAX_SQUARE_END_WIDTH);
        program.set(gl, "leastCoverage", 0);
        return program;
    }

    /** Returns how far along its strip each vertex of a batch is on the screen, which only the CPU can add up. */
    private float[] distances(Batch batch) {
        var all = new DoubleList();
        for (Piece piece : batch.pieces) {
            Matrix4d deviceFromPacked = stage.projector.deviceFromPacked(piece.item());
            float[] distances =
                    Strokes.distances((PackedLines) piece.item().packed(), deviceFromPacked, stage.projector.nearW());
            for (int vertex = piece.start(); vertex < VertexPacker.vertexEnd(piece); vertex++) {
                all.add(distances[vertex]);
            }
        }
        return all.toFloats();
    }
}
