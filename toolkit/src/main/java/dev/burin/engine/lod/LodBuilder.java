package dev.burin.engine.lod;

import dev.burin.engine.display.DisplayItem;
import dev.burin.engine.display.DisplayList;
import dev.burin.geometry.PointSet;
import dev.burin.geometry.Shapes;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.packed.PackedLines;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.scene.Attribute;
import dev.burin.scene.MarkerSymbol;
import dev.burin.scene.Segment;
import dev.burin.task.TaskContext;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** Makes ever coarser levels of detail of a display list, each with about half the triangles of the one before. */
final class LodBuilder {
    /** So light a model is quick to draw anywhere; if it is not, less geometry will not help. */
    static final long LIGHT = 30_000;

    private static final double MAX_TRIANGLES = 800_000;
    private static final int MAX_STEPS = 32;
    private static final int SAMPLES = 4000;
    private static final int MIN_POINTS_THINNED = 10_000;

    private record LineStyle(Color color, double weight) {}

    private LodBuilder() {}

    /** Returns the levels, from the finest that has no more than about {@code maxCount} triangles. */
    static List<DisplayList> of(DisplayList model, long maxCount, TaskContext context) {
        List<DisplayItem> surfaces = new ArrayList<>();
        List<DisplayItem> clouds = new ArrayList<>();
        Set<DisplayItem> replaced = new HashSet<>();
        for (DisplayItem item : model.fixed(false).items()) {
            if (item.kind() == DisplayItem.Kind.SURFACE) {
                replaced.add(item);
                surfaces.addAll(
                        item.appearance().faces && item.packed().elementCount() > 0 ? List.of(item) : List.of());
            } else if (item.kind() == DisplayItem.Kind.MARKERS && item.packed().elementCount() >= MIN_POINTS_THINNED) {
                replaced.add(item);
                clouds.add(item);
            }
        }
        List<DisplayItem> allCurves = model.fixed(false).items().stream()
                .filter(item -> item.kind() == DisplayItem.Kind.CURVE)
                .toList();
        List<DisplayItem> curves = elements(allCurves) > LIGHT ? allCurves : List.of();
        replaced.addAll(curves);
        List<DisplayItem> kept =
                model.filtered(item -> !replaced.contains(item)).items();
        CoarseSurfaces coarse = CoarseSurfaces.of(
                surfaces, firstCell(surfaces), model.fixed(false).bounds().min(), context);
        List<DisplayList> levels = new ArrayList<>();
        long points = elements(clouds) + elements(curves);
        long before = elements(surfaces) + points;
        double pointsKept = Math.min(MAX_TRIANGLES, points / 2.0);
        for (int step = 0; step < MAX_STEPS && before > LIGHT; step++) {
            long now = coarse.triangleCount() + (long) pointsKept;
            if (now < 0.7 * before && now < Math.min((double) maxCount, 2 * MAX_TRIANGLES)) {
                int stride = (int) Math.ceil(points / Math.max(1, pointsKept));
                List<DisplayItem> others = new ArrayList<>(kept);
                others.addAll(thinnedCurves(curves, stride, context));
                levels.add(level(coarse, clouds, stride, others, context));
                before = now;
            }
            coarse = coarse.coarser(context);
            pointsKept /= 2;
        }
        return levels;
    }

    private static DisplayList level(
            CoarseSurfaces surfaces,
            List<DisplayItem> clouds,
            int stride,
            List<DisplayItem> kept,
            TaskContext context) {
        Segment root = new Segment().set(Attribute.EDGES_VISIBLE, false);
        surfaces.meshes(context).forEach(root::insert);
        for (DisplayItem cloud : clouds) {
            // Fewer markers are drawn larger, to cover what all of them would.
            double size = cloud.appearance().get(Attribute.MARKER_SIZE);
            root.addChild("")
                    .set(Attribute.MARKER_SYMBOL, MarkerSymbol.SQUARE)
                    .set(Attribute.MARKER_SIZE, Math.max(size, Math.min(8, size * Math.sqrt(stride))))
                    .insert(thinned(cloud, stride));
        }
        List<DisplayItem> items = new ArrayList<>(DisplayList.of(root).items());
        items.addAll(kept);
        DisplayList level = DisplayList.of(items);
        level.fixed(false).prepare(context);
        return level;
    }

    /**
     * Returns curves with about one vertex in every {@code stride}, merged into an item for each colour and weight.
     * Long strips lose vertices between their ends, and short ones are sampled.
     */
    private static List<DisplayItem> thinnedCurves(List<DisplayItem> curves, int stride, TaskContext context) {
        Map<LineStyle, List<double[]>> strips = new LinkedHashMap<>();
        long owed = 0;
        for (DisplayItem curve : curves) {
            context.checkCancelled();
            var style = new LineStyle(curve.appearance().get(Attribute.LINE_COLOR), curve.appearance().lineWeight);
            int[] starts = ((PackedLines) curve.packed()).starts();
            for (int strip = 0; strip + 1 < starts.length; strip++) {
                int count = starts[strip + 1] - starts[strip];
                owed += count;
                // A strip that is kept has at least its two ends, so it must stand for two strides.
                if (count >= 2 && owed >= 2L * stride) {
                    owed = 0;
                    strips.computeIfAbsent(style, unused -> new ArrayList<>())
                            .add(thinned(curve, starts[strip], count, stride));
                }
            }
        }
        var root = new Segment();
        strips.forEach((style, kept) -> root.addChild("")
                .set(Attribute.LINE_COLOR, style.color())
                .set(Attribute.LINE_WEIGHT, style.weight())
                .insert(Shapes.polylines(kept)));
        return DisplayList.of(root).items();
    }

    private static double[] thinned(DisplayItem curve, int first, int count, int stride) {
        int pieces = Math.max(1, count / stride - 1);
        return inWorld(curve, IntStream.rangeClosed(0, pieces).map(i -> first + (int) (i * (count - 1L) / pieces)));
    }

    private static PointSet thinned(DisplayItem cloud, int stride) {
        int[] own = cloud.colors();
        int count = cloud.packed().elementCount();
        int[] kept = IntStream.iterate(0, i -> i < count, i -> i + stride).toArray();
        IntStream colors = Arrays.stream(kept).map(i -> own == null ? cloud.appearance().markerColor : own[i]);
        return Shapes.points(inWorld(cloud, Arrays.stream(kept)), colors.toArray());
    }

    private static double[] inWorld(DisplayItem item, IntStream vertices) {
        var positions = new DoubleList();
        var point = new Vector3d();
        vertices.forEach(vertex -> {
            item.worldFromPacked().transformPosition(item.packed().vertices().offset(vertex, point));
            positions.add(point.x, point.y, point.z);
        });
        return positions.toArray();
    }

    /** Chooses a grid from the size of ordinary triangles, so that a few huge ones do not make it coarse. */
    private static double firstCell(List<DisplayItem> surfaces) {
        long total = elements(surfaces);
        var areas = new DoubleList();
        long stride = (total / SAMPLES) | 1;
        long next = 0;
        for (DisplayItem item : surfaces) {
            PackedMesh mesh = (PackedMesh) item.packed();
            for (; next < mesh.triangleCount(); next += stride) {
                var corners = new Vector3d[3];
                for (int i = 0; i < 3; i++) {
                    corners[i] = mesh.vertices().offset(mesh.corners()[3 * (int) next + i], new Vector3d());
                    item.worldFromPacked().transformDirection(corners[i]);
                }
                Vector3d normal = corners[1].sub(corners[0]).cross(corners[2].sub(corners[0]));
                areas.add(normal.length() / 2);
            }
            next -= mesh.triangleCount();
        }
        double[] sorted = Arrays.stream(areas.toArray()).sorted().toArray();
        double usual =
                Arrays.stream(sorted, 0, sorted.length * 49 / 50).average().orElse(0);
        double cell = Math.sqrt(2 * usual * Math.max(3, total / MAX_TRIANGLES));
        return cell > 0 ? cell : 1;
    }

    private static long elements(List<DisplayItem> items) {
        return items.stream().mapToLong(item -> item.packed().elementCount()).sum();
    }
}
