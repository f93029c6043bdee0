package dev.burin.view;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.internal.Recognition;

/** A block 20 long whose top slopes by 15 degrees from X = 10 on: too gently for a crease, but a face of its own. */
public final class Ramp {
    private Ramp() {}

    /** Returns it as a file would give it. */
    public static Mesh opened() {
        return Recognition.request(built(), 0);
    }

    public static Mesh built() {
        double low = 5 - 10 * Math.tan(Math.toRadians(15));
        return Mesh.of(
                new double[] {
                    0, 0, 0, 20, 0, 0, 20, 0, low, 10, 0, 5, 0, 0, 5, 0, 8, 0, 20, 8, 0, 20, 8, low, 10, 8, 5, 0, 8, 5
                },
                new int[] {
                    0, 1, 2, 0, 2, 3, 0, 3, 4, 5, 7, 6, 5, 8, 7, 5, 9, 8, 0, 5, 6, 0, 6, 1, 1, 6, 7, 1, 7, 2, 2, 7, 8,
                    2, 8, 3, 3, 8, 9, 3, 9, 4, 4, 9, 5, 4, 5, 0
                });
    }
}
