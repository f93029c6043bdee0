package dev.burin.geometry;

import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.IntList;
import java.util.Arrays;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Meshes of the simple solids, at unit size, and the matrices that place them. */
final class Tessellation {
    /** Sides in a full circle: the chord then strays 0.1% of the radius from the arc. */
    static final int CIRCLE_SIDES = 72;

    private Tessellation() {}

    /** Returns a right-handed frame at a point, whose Z is the given unit axis. */
    static Matrix4d frame(Vector3dc origin, Vector3dc axis) {
        Vector3d across = Math.abs(axis.x()) < 0.9 ? new Vector3d(1, 0, 0) : new Vector3d(0, 1, 0);
        across.fma(-across.dot(axis), axis).normalize();
        return new Matrix4d(new Matrix3d(across, axis.cross(across, new Vector3d()), axis))
                .setTranslation(origin)
                .determineProperties();
    }

    /** Returns the cube from 0 to 1, with each face showing a whole texture. */
    static Mesh cube() {
        var positions = new double[24];
        Arrays.setAll(positions, i -> ((i / 3) >> (i % 3)) & 1);
        MeshBuilder builder = Mesh.builder().positions(positions);
        int[][] sides = {{2, 0, 4, 6}, {1, 3, 7, 5}, {0, 1, 5, 4}, {3, 2, 6, 7}, {2, 3, 1, 0}, {4, 5, 7, 6}};
        var uvs = new float[48];
        for (int side = 0; side < sides.length; side++) {
            builder.polygon(sides[side]);
            System.arraycopy(new float[] {0, 0, 1, 0, 1, 1, 0, 1}, 0, uvs, 8 * side, 8);
        }
        return builder.textureCoordinates(uvs, MeshBuilder.Per.CORNER).build();
    }

    /** Returns the sphere of radius 1 about the origin. */
    static Mesh sphere() {
        int rows = CIRCLE_SIDES / 2;
        var lathe = new Lathe();
        for (int row = 0; row <= rows; row++) {
            double polar = Math.PI * row / rows;
            double radius = row == rows ? 0 : Math.sin(polar);
            lathe.ring(radius, -Math.cos(polar), radius, -Math.cos(polar), (double) row / rows, row > 0);
        }
        return lathe.build();
    }

    /** Returns a capped cone about Z, from 0 to {@code height}. Either radius may be 0. */
    static Mesh cone(double baseRadius, double topRadius, double height) {
        var lathe = new Lathe();
        if (baseRadius > 0) {
            lathe.ring(0, 0, 0, -1, 0, false);
            lathe.ring(baseRadius, 0, 0, -1, 0, true);
        }
        lathe.ring(baseRadius, 0, height, baseRadius - topRadius, 0, false);
        lathe.ring(topRadius, height, height, baseRadius - topRadius, 1, true);
        if (topRadius > 0) {
            lathe.ring(topRadius, height, 0, 1, 1, false);
            lathe.ring(0, height, 0, 1, 1, true);
        }
        return lathe.build();
    }

    /** Builds a surface of revolution about Z, ring by ring. */
    private static final class Lathe {
        private final DoubleList positions = new DoubleList();
        private final DoubleList normals = new DoubleList();
        private final DoubleList uvs = new DoubleList();
        private final IntList triangles = new IntList();
        private double lastRadius;

        void ring(double radius, double z, double normalOut, double normalUp, double v, boolean joined) {
            int first = positions.size() / 3;
            for (int side = 0; side <= CIRCLE_SIDES; side++) {
                // The last point repeats the first exactly, so that it welds but has its own texture coordinate.
                double angle = 2 * Math.PI * (side % CIRCLE_SIDES) / CIRCLE_SIDES;
                positions.add(radius * Math.cos(angle), radius * Math.sin(angle), z);
                normals.add(normalOut * Math.cos(angle), normalOut * Math.sin(angle), normalUp);
                uvs.add((double) side / CIRCLE_SIDES);
                uvs.add(v);
            }
            for (int above = first; joined && above < first + CIRCLE_SIDES; above++) {
                int below = above - CIRCLE_SIDES - 1;
                if (lastRadius > 0) {
                    triangles.addAll(new int[] {below, below + 1, above + 1});
                }
                if (radius > 0) {
                    triangles.addAll(new int[] {below, above + 1, above});
                }
            }
            lastRadius = radius;
        }

        Mesh build() {
            return Mesh.builder()
                    .positions(positions.toArray())
                    .triangles(triangles.toArray())
                    .normals(normals.toFloats(), MeshBuilder.Per.VERTEX)
                    .textureCoordinates(uvs.toFloats(), MeshBuilder.Per.VERTEX)
                    // Just above the bend between sides, so that even a shallow cone has its rims drawn.
                    .creaseAngle(1.5 * 360 / CIRCLE_SIDES)
                    .build();
        }
    }
}
