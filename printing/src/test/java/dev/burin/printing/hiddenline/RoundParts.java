package dev.burin.printing.hiddenline;

import dev.burin.geometry.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Coarse meshes about the Z axis, as an STL file would hold them, once they are recognised. */
public final class RoundParts {
    public static final int SIDES = 20;

    private RoundParts() {}

    /** Returns a closed profile of radius and height pairs, turned about the axis. */
    public static Mesh turned(double... profile) {
        List<double[]> rings = new ArrayList<>();
        for (int at = 0; at < profile.length; at += 2) {
            rings.add(circle(profile[at], profile[at + 1]));
        }
        return skin(rings);
    }

    public static Mesh tube(double bore, double outside, double height) {
        return turned(bore, 0, outside, 0, outside, height, bore, height);
    }

    public static Mesh frustum(double below, double above, double height) {
        return turned(0, 0, below, 0, above, height, 0, height);
    }

    /** Returns a plate 5 thick about the origin, with round corners and a hole in the middle. */
    public static Mesh plate(double width, double depth, double corner, double holeRadius) {
        return skin(List.of(
                circle(holeRadius, 0),
                roundedRectangle(width, depth, corner, 0),
                roundedRectangle(width, depth, corner, 5),
                circle(holeRadius, 5)));
    }

    private static double[] circle(double radius, double z) {
        var xyz = new double[3 * SIDES];
        for (int i = 0; i < SIDES; i++) {
            double angle = 2 * Math.PI * (i + 0.5) / SIDES;
            xyz[3 * i] = radius * Math.cos(angle);
            xyz[3 * i + 1] = radius * Math.sin(angle);
            xyz[3 * i + 2] = z;
        }
        return xyz;
    }

    private static double[] roundedRectangle(double width, double depth, double radius, double z) {
        int each = SIDES / 4;
        var xyz = new double[3 * SIDES];
        for (int i = 0; i < SIDES; i++) {
            int corner = i / each;
            double angle = Math.PI / 2 * (corner + (i % each) / (each - 1.0));
            xyz[3 * i] = (corner == 0 || corner == 3 ? 1 : -1) * (width / 2 - radius) + radius * Math.cos(angle);
            xyz[3 * i + 1] = (corner < 2 ? 1 : -1) * (depth / 2 - radius) + radius * Math.sin(angle);
            xyz[3 * i + 2] = z;
        }
        return xyz;
    }

    private static Mesh skin(List<double[]> rings) {
        int count = rings.size() * SIDES;
        int[] triangles = IntStream.range(0, count)
                .flatMap(a -> {
                    int b = a - a % SIDES + (a + 1) % SIDES;
                    return IntStream.of(a, (a + SIDES) % count, (b + SIDES) % count, a, (b + SIDES) % count, b);
                })
                .toArray();
        return Mesh.of(rings.stream().flatMapToDouble(Arrays::stream).toArray(), triangles)
                .recognized();
    }
}
