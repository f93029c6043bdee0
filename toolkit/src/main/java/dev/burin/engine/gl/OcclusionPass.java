package dev.burin.engine.gl;

import com.jogamp.opengl.GL3;
import dev.burin.engine.cull.DepthMap;
import dev.burin.engine.cull.ProjectedItem;
import dev.burin.engine.cull.ProjectedLayer;
import dev.burin.engine.display.FaceMode;
import dev.burin.engine.render.Layer;
import dev.burin.engine.render.PixelRect;
import dev.burin.engine.render.Raster;
import dev.burin.engine.render.ScreenBox;
import dev.burin.geometry.Bounds;
import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Draws a layer's opaque faces and their edges on a software driver, which spends far longer on a hidden triangle than
 * it takes to prove it hidden. Faces go in waves from the nearest, each sifted against the depth that the driver drew
 * for those before, so nothing that would show is left out.
 */
final class OcclusionPass {
    /** The buffers that one frame leaves to the next. */
    static final class Scratch {
        final DepthReader reader = new DepthReader();
        final List<VertexWriter> writers =
                Stream.generate(VertexWriter::new).limit(SHARES).toList();
    }

    private static final int MAX_IN_SUBTREE = 2048;
    // More waves hide more, but each makes the threads wait for one another.
    private static final int WAVES = 6;
    private static final int MIN_IN_WAVE = 8192;
    private static final int MAX_IN_STEP = 65_536;
    private static final int MAX_IN_WAVE = 500_000;
    // A wave's shares do not depend on the number of cores, so neither does the order of drawing.
    private static final int SHARES = 8;
    // Reading so many pixels' depth costs as much as drawing a triangle.
    private static final int PIXELS_PER_TRIANGLE = 40;

    private final DrawContext drawing;
    private final Deque<RenderCommand> queue;
    private final TaskContext context;
    private final boolean timeSliced;
    private final DepthReader reader;
    private final DepthMap map;
    private final List<ProjectedItem> items;
    private final List<OcclusionCuller> cullers;
    private long drawnSinceRead;

    /** Projects the layer's items. */
    OcclusionPass(
            DrawContext drawing,
            Layer layer,
            Raster raster,
            boolean timeSliced,
            Scratch scratch,
            Deque<RenderCommand> queue,
            TaskContext context) {
        this.drawing = drawing;
        reader = scratch.reader;
        this.queue = queue;
        this.timeSliced = timeSliced;
        this.context = context;
        items = new ProjectedLayer(layer, drawing.projector, drawing.visible, raster, context).items;
        items.removeIf(item -> !item.faces.hides());
        map = reader.start(
                items.stream().map(item -> item.reach).reduce(PixelRect::around).orElse(new PixelRect(0, 0, 0, 0)));
        // Floats are finest about their origin, so that lies where the user looks, but never outside the model.
        Bounds all = items.stream().map(item -> item.item.bounds()).reduce(Bounds.EMPTY, Bounds::union);
        Vector3dc origin =
                new Vector3d(layer.viewport().camera().target()).max(all.min()).min(all.max());
        cullers = scratch.writers.stream()
                .map(writer -> new OcclusionCuller(map, origin, raster, writer))
                .toList();
    }

    /** Puts the steps for the faces at the head of the queue. */
    void pushFaces(FacePass faces) {
        // A mask leaves the colour behind it as it is, so masks must come first.
        for (FaceMode mode : List.of(FaceMode.OPAQUE, FaceMode.MASK)) {
            List<OcclusionCuller.Subtree> subtrees = nearestFirst(subtrees(item -> item.faces == mode));
            push(waves(subtrees, WAVES).stream().<RenderCommand>map(wave -> gl -> {
                long pixels = (long) (map.right - map.left) * (map.bottom - map.top);
                catchUp(gl, pixels / PIXELS_PER_TRIANGLE);
                List<StreamedBatch> kept = sift(wave, OcclusionCuller::faces);
                kept.forEach(one -> drawnSinceRead += one.vertices().remaining() / (3 * VertexWriter.STRIDE));
                push(kept.stream().map(one -> later -> faces.drawOpaque(later, one)));
                return 0;
            }));
        }
    }

    /** Puts the steps for the edges at the head of the queue. */
    void pushEdges(StrokePass ink) {
        items.sort(Comparator.comparingInt(item -> item.inkOrder));
        push(waves(subtrees(item -> item.inkWidth > 0), 1).stream().<RenderCommand>map(wave -> gl -> {
            catchUp(gl, 0);
            push(sift(wave, OcclusionCuller::edges).stream().map(one -> later -> ink.drawEdges(later, one)));
            return 0;
        }));
    }

    private void catchUp(GL3 gl, long trianglesWorthIt) {
        if (drawnSinceRead > trianglesWorthIt) {
            drawnSinceRead = 0;
            reader.read(gl, drawing);
        }
    }

    private void push(Stream<RenderCommand> steps) {
        List<RenderCommand> inOrder = steps.toList();
        for (int i = inOrder.size() - 1; i >= 0; i--) {
            queue.push(inOrder.get(i));
        }
    }

    private List<StreamedBatch> sift(List<OcclusionCuller.Subtree> wave, BiFunction<OcclusionCuller, List<OcclusionCuller.Subtree>, List<StreamedBatch>> work) {
        List<List<StreamedBatch>> shares = new ArrayList<>(Collections.nCopies(SHARES, List.of()));
        context.forEach(
                SHARES,
                share -> shares.set(
                        share,
                        work.apply(
                                cullers.get(share),
                                wave.subList(share * wave.size() / SHARES, (share + 1) * wave.size() / SHARES))));
        return shares.stream().flatMap(List::stream).toList();
    }

    private List<OcclusionCuller.Subtree> subtrees(Predicate<ProjectedItem> wanted) {
        List<OcclusionCuller.Subtree> subtrees = new ArrayList<>();
        for (ProjectedItem item : items) {
            if (wanted.test(item)) {
                divide(item, subtrees);
            }
        }
        return subtrees;
    }

    private static void divide(ProjectedItem item, List<OcclusionCuller.Subtree> subtrees) {
        int triangles = item.item.packed().elementCount();
        if (triangles <= MAX_IN_SUBTREE) {
            subtrees.add(new OcclusionCuller.Subtree(item, 0, triangles));
            return;
        }
        Bvh bvh = item.item.packed().bvh();
        IntPredicate opens = node -> {
            if (bvh.size(node) <= MAX_IN_SUBTREE) {
                subtrees.add(new OcclusionCuller.Subtree(item, node, bvh.size(node)));
            }
            return bvh.size(node) > MAX_IN_SUBTREE;
        };
        bvh.traverse(opens, element -> {});
    }

    private List<OcclusionCuller.Subtree> nearestFirst(List<OcclusionCuller.Subtree> subtrees) {
        var box = new ScreenBox();
        var keys = new long[subtrees.size()];
        for (int i = 0; i < keys.length; i++) {
            ProjectedItem item = subtrees.get(i).placed();
            int node = subtrees.get(i).node();
            if (node != 0) {
                box.aim(item.deviceFromPacked, drawing.projector);
                box.project(item.item.packed().bvh().boxes(), node);
            }
            keys[i] = ProjectedLayer.nearestFirst(node == 0 ? item.nearness : box.nearness(), i);
        }
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToObj(key -> subtrees.get((int) key)).toList();
    }

    private List<List<OcclusionCuller.Subtree>> waves(List<OcclusionCuller.Subtree> subtrees, int count) {
        long all = subtrees.stream().mapToLong(OcclusionCuller.Subtree::triangles).sum();
        long most = Math.max(MIN_IN_WAVE, Math.min(timeSliced ? MAX_IN_STEP : MAX_IN_WAVE, all / count + 1));
        List<List<OcclusionCuller.Subtree>> waves = new ArrayList<>();
        int first = 0;
        long triangles = 0;
        for (int i = 0; i < subtrees.size(); i++) {
            triangles += subtrees.get(i).triangles();
            if (triangles >= most || i == subtrees.size() - 1) {
                waves.add(subtrees.subList(first, i + 1));
                first = i + 1;
                triangles = 0;
            }
        }
        return waves;
    }
}
