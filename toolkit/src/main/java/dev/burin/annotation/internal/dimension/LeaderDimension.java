package dev.burin.annotation.internal.dimension;

import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.points.PointGeometry;
import dev.burin.geometry.internal.triangulation.Triangulator;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A point, path or area, with a leader from the label.
 *
 * @param target where the leader ends
 * @param dotted whether the points were picked one by one, and so are marked
 */
public record LeaderDimension(List<Vector3dc> points, Vector3dc target, boolean filled, boolean dotted)
        implements Dimension {
    public static LeaderDimension point(Vector3dc point) {
        return new LeaderDimension(List.of(point), point, false, true);
    }

    public static LeaderDimension path(List<Vector3dc> points, Vector3dc target, boolean dotted) {
        return new LeaderDimension(points, target, false, dotted);
    }

    /** Leads to the middle of an outline's largest triangle, which is inside it even if it is concave. */
    public static LeaderDimension area(List<Vector3dc> outline) {
        int[] corners = Triangulator.triangulate(Require.points(outline, "outline"), new int[0]);
        List<Vector3dc> largest = IntStream.range(0, corners.length / 3)
                .mapToObj(i -> Arrays.stream(corners, 3 * i, 3 * i + 3)
                        .mapToObj(outline::get)
                        .toList())
                .max(Comparator.comparingDouble(
                        triangle -> PointGeometry.areaVector(triangle).length()))
                .orElse(outline);
        var middle = new Vector3d();
        largest.forEach(corner -> middle.fma(1.0 / largest.size(), corner));
        return new LeaderDimension(outline, middle, true, true);
    }

    @Override
    public Vector3dc place(String text, ViewMetrics metrics) {
        // A path's label stands away from the path, and any other away from the model.
        Vector3dc from = points.size() > 1 && !filled
                ? PointGeometry.along(points, 0.5).lerp(metrics.modelCenter(), 0.1, new Vector3d())
                : metrics.modelCenter();
        return metrics.beside(target, from, ScenePainter.labelReach(text, false));
    }

    @Override
    public Vector3dc normal(Vector3dc label) {
        return new Vector3d();
    }

    @Override
    public void draw(DimensionPainter painter, Vector3dc label) {
        painter.dots(dotted ? points : List.of());
        if (filled) {
            painter.fill(points);
            painter.trace(
                    Stream.concat(points.stream(), Stream.of(points.get(0))).toList());
            // A leader that ends within an outline ends in a dot.
            painter.dots(List.of(target));
            painter.line(label, target);
        } else {
            if (points.size() > 1) {
                painter.trace(points);
            }
            painter.leader(label, target);
        }
    }
}
