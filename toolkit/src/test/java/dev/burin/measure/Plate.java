package dev.burin.measure;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.MeshBuilder;
import dev.burin.geometry.internal.check.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A plate 8 thick, as coarse triangles with no faces. It is 60 x 40, less a 45-degree corner from (60, 20) to (40, 40)
 * and a fillet of radius 10 about (10, 30). It has a hole of diameter 10 at (20, 15), and one of 6 at (44, 12).
 */
public final class Plate {
    public static final double AREA = 60 * 40 - 200 - (100 - 25 * Math.PI) - (25 + 9) * Math.PI;
    public static final Mesh MESH = build();

    private Plate() {}

    private static Mesh build() {
        List<Vector3dc> outline = new ArrayList<>(List.of(at(0, 0), at(60, 0), at(60, 20), at(40, 40)));
        IntStream.rangeClosed(0, 6).forEach(i -> outline.add(around(10, 30, 10, 90 + 15 * i)));
        // No vertex of a hole faces a side or the other hole, so that triangles give measurably wrong distances.
        List<List<Vector3dc>> loops = List.of(
                outline,
                IntStream.range(0, 20)
                        .mapToObj(i -> around(20, 15, 5, 7 - 18 * i))
                        .toList(),
                IntStream.range(0, 16)
                        .mapToObj(i -> around(44, 12, 3, 5 - 22.5 * i))
                        .toList());
        List<Vector3dc> points = loops.stream().flatMap(List::stream).collect(Collectors.toCollection(ArrayList::new));
        int count = points.size();
        List.copyOf(points).forEach(point -> points.add(point.add(0, 0, 8, new Vector3d())));
        MeshBuilder builder = Mesh.builder().positions(Require.points(points, "points"));
        var top = new int[3][];
        var bottom = new int[3][];
        for (int loop = 0, first = 0; loop < 3; first += loops.get(loop++).size()) {
            int start = first;
            int size = loops.get(loop).size();
            top[loop] = IntStream.range(0, size).map(i -> count + start + i).toArray();
            bottom[loop] =
                    IntStream.range(0, size).map(i -> start + size - 1 - i).toArray();
            for (int i = 0; i < size; i++) {
                int next = start + (i + 1) % size;
                builder.polygon(new int[] {start + i, next, count + next, count + start + i});
            }
        }
        return builder.polygon(top[0], top[1], top[2])
                .polygon(bottom[0], bottom[1], bottom[2])
                .build();
    }

    private static Vector3dc at(double x, double y) {
        return new Vector3d(x, y, 0);
    }

    private static Vector3dc around(double x, double y, double radius, double degrees) {
        return at(x + radius * Math.cos(Math.toRadians(degrees)), y + radius * Math.sin(Math.toRadians(degrees)));
    }
}
