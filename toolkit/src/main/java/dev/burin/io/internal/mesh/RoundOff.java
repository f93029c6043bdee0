package dev.burin.io.internal.mesh;

import dev.burin.geometry.internal.adjacency.Welder;
import dev.burin.geometry.internal.collect.DisjointSets;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.task.TaskContext;
import dev.burin.task.internal.RangeLoop;

/**
 * Removes the rounding noise around zero. CAD systems write 6e-17 for one face's copy of a point and 0 for the next's.
 * Anywhere else a float absorbs such a difference, but near zero it would leave a crack in a closed solid.
 */
final class RoundOff {
    // Some thousands of a double's rounding errors, and still far below a float's, relative to the largest coordinate.
    private static final double RELATIVE_NOISE = 1e-12;
    // One wild vertex must not make noise of all the others.
    private static final double MAX_NOISE = 1e-9;

    private RoundOff() {}

    /** Sets the noise among finite coordinates to zero, in place, and tells whether there was any. */
    static boolean remove(double[] positions) {
        double largest = 0;
        for (double value : positions) {
            if (Math.abs(value) > largest) {
                largest = Math.abs(value);
            }
        }
        double noise = Math.min(MAX_NOISE, RELATIVE_NOISE * largest);
        boolean any = false;
        for (int i = 0; i < positions.length; i++) {
            if (Math.abs(positions[i]) < noise && positions[i] != 0) {
                positions[i] = 0;
                any = true;
            }
        }
        return any;
    }

    /** Removes the noise from welded points, in place, and joins those that it kept apart. */
    static void join(double[] positions, DisjointSets vertices, TaskContext context) {
        if (!remove(positions)) {
            return;
        }
        var welder = new Welder(0);
        var firsts = new IntList();
        RangeLoop.inOrder(context, positions.length / 3, (from, to) -> {
            for (int at = 3 * from; at < 3 * to; at += 3) {
                if (positions[at] == 0 || positions[at + 1] == 0 || positions[at + 2] == 0) {
                    int point = welder.add(positions[at], positions[at + 1], positions[at + 2]);
                    if (point == firsts.size()) {
                        firsts.add(at / 3);
                    }
                    vertices.join(firsts.get(point), at / 3);
                }
            }
        });
    }
}
