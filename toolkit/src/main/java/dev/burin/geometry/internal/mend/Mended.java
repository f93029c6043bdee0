package dev.burin.geometry.internal.mend;

import java.util.Arrays;
import java.util.BitSet;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Triangles after mending, on the positions that they had, and the way to bring their corners' data along. */
public final class Mended {
    /** The shell of a triangle that does not count. */
    public static final int NO_SHELL = SewnShells.NONE;

    /** Gives a corner the data from a share of the way between two of the file's corners. */
    private interface Blend {
        void set(int corner, int from, int to, double share);
    }

    private final int[] original;
    private final @Nullable EditableMesh edited;
    private final @Nullable SewnShells shells;
    private final Repairs repairs;
    private final double tolerance;

    Mended(
            int[] original,
            @Nullable EditableMesh edited,
            @Nullable SewnShells shells,
            Repairs repairs,
            double tolerance) {
        this.original = original;
        this.edited = edited;
        this.shells = shells;
        this.repairs = repairs;
        this.tolerance = tolerance;
    }

    public boolean isChanged() {
        return edited != null;
    }

    public Repairs repairs() {
        return repairs;
    }

    /** Returns how far a vertex may lie from where it was meant: the step of its rounding, or the widest gap closed. */
    public double tolerance() {
        return tolerance;
    }

    /** Returns the vertex at each corner. */
    public int[] corners() {
        return edited == null ? original : edited.corners();
    }

    /** Counts the shells, or gives 0 if mending had no need of them. Some of the numbers go unused. */
    public int shellCount() {
        return shells == null ? 0 : shells.count();
    }

    public int shellOf(int triangle) {
        return shells == null ? NO_SHELL : shells.of(triangle);
    }

    public boolean isClosed(int shell) {
        return shells != null && shells.openSides(shell) == 0;
    }

    /**
     * Returns X, Y and Z for each triangle: the normal of one that was dropped as a duplicate or added as a facet, as
     * long as twice its area, and otherwise zero. Null if there was none.
     */
    public double @Nullable [] areaVectors() {
        if (edited == null || edited.lostOrGained.isEmpty()) {
            return null;
        }
        var vectors = new double[cornerCount()];
        for (int i = 0; i < edited.areaVectors.size(); i++) {
            vectors[3 * edited.lostOrGained.get(i / 3) + i % 3] = edited.areaVectors.get(i);
        }
        return vectors;
    }

    /** Returns {@code 0xAARRGGBB} for each corner, given those that the corners had. */
    public int[] colors(int[] given) {
        int[] colors = Arrays.copyOf(given, cornerCount());
        blend((corner, from, to, share) -> {
            int mixed = 0;
            for (int shift = 0; shift < 32; shift += 8) {
                int level = (given[from] >>> shift) & 0xFF;
                mixed |= (int) Math.round(level + share * (((given[to] >>> shift) & 0xFF) - level)) << shift;
            }
            colors[corner] = mixed;
        });
        return colors;
    }

    /** Returns so many values for each corner, given those that the corners had. */
    public float[] values(float[] given, int width) {
        float[] values = Arrays.copyOf(given, width * cornerCount());
        blend((corner, from, to, share) -> {
            for (int i = 0; i < width; i++) {
                values[width * corner + i] =
                        (float) ((1 - share) * given[width * from + i] + share * given[width * to + i]);
            }
        });
        return values;
    }

    /** Returns X, Y and Z for each corner. Those of a triangle that was turned or added come out of its front. */
    public float[] normals(float[] given) {
        float[] normals = values(given, 3);
        EditableMesh mesh = edited;
        if (mesh != null) {
            altered(mesh).stream().forEach(triangle -> {
                Vector3dc front = mesh.areaVector(triangle);
                for (int at = 9 * triangle; at < 9 * triangle + 9; at += 3) {
                    var normal = new Vector3d(normals[at], normals[at + 1], normals[at + 2]);
                    normal.mul(normal.dot(front) < 0 ? -1 : 1);
                    for (int axis = 0; axis < 3; axis++) {
                        normals[at + axis] = (float) normal.get(axis);
                    }
                }
            });
        }
        return normals;
    }

    private int cornerCount() {
        return edited == null ? original.length : 3 * edited.triangleCount();
    }

    private static BitSet altered(EditableMesh mesh) {
        var altered = (BitSet) mesh.reshaped.clone();
        altered.or(mesh.turned);
        return altered;
    }

    /** Gives each corner of an altered triangle the data at the nearest point on the outline of its source. */
    private void blend(Blend blend) {
        EditableMesh mesh = edited;
        if (mesh == null) {
            return;
        }
        altered(mesh).stream().forEach(triangle -> {
            // Of a two-sided triangle, the side that ends up outside gives its own colours.
            boolean fromBack = mesh.turned.get(triangle) && mesh.back(triangle) >= 0;
            int source = fromBack ? mesh.back(triangle) : mesh.source(triangle);
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                blendFrom(mesh, source, corner, blend);
            }
        });
    }

    private void blendFrom(EditableMesh mesh, int source, int corner, Blend blend) {
        double least = Double.MAX_VALUE;
        for (int side = 0; side < 3; side++) {
            int from = 3 * source + side;
            int to = 3 * source + (side + 1) % 3;
            Vector3dc along = mesh.between(original[from], original[to]);
            Vector3d offset = mesh.between(original[from], mesh.start(corner));
            double ratio = offset.dot(along) / along.lengthSquared();
            double share = ratio > 0 ? Math.min(1, ratio) : 0;
            double distance = offset.fma(-share, along).lengthSquared();
            if (distance < least) {
                least = distance;
                blend.set(corner, from, to, share);
            }
        }
    }
}
