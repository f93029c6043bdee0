package dev.burin.geometry;

import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.joml.Vector2d;
import org.joml.Vector3d;

/** Meshes as a CAD system exports them, made by turning or extruding an anticlockwise profile. */
final class Sweep {
    private final List<Vector2d> profile = new ArrayList<>();
    private final List<Vector3d> corners = new ArrayList<>();

    static Sweep of(double... xy) {
        return new Sweep().to(xy);
    }

    Sweep to(double... xy) {
        for (int i = 0; i < xy.length; i += 2) {
            profile.add(new Vector2d(xy[i], xy[i + 1]));
        }
        return this;
    }

    /** Adds an arc with both of its ends, between two angles in degrees. */
    Sweep arc(double x, double y, double radius, double from, double to, int steps) {
        for (int i = 0; i <= steps; i++) {
            double angle = Math.toRadians(from + (to - from) * i / steps);
            to(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
        }
        return this;
    }

    /** Turns a closed profile of radius and height about Z. */
    Sweep turned(int sides) {
        for (int i = 0; i < profile.size(); i++) {
            Vector2d low = profile.get(i);
            Vector2d high = profile.get((i + 1) % profile.size());
            for (int side = 0; side < sides; side++) {
                triangle(at(low, side, sides), at(low, side + 1, sides), at(high, side + 1, sides));
                triangle(at(low, side, sides), at(high, side + 1, sides), at(high, side, sides));
            }
        }
        return this;
    }

    private static Vector3d at(Vector2d point, int side, int sides) {
        double radius = point.x < 1e-9 ? 0 : point.x;
        return new Vector3d(radius, 0, point.y).rotateZ(2 * Math.PI * (side % sides) / sides);
    }

    /** Extrudes a convex profile along Z. */
    Sweep extruded(double height) {
        for (int i = 0; i < profile.size(); i++) {
            Vector2d a = profile.get(i);
            Vector2d b = profile.get((i + 1) % profile.size());
            triangle(new Vector3d(a, 0), new Vector3d(b, 0), new Vector3d(b, height));
            triangle(new Vector3d(a, 0), new Vector3d(b, height), new Vector3d(a, height));
            triangle(new Vector3d(profile.get(0), 0), new Vector3d(b, 0), new Vector3d(a, 0));
            triangle(new Vector3d(profile.get(0), height), new Vector3d(a, height), new Vector3d(b, height));
        }
        return this;
    }

    /** Makes an open sheet from the points of a grid. */
    static Sweep sheet(int columns, int rows, BiFunction<Integer, Integer, Vector3d> point) {
        var sheet = new Sweep();
        for (int i = 0; i < columns; i++) {
            for (int j = 0; j < rows; j++) {
                sheet.triangle(point.apply(i, j), point.apply(i + 1, j), point.apply(i + 1, j + 1));
                sheet.triangle(point.apply(i, j), point.apply(i + 1, j + 1), point.apply(i, j + 1));
            }
        }
        return sheet;
    }

    private void triangle(Vector3d a, Vector3d b, Vector3d c) {
        if (a.distance(b) > 0 && b.distance(c) > 0 && c.distance(a) > 0) {
            corners.addAll(List.of(a, b, c));
        }
    }

    /** Splits every triangle into four, whose new vertices are off any curved surface. */
    Sweep subdivided() {
        List<Vector3d> old = List.copyOf(corners);
        corners.clear();
        for (int first = 0; first < old.size(); first += 3) {
            var middles = new Vector3d[3];
            for (int i = 0; i < 3; i++) {
                middles[i] = new Vector3d(old.get(first + i))
                        .add(old.get(first + (i + 1) % 3))
                        .mul(0.5);
            }
            triangle(middles[0], middles[1], middles[2]);
            for (int i = 0; i < 3; i++) {
                triangle(old.get(first + i), middles[i], middles[(i + 2) % 3]);
            }
        }
        return this;
    }

    Sweep moved(UnaryOperator<Vector3d> move) {
        corners.replaceAll(corner -> move.apply(new Vector3d(corner)));
        return this;
    }

    Mesh mesh() {
        return mesh(value -> (float) value);
    }

    Mesh mesh(DoubleUnaryOperator rounding) {
        var positions = new DoubleList();
        var triangles = new IntList();
        for (Vector3d corner : corners) {
            positions.add(
                    rounding.applyAsDouble(corner.x),
                    rounding.applyAsDouble(corner.y),
                    rounding.applyAsDouble(corner.z));
            triangles.add(triangles.size());
        }
        return Mesh.of(positions.toArray(), triangles.toArray());
    }
}
