package dev.burin.io.internal.mesh;

import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.triangulation.Triangulator;
import java.util.Arrays;

/** Splits a file's polygons into triangles. */
public final class Polygons {
    private static final int[] NO_HOLES = {};

    private Polygons() {}

    /** Adds, for each corner of each triangle, its place in {@code vertices}, so that other corner data can follow. */
    public static void triangulate(double[] positions, int[] vertices, int first, int size, IntList places) {
        if (size == 3) {
            places.add(first);
            places.add(first + 1);
            places.add(first + 2);
            return;
        }
        double[] outline = IndexArrays.gather(positions, 3, Arrays.copyOfRange(vertices, first, first + size));
        for (int i = 0; i < outline.length; i++) {
            if (!Double.isFinite(outline[i])) {
                // One triangle at the bad point stands for the polygon, and is dropped with a warning later.
                places.addAll(new int[] {first + i / 3, first + i / 3, first + i / 3});
                return;
            }
        }
        for (int corner : Triangulator.triangulate(outline, NO_HOLES)) {
            places.add(first + corner);
        }
    }

    /** Adds the places of a strip's triangles, all wound like its first, less those that only stitch strips. */
    public static void strip(int[] vertices, int first, int size, IntList places) {
        for (int at = first; at + 2 < first + size; at++) {
            if (vertices[at] != vertices[at + 1]
                    && vertices[at + 1] != vertices[at + 2]
                    && vertices[at] != vertices[at + 2]) {
                int odd = (at - first) % 2;
                places.add(at + odd);
                places.add(at + 1 - odd);
                places.add(at + 2);
            }
        }
    }
}
