package dev.burin.engine.lod;

import dev.burin.engine.display.DisplayItem;
import dev.burin.engine.display.DisplayList;
import dev.burin.geometry.Shapes;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.packed.PackedLines;
import dev.burin.scene.Attribute;
import dev.burin.scene.Segment;
import dev.burin.task.TaskContext;
import java.awt.Color;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;

/** Simplifies curves. Long strips lose vertices between their ends, and short ones are sampled. */
final class CurveThinning {
    private record LineStyle(Color color, double weight) {}

    private CurveThinning() {}

    /** Returns curves with about one vertex in every {@code stride}, merged into an item for each colour and weight. */
    static List<DisplayItem> thin(List<DisplayItem> curves, int stride, TaskContext context) {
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
        var positions = new DoubleList();
        var point = new Vector3d();
        for (long i = 0; i <= pieces; i++) {
            curve.packed().vertices().offset(first + (int) (i * (count - 1) / pieces), point);
            curve.worldFromPacked().transformPosition(point);
            positions.add(point.x, point.y, point.z);
        }
        return positions.toArray();
    }
}
