package dev.burin.assembly.internal.explode;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Straight lines, joined where they lie on each other: dashes drawn over dashes would fill each other's gaps. */
final class Stretches {
    // Lines closer than this share of the longest are one.
    private static final double TOLERANCE = 1e-3;

    private record Stretch(Vector3dc from, Vector3dc to) {}

    private final List<Stretch> all = new ArrayList<>();

    void add(Vector3dc from, Vector3dc to) {
        if (from.distance(to) > 0) {
            all.add(new Stretch(from, to));
        }
    }

    /** Returns X, Y and Z of both ends of each joined line. */
    List<double[]> joined() {
        double cell = TOLERANCE
                * all.stream()
                        .mapToDouble(one -> one.from.distance(one.to))
                        .max()
                        .orElse(0);
        Map<List<Vector3d>, List<Stretch>> byLine = new LinkedHashMap<>();
        for (Stretch stretch : all) {
            Vector3d along = direction(stretch);
            Vector3d moment = stretch.from.sub(all.get(0).from, new Vector3d()).cross(along);
            // Adding zero makes one key of 0 and -0.
            byLine.computeIfAbsent(
                            List.of(
                                    along.div(TOLERANCE).round().add(0, 0, 0),
                                    moment.div(cell).round().add(0, 0, 0)),
                            unused -> new ArrayList<>())
                    .add(stretch);
        }
        List<double[]> lines = new ArrayList<>();
        byLine.values().forEach(collinear -> join(collinear, lines));
        return lines;
    }

    private static void join(List<Stretch> collinear, List<double[]> lines) {
        Vector3dc along = direction(collinear.get(0));
        collinear.replaceAll(one -> one.from.dot(along) < one.to.dot(along) ? one : new Stretch(one.to, one.from));
        collinear.sort(Comparator.comparingDouble(one -> one.from.dot(along)));
        for (int next = 0; next < collinear.size(); ) {
            Vector3dc from = collinear.get(next).from;
            Vector3dc to = collinear.get(next++).to;
            for (; next < collinear.size() && collinear.get(next).from.dot(along) <= to.dot(along); next++) {
                Vector3dc end = collinear.get(next).to;
                to = end.dot(along) > to.dot(along) ? end : to;
            }
            lines.add(new double[] {from.x(), from.y(), from.z(), to.x(), to.y(), to.z()});
        }
    }

    private static Vector3d direction(Stretch stretch) {
        Vector3d along = stretch.to.sub(stretch.from, new Vector3d()).normalize();
        return along.mul(Math.copySign(1, along.dot(Axes.FOLD)));
    }
}
