package dev.burin.engine.cull;

import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.geometry.internal.packed.PackedMesh;

/**
 * Reads a small mesh's arrays from end to end, which memory serves many times faster than it does a walk's scattered
 * reads. Java has no instruction for this. Not thread-safe.
 */
final class Prefetcher {
    // A larger mesh would not stay in the cache, and a walk reads less of it.
    private static final int MAX_TRIANGLES = 4096;
    private static final int INTS_PER_LINE = 16;

    // Holds what was read, so that the compiler cannot drop the reading.
    private final int[] sink = new int[1];

    void fetch(PackedMesh mesh) {
        if (mesh.triangleCount() > MAX_TRIANGLES) {
            return;
        }
        Bvh bvh = mesh.bvh();
        int sum = read(mesh.corners()) + read(mesh.vertices().xyz()) + read(bvh.order()) + read(bvh.boxes());
        for (int node = 0; node < bvh.boxes().length / 6; node += INTS_PER_LINE / 3) {
            sum += bvh.start(node);
        }
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle += 2 * INTS_PER_LINE) {
            sum += mesh.flags()[triangle];
        }
        sink[0] = sum;
    }

    private static int read(int[] values) {
        int sum = 0;
        for (int i = 0; i < values.length; i += INTS_PER_LINE) {
            sum += values[i];
        }
        return sum;
    }

    private static int read(float[] values) {
        int sum = 0;
        for (int i = 0; i < values.length; i += INTS_PER_LINE) {
            sum += Float.floatToRawIntBits(values[i]);
        }
        return sum;
    }
}
