package dev.burin.io.internal.mesh;

import dev.burin.geometry.internal.IntList;
import dev.burin.geometry.internal.Welder;
import java.util.stream.IntStream;

/**
 * Joins vertices that differ only by noise around zero. Rounding to floats wipes out a CAD kernel's last digits
 * everywhere but there, so one corner may come as both 1e-17 and -3e-16, and a sound solid would then have cracks.
 */
final class NearZeros {
    private static final double NOISE = 1e-12;
    // One wild vertex must not make noise of all the others.
    private static final double LARGEST_NOISE = 1e-9;

    private NearZeros() {}

    /** Returns the triangles with one vertex for each such cluster; the same object if there is none. */
    static Triangles joined(Triangles triangles) {
        double[] xyz = triangles.positions;
        double largest = 0;
        for (double value : xyz) {
            largest = Math.abs(value) > largest ? Math.abs(value) : largest;
        }
        double noise = Math.min(LARGEST_NOISE, NOISE * largest);
        var welder = new Welder(0);
        var firsts = new IntList();
        int[] numbers = null;
        for (int at = 0; at < xyz.length; at += 3) {
            double x = Math.abs(xyz[at]) <= noise ? 0 : xyz[at];
            double y = Math.abs(xyz[at + 1]) <= noise ? 0 : xyz[at + 1];
            double z = Math.abs(xyz[at + 2]) <= noise ? 0 : xyz[at + 2];
            int cluster = x == 0 || y == 0 || z == 0 ? welder.add(x, y, z) : -1;
            if (cluster == firsts.size()) {
                firsts.add(at / 3);
            } else if (cluster >= 0) {
                numbers = numbers != null
                        ? numbers
                        : IntStream.range(0, xyz.length / 3).toArray();
                numbers[at / 3] = firsts.get(cluster);
            }
        }
        if (numbers == null) {
            return triangles;
        }
        var joined = new Triangles(xyz, Gather.ints(numbers, 1, triangles.corners));
        joined.colors = triangles.colors;
        joined.normals = triangles.normals;
        joined.uvs = triangles.uvs;
        return joined;
    }
}
