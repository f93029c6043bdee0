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
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Draws a layer's opaque faces and their edges on a software driver, which spends far longer on a hidden triangle than
 * it takes to prove it hidden. Faces go in waves from the nearest, each sifted against the depth that the driver drew
 * for those before, so nothing that would show is left out.
 */
final class SiftedSteps {
    /** The buffers that one frame leaves to the next. */
    static final class Scratch {
        final DepthReader reader = new DepthReader();
        final List<VertexWriter> writers =
                Stream.generate(VertexWriter::new).limit(SHARES).toList();
    }

    private static final int MAX_IN_CLUMP = 2048;
    // More waves hide more, but each makes the threads wait for one another.
    private static final int WAVES = 6;
    private static final int MIN_IN_WAVE = 8192;
    private static final int MAX_IN_STEP = 65_536;
    private static final int MAX_IN_WAVE = 500_000;
    // A wave's shares do not depend on the number of cores, so neither does the order of drawing.
    private static final int SHARES = 8;
    // Reading so many pixels' depth costs as much as drawing a triangle.
    private static final int PIXELS_PER_TRIANGLE = 40;

    private final Stage stage;
    private final Deque<Step> queue;
    private final TaskContext context;
    private final boolean inSteps;
    private final DepthReader reader;
    private final DepthMap map;
    private final List<ProjectedItem> items;
    private final List<Sifter> sifters;
    private long drawnSinceRead;

    /** Projects the layer's items. */
    SiftedSteps(
            Stage stage,
            Layer layer,
            Raster raster,
            boolean inSteps,
            Scratch scratch,
            Deque<Step> queue,
            TaskContext context) {
        this.stage = stage;
        reader = scratch.reader;
        this.queue = queue;
        this.inSteps = inSteps;
        this.context = context;
        items = new ProjectedLayer(layer, stage.projector, stage.visible, raster, context).items;
        items.removeIf(item -> !item.faces.hides());
        map = reader.start(
                items.stream().map(item -> item.reach).reduce(PixelRect::around).orElse(new PixelRect(0, 0, 0, 0)));
        // Floats are finest about their origin, so that lies where the user looks, but never outside the model.
        Bounds all = items.stream().map(item -> item.item.bounds()).reduce(Bounds.EMPTY, Bounds::union);
        Vector3dc origin =
                new Vector3d(layer.viewport().camera().target()).max(all.min()).min(all.max());
        sifters = scratch.writers.stream()
                .map(writer -> new Sifter(map, origin, raster, writer))
                .toList();
    }

    /** Puts the steps for the faces at the head of the queue. */
    void pushFaces(FacePass faces) {
        // A mask leaves the colour behind it as it is, so masks must come first.
        for (FaceMode mode : List.of(FaceMode.OPAQUE, FaceMode.MASK)) {
            List<Sifter.Clump> clumps = nearestFirst(clumps(item -> item.faces == mode));
            push(waves(clumps, WAVES).stream().<Step>map(wave -> gl -> {
                long pixels = (long) (map.right - map.left) * (map.bottom - map.top);
                catchUp(gl, pixels / PIXELS_PER_TRIANGLE);
                List<Sifted> kept = sift(wave, Sifter::faces);
                kept.forEach(one -> drawnSinceRead += one.vertices().remaining() / (3 * VertexWriter.STRIDE));
                push(kept.stream().map(one -> later -> faces.drawOpaque(later, one)));
                return 0;
            }));
        }
    }

    /** Puts the steps for the edges at the head of the queue. */
    void pushEdges(InkPass ink) {
        items.sort(Comparator.comparingInt(item -> item.inkOrder));
        push(waves(clumps(item -> item.inkWidth > 0), 1).stream().<Step>map(wave -> gl -> {
            catchUp(gl, 0);
            push(sift(wave, Sifter::edges).stream().map(one -> later -> ink.drawEdges(later, one)));
            return 0;
        }));
    }

    private void catchUp(GL3 gl, long trianglesWorthIt) {
        if (drawnSinceRead > trianglesWorthIt) {
            drawnSinceRead = 0;
            reader.read(gl, stage);
        }
    }

    private void push(Stream<Step> steps) {
        List<Step> inOrder = steps.toList();
        for (int i = inOrder.size() - 1; i >= 0; i--) {
            queue.push(inOrder.get(i));
        }
    }

    private List<Sifted> sift(List<Sifter.Clump> wave, BiFunction<Sifter, List<Sifter.Clump>, List<Sifted>> work) {
        List<List<Sifted>> shares = new ArrayList<>(Collections.nCopies(SHARES, List.of()));
        context.forEach(
                SHARES,
                share -> shares.set(
                        share,
                        work.apply(
                                sifters.get(share),
                                wave.subList(share * wave.size() / SHARES, (share + 1) * wave.size() / SHARES))));
        return shares.stream().flatMap(List::stream).toList();
    }

    private List<Sifter.Clump> clumps(Predicate<ProjectedItem> wanted) {
        List<Sifter.Clump> clumps = new ArrayList<>();
        for (ProjectedItem item : items) {
            if (wanted.test(item)) {
                divide(item, 0, item.item.packed().elementCount(), clumps);
            }
        }
        return clumps;
    }

    private static void divide(ProjectedItem item, int node, int triangles, List<Sifter.Clump> clumps) {
        if (triangles <= MAX_IN_CLUMP) {
            clumps.add(new Sifter.Clump(item, node, triangles));
            return;
        }
        Bvh bvh = item.item.packed().bvh();
        divide(item, bvh.left(node), bvh.size(bvh.left(node)), clumps);
        divide(item, bvh.right(node), bvh.size(bvh.right(node)), clumps);
    }

    private List<Sifter.Clump> nearestFirst(List<Sifter.Clump> clumps) {
        var box = new ScreenBox();
        var keys = new long[clumps.size()];
        for (int i = 0; i < keys.length; i++) {
            ProjectedItem item = clumps.get(i).placed();
            int node = clumps.get(i).node();
            if (node != 0) {
                box.aim(item.deviceFromPacked, stage.projector);
                box.project(item.item.packed().bvh().boxes(), node);
            }
            keys[i] = ProjectedLayer.nearestFirst(node == 0 ? item.nearness : box.nearness(), i);
        }
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToObj(key -> clumps.get((int) key)).toList();
    }

    private List<List<Sifter.Clump>> waves(List<Sifter.Clump> clumps, int count) {
        long all = clumps.stream().mapToLong(Sifter.Clump::triangles).sum();
        long most = Math.max(MIN_IN_WAVE, Math.min(inSteps ? MAX_IN_STEP : MAX_IN_WAVE, all / count + 1));
        List<List<Sifter.Clump>> waves = new ArrayList<>();
        int first = 0;
        long triangles = 0;
        for (int i = 0; i < clumps.size(); i++) {
            triangles += clumps.get(i).triangles();
            if (triangles >= most || i == clumps.size() - 1) {
                waves.add(clumps.subList(first, i + 1));
                first = i + 1;
                triangles = 0;
            }
        }
        return waves;
    }
}
