package dev.burin.feature;

import dev.burin.assembly.Assembly;
import dev.burin.geometry.Cuboid;
import dev.burin.geometry.Mesh;
import dev.burin.geometry.MeshBuilder;
import dev.burin.geometry.Shapes;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.io.Importer;
import dev.burin.scene.Segment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;

/** Bodies whose features are known from their making. */
public final class TestBodies {
    private TestBodies() {}

    /** Turns a closed outline of radius and height pairs, anticlockwise, about Z. */
    public static Mesh turned(int sides, double... outline) {
        var positions = new DoubleList();
        var triangles = new IntList();
        int count = outline.length / 2;
        for (int ring = 0; ring < count; ring++) {
            int next = (ring + 1) % count;
            for (int side = 0; side < sides; side++) {
                double angle = 2 * Math.PI * side / sides;
                double radius = outline[2 * ring];
                positions.add(radius * Math.cos(angle), radius * Math.sin(angle), outline[2 * ring + 1]);
                int on = (side + 1) % sides;
                if (radius > 0) {
                    triangles.addAll(new int[] {ring * sides + side, ring * sides + on, next * sides + on});
                }
                if (outline[2 * next] > 0) {
                    triangles.addAll(new int[] {ring * sides + side, next * sides + on, next * sides + side});
                }
            }
        }
        return Mesh.of(positions.toArray(), triangles.toArray());
    }

    public static Mesh rod(int sides, double radius, double length) {
        return turned(sides, 0, 0, radius, 0, radius, length, 0, length);
    }

    public static Mesh tube(int sides, double inner, double outer, double length) {
        return turned(sides, inner, 0, outer, 0, outer, length, inner, length);
    }

    /** Returns a plate 1 thick, with an outline of X and Y pairs and a hole 2 across at each centre. */
    public static Mesh plate(double[] outline, List<Vector2d> centres) {
        List<double[]> loops = new ArrayList<>(List.of(outline));
        for (Vector2d centre : centres) {
            var loop = new double[32];
            Arrays.setAll(loop, i -> centre.get(i % 2) + Math.cos(Math.PI * ((i >> 1) / 8.0 + i % 2 / 2.0)));
            loops.add(loop);
        }
        var positions = new DoubleList();
        List<int[]> lower = new ArrayList<>();
        for (double[] loop : loops) {
            int first = positions.size() / 3;
            lower.add(
                    IntStream.range(0, loop.length / 2).map(i -> first + 2 * i).toArray());
            for (int i = 0; i < loop.length; i++) {
                positions.add(loop[i & ~1], loop[i | 1], i % 2);
            }
        }
        MeshBuilder builder = Mesh.builder().positions(positions.toArray());
        List<int[]> top = new ArrayList<>();
        List<int[]> bottom = new ArrayList<>();
        for (int[] loop : lower) {
            top.add(Arrays.stream(loop).map(vertex -> vertex + 1).toArray());
            bottom.add(IntStream.range(0, loop.length)
                    .map(i -> loop[loop.length - 1 - i])
                    .toArray());
            for (int i = 0; i < loop.length; i++) {
                int next = loop[(i + 1) % loop.length];
                builder.polygon(new int[] {loop[i], next, next + 1, loop[i] + 1});
            }
        }
        for (List<int[]> face : List.of(top, bottom)) {
            builder.polygon(face.get(0), face.subList(1, face.size()).toArray(int[][]::new));
        }
        return builder.build();
    }

    public static Cuboid box(double x0, double y0, double z0, double x1, double y1, double z1) {
        return Shapes.box(new Vector3d(x0, y0, z0), new Vector3d(x1, y1, z1));
    }

    /** Returns any shift and turn. */
    public static Matrix4d motion(Random random) {
        return new Matrix4d()
                .translation(50 * random.nextGaussian(), 50 * random.nextGaussian(), 50 * random.nextGaussian())
                .rotateXYZ(7 * random.nextDouble(), 7 * random.nextDouble(), 7 * random.nextDouble());
    }

    /** Reads a body of {@code holes.step.gz}, which {@link HolesTest} describes. */
    static Mesh fromStep(String name) {
        return Step.MODEL.parts().stream()
                .filter(part -> part.name().equals(name))
                .map(part -> (Segment) part.path().leaf())
                .map(instance -> (Mesh)
                        instance.includes().get(0).target().geometry().get(0).shape())
                .findFirst()
                .orElseThrow();
    }

    private static final class Step {
        static final Assembly MODEL = read();

        private static Assembly read() {
            try {
                Path file = Path.of("src/test/resources/dev/burin/feature/holes.step.gz");
                return Assembly.of(Importer.of(file).read().document());
            } catch (IOException failure) {
                throw new AssertionError(failure);
            }
        }
    }
}
