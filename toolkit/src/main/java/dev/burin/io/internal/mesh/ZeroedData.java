package dev.burin.io.internal.mesh;

import dev.burin.io.ImportJob;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Notices where a failed copy or download left zeros in a format with no checksum. Zero is a fair index and the origin
 * a fair point, so only what no model would hold is taken as a sign.
 */
public final class ZeroedData {
    private static final int MIN_RUN = 3;

    private ZeroedData() {}

    /** Warns if several points in a row lie at the origin. */
    public static void checkPoints(double[] positions, ImportJob job) {
        for (int vertex = 0; vertex < positions.length / 3; vertex += MIN_RUN) {
            if (isInRun(positions, vertex)) {
                warn(job);
                return;
            }
        }
    }

    /**
     * Warns if an element's indices are all zero, or it joins two vertices of a run at the origin. A run alone may be
     * the copies of a cone's apex, but no side joins those.
     */
    static void checkElement(double[] positions, int[] vertices, int first, int size, ImportJob job) {
        for (int at = first; at < first + size; at++) {
            int one = vertices[at];
            int other = vertices[at + 1 < first + size ? at + 1 : first];
            if (one != other && isInRun(positions, one) && isInRun(positions, other)) {
                warn(job);
            }
        }
        if (Arrays.stream(vertices, first, first + size).allMatch(vertex -> vertex == 0)) {
            warn(job);
        }
    }

    private static boolean isInRun(double[] positions, int vertex) {
        int before = 0;
        while (before < MIN_RUN && isOrigin(positions, vertex - before)) {
            before++;
        }
        return before > 0
                && IntStream.rangeClosed(1, MIN_RUN - before).allMatch(step -> isOrigin(positions, vertex + step));
    }

    private static boolean isOrigin(double[] xyz, int vertex) {
        int at = 3 * vertex;
        return at >= 0 && at < xyz.length && xyz[at] == 0 && xyz[at + 1] == 0 && xyz[at + 2] == 0;
    }

    private static void warn(ImportJob job) {
        job.warn("the file may be damaged: some of its geometry is nothing but zeros");
    }
}
