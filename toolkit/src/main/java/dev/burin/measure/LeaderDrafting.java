package dev.burin.measure;

import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.triangulation.Triangulator;
import dev.burin.measure.internal.Figures;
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
 */
record LeaderDrafting(List<Vector3dc> points, Vector3dc target, boolean filled) implements Drafting {
    static LeaderDrafting point(Vector3dc point) {
        return new LeaderDrafting(List.of(point), point, false);
    }

    static LeaderDrafting path(List<Vector3dc> points, MeasurementFormat.LabelPlace place) {
        Vector3dc target =
                switch (place) {
                    case FIRST -> points.get(0);
                    case MIDDLE -> Figures.along(points, 0.5);
                    case LAST -> points.get(points.size() - 1);
                };
        return new LeaderDrafting(points, target, false);
    }

    /** Leads to the middle of an outline's largest triangle, which is inside it even if it is concave. */
    static LeaderDrafting area(List<Vector3dc> outline) {
        int[] corners = Triangulator.triangulate(Require.points(outline, "outline"), new int[0]);
        List<Vector3dc> largest = IntStream.range(0, corners.length / 3)
                .mapToObj(i -> Arrays.stream(corners, 3 * i, 3 * i + 3)
                        .mapToObj(outline::get)
                        .toList())
                .max(Comparator.comparingDouble(
                        triangle -> Figures.areaVector(triangle).length()))
                .orElse(outline);
        var middle = new Vector3d();
        largest.forEach(corner -> middle.fma(1.0 / largest.size(), corner));
        return new LeaderDrafting(outline, middle, true);
    }

    @Override
    public Vector3dc place(String text, Sight sight) {
        // A path's label stands away from the path, and any other away from the model.
        Vector3dc from = points.size() > 1 && !filled
                ? Figures.along(points, 0.5).lerp(sight.modelCenter(), 0.1, new Vector3d())
                : sight.modelCenter();
        return sight.beside(target, from, Sketch.labelReach(text, false));
    }

    @Override
    public Vector3dc normal(Vector3dc label) {
        return new Vector3d();
    }

    @Override
    public void draw(Sketch sketch, Vector3dc label, String text, Sight sight) {
        points.forEach(sketch::dot);
        if (filled) {
            sketch.fill(points);
            sketch.trace(
                    Stream.concat(points.stream(), Stream.of(points.get(0))).toList());
            // A leader that ends within an outline ends in a dot.
            sketch.dot(target);
            sketch.line(label, target);
        } else {
            if (points.size() > 1) {
                sketch.trace(points);
            }
            sketch.leader(label, target);
        }
        sketch.label(label, text);
    }
}
