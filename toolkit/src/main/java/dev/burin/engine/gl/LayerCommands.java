package dev.burin.engine.gl;

import com.jogamp.opengl.GL;
import dev.burin.engine.display.DisplayItem;
import dev.burin.engine.display.FaceMode;
import dev.burin.engine.render.Layer;
import dev.burin.engine.render.Lighting;
import dev.burin.engine.render.Raster;
import dev.burin.scene.RenderStyle;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Queues the steps that draw one layer, in the same order as the software renderer's. */
final class LayerCommands {
    private final DrawContext drawing;
    private final Raster raster;
    private final boolean timeSliced;
    private final Deque<RenderCommand> queue;
    private @Nullable OcclusionPass sifted;

    LayerCommands(DrawContext drawing, Raster raster, boolean timeSliced, Deque<RenderCommand> queue) {
        this.drawing = drawing;
        this.raster = raster;
        this.timeSliced = timeSliced;
        this.queue = queue;
    }

    /** Adds a layer. Given {@code culling}, its opaque faces and their edges are drawn by that and not in batches. */
    void add(Layer layer, DepthPeeler peeler, @Nullable Supplier<OcclusionPass> culling) {
        List<Batch> all = new ArrayList<>();
        Set<Batch> dashed = new HashSet<>();
        for (Layer.Group group : layer.groups()) {
            List<Batch> batches = drawing.cache.batches(group);
            all.addAll(batches);
            dashed.addAll(group.style() == RenderStyle.HIDDEN_DASHED ? batches : List.of());
        }
        all.removeIf(batch -> culling != null && batch.state().faces().hides());
        List<Batch> nearestFirst = drawing.inFrustum(all, 2);
        queue.add(gl -> {
            drawing.enter(gl, drawing.target);
            gl.glClearDepth(1);
            gl.glClear(GL.GL_DEPTH_BUFFER_BIT);
            return 0;
        });
        var faces = new FacePass(drawing, new Lighting(layer.lights(), drawing.projector.cameraFromWorld()), raster);
        if (culling != null) {
            queue.add(gl -> {
                sifted = culling.get();
                sifted.pushFaces(faces);
                return 0;
            });
        }
        for (FaceMode mode : List.of(FaceMode.MASK, FaceMode.OPAQUE)) {
            calls(nearestFirst, state -> state.faces() == mode)
                    .forEach(call -> queue.add(gl -> faces.drawOpaque(gl, call)));
        }
        List<DrawContext.DrawCall> translucent = calls(nearestFirst, state -> state.faces() == FaceMode.TRANSLUCENT);
        if (!translucent.isEmpty()) {
            queue.add(peeler.start(drawing, faces, translucent, queue));
        }
        if (!raster.surfacesOnly()) {
            all.retainAll(new HashSet<>(nearestFirst));
            addStrokes(all, dashed);
        }
    }

    private void addStrokes(List<Batch> batches, Set<Batch> dashed) {
        var ink = new StrokePass(drawing, raster);
        queue.add(gl -> {
            if (sifted != null) {
                sifted.pushEdges(ink);
            }
            return 0;
        });
        List<DrawContext.Primitives> kinds = raster.silhouettes()
                ? List.of(DrawContext.Primitives.LINES, DrawContext.Primitives.SILHOUETTES)
                : List.of(DrawContext.Primitives.LINES);
        for (DrawContext.DrawCall call :
                calls(batches, state -> state.kind() == DisplayItem.Kind.SURFACE && state.strokeWeight() > 0)) {
            for (DrawContext.Primitives kind : kinds) {
                queue.add(gl -> ink.drawEdges(gl, call, kind, false));
                if (dashed.contains(call.batch())) {
                    queue.add(gl -> ink.drawEdges(gl, call, kind, true));
                }
            }
        }
        for (boolean core : new boolean[] {true, false}) {
            calls(batches, state -> state.kind() == DisplayItem.Kind.CURVE)
                    .forEach(call -> queue.add(gl -> ink.drawCurves(gl, call, core)));
        }
        for (boolean core : new boolean[] {true, false}) {
            calls(batches, state -> state.kind() == DisplayItem.Kind.MARKERS)
                    .forEach(call -> queue.add(gl -> ink.drawMarkers(gl, call, core)));
        }
    }

    private List<DrawContext.DrawCall> calls(List<Batch> batches, Predicate<RenderState> wanted) {
        List<DrawContext.DrawCall> calls = new ArrayList<>();
        for (Batch batch : batches) {
            int count = wanted.test(batch.state()) ? Math.max(1, batch.instances.size()) : 0;
            int most = timeSliced ? ElementRange.MAX_ELEMENTS / batch.ranges.get(0).size() : count;
            for (int first = 0; first < count; first += most) {
                calls.add(new DrawContext.DrawCall(batch, first, Math.min(most, count - first)));
            }
        }
        return calls;
    }
}
