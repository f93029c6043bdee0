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
final class LayerSteps {
    private final Stage stage;
    private final Raster raster;
    private final boolean inSteps;
    private final Deque<Step> queue;
    private @Nullable SiftedSteps sifted;

    LayerSteps(Stage stage, Raster raster, boolean inSteps, Deque<Step> queue) {
        this.stage = stage;
        this.raster = raster;
        this.inSteps = inSteps;
        this.queue = queue;
    }

    /** Adds a layer. Given {@code sifting}, its opaque faces and their edges are drawn by that and not in batches. */
    void add(Layer layer, DepthPeeler peeler, @Nullable Supplier<SiftedSteps> sifting) {
        List<Batch> all = new ArrayList<>();
        Set<Batch> dashed = new HashSet<>();
        for (Layer.Group group : layer.groups()) {
            List<Batch> batches = stage.cache.batches(group);
            all.addAll(batches);
            dashed.addAll(group.style() == RenderStyle.HIDDEN_DASHED ? batches : List.of());
        }
        all.removeIf(batch -> sifting != null && batch.look().faces().hides());
        List<Batch> nearestFirst = stage.inSight(all, 2);
        queue.add(gl -> {
            stage.enter(gl, stage.target);
            gl.glClearDepth(1);
            gl.glClear(GL.GL_DEPTH_BUFFER_BIT);
            return 0;
        });
        var faces = new FacePass(stage, new Lighting(layer.lights(), stage.projector.cameraFromWorld()), raster);
        if (sifting != null) {
            queue.add(gl -> {
                sifted = sifting.get();
                sifted.pushFaces(faces);
                return 0;
            });
        }
        for (FaceMode mode : List.of(FaceMode.MASK, FaceMode.OPAQUE)) {
            slices(nearestFirst, look -> look.faces() == mode)
                    .forEach(slice -> queue.add(gl -> faces.drawOpaque(gl, slice)));
        }
        List<Stage.Slice> translucent = slices(nearestFirst, look -> look.faces() == FaceMode.TRANSLUCENT);
        if (!translucent.isEmpty()) {
            queue.add(peeler.start(stage, faces, translucent, queue));
        }
        if (!raster.surfacesOnly()) {
            all.retainAll(new HashSet<>(nearestFirst));
            addInk(all, dashed);
        }
    }

    private void addInk(List<Batch> batches, Set<Batch> dashed) {
        var ink = new InkPass(stage, raster);
        queue.add(gl -> {
            if (sifted != null) {
                sifted.pushEdges(ink);
            }
            return 0;
        });
        List<Stage.Primitives> kinds = raster.silhouettes()
                ? List.of(Stage.Primitives.LINES, Stage.Primitives.SILHOUETTES)
                : List.of(Stage.Primitives.LINES);
        for (Stage.Slice slice :
                slices(batches, look -> look.kind() == DisplayItem.Kind.SURFACE && look.inkWeight() > 0)) {
            for (Stage.Primitives kind : kinds) {
                queue.add(gl -> ink.drawEdges(gl, slice, kind, false));
                if (dashed.contains(slice.batch())) {
                    queue.add(gl -> ink.drawEdges(gl, slice, kind, true));
                }
            }
        }
        for (boolean core : new boolean[] {true, false}) {
            slices(batches, look -> look.kind() == DisplayItem.Kind.CURVE)
                    .forEach(slice -> queue.add(gl -> ink.drawCurves(gl, slice, core)));
        }
        for (boolean core : new boolean[] {true, false}) {
            slices(batches, look -> look.kind() == DisplayItem.Kind.MARKERS)
                    .forEach(slice -> queue.add(gl -> ink.drawMarkers(gl, slice, core)));
        }
    }

    private List<Stage.Slice> slices(List<Batch> batches, Predicate<Look> wanted) {
        List<Stage.Slice> slices = new ArrayList<>();
        for (Batch batch : batches) {
            int count = wanted.test(batch.look()) ? Math.max(1, batch.instances.size()) : 0;
            int most = inSteps ? Piece.MAX_ELEMENTS / batch.pieces.get(0).size() : count;
            for (int first = 0; first < count; first += most) {
                slices.add(new Stage.Slice(batch, first, Math.min(most, count - first)));
            }
        }
        return slices;
    }
}
