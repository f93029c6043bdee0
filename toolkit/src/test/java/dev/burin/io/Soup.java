package dev.burin.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Loose triangles, each of a numbered face, with ways to spoil them and to write them. */
record Soup(List<Facet> facets) {
    record Facet(int face, Vector3dc a, Vector3dc b, Vector3dc c) {
        Facet reversed() {
            return new Facet(face, a, c, b);
        }

        Facet moved(UnaryOperator<Vector3d> move) {
            return new Facet(
                    face, move.apply(new Vector3d(a)), move.apply(new Vector3d(b)), move.apply(new Vector3d(c)));
        }

        Vector3d areaVector() {
            return b.sub(a, new Vector3d()).cross(c.sub(a, new Vector3d())).mul(0.5);
        }

        List<Vector3dc> corners() {
            return List.of(a, b, c);
        }
    }

    /** Turns a line of radius, height pairs about Z. Its material is on the left. */
    static Soup turned(int sides, double... profile) {
        List<Facet> facets = new ArrayList<>();
        for (int at = 0; at + 2 < profile.length; at += 2) {
            for (int side = 0; side < sides; side++) {
                double one = 2 * Math.PI * side / sides;
                double next = 2 * Math.PI * ((side + 1) % sides) / sides;
                quad(
                        facets,
                        at / 2,
                        on(profile, at, one),
                        on(profile, at, next),
                        on(profile, at + 2, next),
                        on(profile, at + 2, one));
            }
        }
        return new Soup(facets);
    }

    static Soup bush() {
        return turned(36, 7.3, 0, 21.1, 0, 21.1, 6.2, 13.4, 6.2, 13.4, 24.7, 7.3, 24.7, 7.3, 0);
    }

    /** Returns a cube with its least corner at a point. Face 5 is its top. */
    static Soup cube(double x, double y, double z, double size) {
        IntFunction<Vector3d> corner =
                i -> new Vector3d(i & 1, (i >> 1) & 1, i >> 2).mul(size).add(x, y, z);
        int[][] faces = {{0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}};
        List<Facet> facets = new ArrayList<>();
        for (int face = 0; face < 6; face++) {
            int[] of = faces[face];
            quad(facets, face, corner.apply(of[0]), corner.apply(of[1]), corner.apply(of[2]), corner.apply(of[3]));
        }
        return new Soup(facets);
    }

    private static Vector3d on(double[] profile, int at, double angle) {
        return new Vector3d(profile[at] * Math.cos(angle), profile[at] * Math.sin(angle), profile[at + 1]);
    }

    private static void quad(List<Facet> facets, int face, Vector3dc a, Vector3dc b, Vector3dc c, Vector3dc d) {
        facets.add(new Facet(face, a, b, c));
        facets.add(new Facet(face, a, c, d));
    }

    int size() {
        return facets.size();
    }

    double area() {
        return facets.stream().mapToDouble(facet -> facet.areaVector().length()).sum();
    }

    double volume() {
        Vector3dc origin = facets.get(0).a;
        return facets.stream()
                .mapToDouble(facet -> facet.areaVector().dot(facet.a.sub(origin, new Vector3d())) / 3)
                .sum();
    }

    Soup map(Function<Facet, Stream<Facet>> change) {
        return new Soup(facets.stream().flatMap(change).toList());
    }

    /** Adds another's facets, as faces of their own. */
    Soup and(Soup other) {
        int first = 1 + facets.stream().mapToInt(Facet::face).max().orElse(0);
        return new Soup(Stream.concat(
                        facets.stream(), other.facets.stream().map(it -> new Facet(first + it.face, it.a, it.b, it.c)))
                .toList());
    }

    Soup without(IntPredicate numbers) {
        return new Soup(IntStream.range(0, size())
                .filter(numbers.negate())
                .mapToObj(facets::get)
                .toList());
    }

    Soup transformed(Matrix4dc matrix) {
        return map(facet -> Stream.of(facet.moved(matrix::transformPosition)));
    }

    /** Shifts each face by up to a width along each axis. */
    Soup cracked(double width, Random random) {
        Map<Integer, Vector3d> shifts = new HashMap<>();
        return map(facet -> Stream.of(facet.moved(
                point -> point.add(shifts.computeIfAbsent(facet.face, face -> noise(width, random))))));
    }

    /** Shifts each corner by up to a width along each axis. */
    Soup shaken(double width, Random random) {
        return map(facet -> Stream.of(facet.moved(point -> point.add(noise(width, random)))));
    }

    /** Splits a share of the facets at a point on one side, and leaves their neighbours whole. */
    Soup split(double share, Random random) {
        return map(facet -> {
            Facet it = random.nextBoolean() ? facet : new Facet(facet.face, facet.b, facet.c, facet.a);
            Vector3d on = it.a.lerp(it.b, random.nextInt(1, 8) / 8.0, new Vector3d());
            return random.nextDouble() < share
                    ? Stream.of(new Facet(it.face, it.a, on, it.c), new Facet(it.face, on, it.b, it.c))
                    : Stream.of(facet);
        });
    }

    Soup repeated(double share, Random random) {
        return map(facet -> random.nextDouble() < share ? Stream.of(facet, facet) : Stream.of(facet));
    }

    Soup reversed(double share, Random random) {
        return map(facet -> Stream.of(random.nextDouble() < share ? facet.reversed() : facet));
    }

    Soup twoSided() {
        return map(facet -> Stream.of(facet, facet.reversed()));
    }

    private static Vector3d noise(double width, Random random) {
        return new Vector3d(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1)).mul(width);
    }

    byte[] binaryStl() {
        ByteBuffer out = ByteBuffer.allocate(84 + 50 * size()).order(ByteOrder.LITTLE_ENDIAN);
        out.position(80).putInt(size());
        for (Facet facet : facets) {
            out.position(out.position() + 12);
            facet.corners()
                    .forEach(p ->
                            out.putFloat((float) p.x()).putFloat((float) p.y()).putFloat((float) p.z()));
            out.putShort((short) 0);
        }
        return out.array();
    }

    /** Writes numbers in a format such as "%.6f", with a new solid wherever the faces' name changes. */
    String asciiStl(String number, IntFunction<String> names) {
        String end = "endsolid\n";
        return text(
                                face -> end + "solid " + names.apply(face),
                                "facet normal 0 0 0\nouter loop\n",
                                "vertex",
                                number,
                                "endloop\nendfacet\n")
                        .substring(end.length())
                + end;
    }

    /** Writes an OBJ in which each face comes after some statements of its own. */
    String obj(String number, IntFunction<String> statements) {
        return text(statements, "", "v", number, "f -3 -2 -1\n");
    }

    private String text(IntFunction<String> headings, String before, String vertex, String number, String after) {
        var text = new StringBuilder();
        String heading = "";
        for (Facet facet : facets) {
            if (!heading.equals(headings.apply(facet.face))) {
                heading = headings.apply(facet.face);
                text.append(heading).append('\n');
            }
            text.append(before);
            for (Vector3dc point : facet.corners()) {
                text.append(vertex);
                IntStream.range(0, 3)
                        .forEach(axis -> text.append(String.format(Locale.ROOT, " " + number, point.get(axis))));
                text.append('\n');
            }
            text.append(after);
        }
        return text.toString();
    }
}
