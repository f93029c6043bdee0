package dev.burin.engine.lod;

import dev.burin.engine.display.DisplayItem;
import dev.burin.engine.display.DisplayList;
import dev.burin.geometry.PointSet;
import dev.burin.geometry.Shapes;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.scene.Attribute;
import dev.burin.scene.MarkerSymbol;
import dev.burin.scene.Segment;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.joml.Vector3d;

/** Makes ever coarser levels of detail of a display list, each with about half the triangles of the one before. */
final class LodBuilder {
    /** So light a model is quick to draw anywhere; if it is not, less geometry will not help. */
    static final long LIGHT = 30_000;

    private static final double MAX_TRIANGLES = 800_000;
    private static final int MAX_STEPS = 32;
    private static final int SAMPLES = 4000;
    private static final int MIN_POINTS_THINNED = 10_000;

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
                others.addAll(CurveThinning.thin(curves, stride, context));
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

    private static PointSet thinned(DisplayItem cloud, int stride) {
        int[] own = cloud.colors();
        var positions = new DoubleList();
        var colors = new IntList();
        var point = new Vector3d();
        for (int index = 0; index < cloud.packed().elementCount(); index += stride) {
            cloud.worldFromPacked().transformPosition(cloud.packed().vertices().offset(index, point));
            positions.add(point.x, point.y, point.z);
            colors.add(own == null ? cloud.appearance().markerColor : own[index]);
        }
        return Shapes.points(positions.toArray(), colors.toArray());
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
                areas.add(corners[1]
                                .sub(corners[0])
                                .cross(corners[2].sub(corners[0]))
                                .length()
                        / 2);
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
