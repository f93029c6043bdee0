package dev.burin.printing.drawing;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.Shapes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Small parts whose every size is known. */
final class TurnedAndBored {
    private static final int SIDES = 48;

    private TurnedAndBored() {}

    /** Returns a circle about a point of the XY plane, anticlockwise. */
    static List<Vector3dc> circle(double x, double y, double radius) {
        return IntStream.range(0, SIDES)
                .<Vector3dc>mapToObj(i -> new Vector3d(radius, 0, 0)
                        .rotateZ(2 * Math.PI * i / SIDES)
                        .add(x, y, 0))
                .toList();
    }

    static List<Vector3dc> corners(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .<Vector3dc>mapToObj(i -> new Vector3d(xy[2 * i], xy[2 * i + 1], 0))
                .toList();
    }

    /** Raises an anticlockwise outline, with anticlockwise holes in it, along Z. */
    static Mesh prism(List<Vector3dc> outline, List<List<Vector3dc>> holes, double height) {
        List<Vector3dc> corners = new ArrayList<>();
        UnaryOperator<Vector3dc> raised = point -> point.add(0, 0, height, new Vector3d());
        Mesh face = Shapes.polygon(outline, holes).mesh();
        int[] triangles = face.triangles();
        for (int i = 0; i < triangles.length; i += 3) {
            List<Vector3dc> three = IntStream.range(i, i + 3)
                    .mapToObj(at -> face.vertex(triangles[at]))
                    .toList();
            three.forEach(point -> corners.add(raised.apply(point)));
            corners.addAll(List.of(three.get(2), three.get(1), three.get(0)));
        }
        for (List<Vector3dc> loop :
                Stream.concat(Stream.of(outline), holes.stream()).toList()) {
            int turn = loop.equals(outline) ? 0 : 1;
            for (int i = 0; i < loop.size(); i++) {
                Vector3dc from = loop.get((i + turn) % loop.size());
                Vector3dc to = loop.get((i + 1 - turn) % loop.size());
                corners.addAll(List.of(from, to, raised.apply(to), from, raised.apply(to), raised.apply(from)));
            }
        }
        // The polygon's vertices have been through floats, and must meet the walls'.
        double[] xyz = corners.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y(), point.z()))
                .toArray();
        List<Vector3dc> exact = Stream.concat(outline.stream(), holes.stream().flatMap(List::stream))
                .toList();
        for (int at = 0; at < xyz.length; at += 3) {
            var flat = new Vector3d(xyz[at], xyz[at + 1], 0);
            Vector3dc nearest = Collections.min(exact, Comparator.comparingDouble(flat::distanceSquared));
            xyz[at] = nearest.x();
            xyz[at + 1] = nearest.y();
        }
        return Mesh.of(xyz, IntStream.range(0, corners.size()).toArray()).recognized();
    }

    /** Returns a block of 80 by 50 by 20, with a bore of 10 through it at (20, 30). */
    static Mesh block() {
        return prism(corners(0, 0, 80, 0, 80, 50, 0, 50), List.of(circle(20, 30, 5)), 20);
    }

    /** Returns a disc of diameter 100 and thickness 10, with a bore of 30 and five holes of 8 on a circle of 70. */
    static Mesh flange() {
        List<List<Vector3dc>> holes = new ArrayList<>(List.of(circle(0, 0, 15)));
        for (int i = 0; i < 5; i++) {
            holes.add(circle(35 * Math.cos(0.4 * Math.PI * i), 35 * Math.sin(0.4 * Math.PI * i), 4));
        }
        return prism(circle(0, 0, 50), holes, 10);
    }
}
