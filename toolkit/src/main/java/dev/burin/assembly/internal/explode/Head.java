package dev.burin.assembly.internal.explode;

import java.util.Arrays;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * The wide end of a screw, bolt, rivet or headed pin.
 *
 * @param direction the unit vector from the tip to the head
 * @param neck how far along that from the part's centre the shank ends
 */
record Head(Vector3dc direction, double neck) {
    private static final int SLICES = 40;
    private static final double MIN_OVERHANG = 1.2;
    // Both in the part's own proportions: of its length, and of its shank's diameter.
    private static final double MAX_HEAD_LENGTH = 0.6;
    private static final double MIN_SHANK_LENGTH = 0.8;

    /** Returns the head of a round part, if it has one at just one end. */
    static @Nullable Head of(Facets facets, Vector3dc centre, Vector3dc axis) {
        double[] ends = {0, 0};
        double middle = centre.dot(axis);
        facets.forEach((corners, normal, area) -> {
            for (Vector3dc corner : corners) {
                ends[0] = Math.min(ends[0], corner.dot(axis) - middle);
                ends[1] = Math.max(ends[1], corner.dot(axis) - middle);
            }
        });
        double slice = (ends[1] - ends[0]) / SLICES;
        if (!(slice > 0)) {
            return null;
        }
        double[] radii = profile(facets, centre.fma(ends[0], axis, new Vector3d()), axis, slice);
        boolean rising = widest(radii, false)[SLICES / 3] < widest(radii, true)[SLICES / 3];
        double[] fromTip = widest(radii, !rising);
        double shank = fromTip[(int) (SLICES * (1 - MAX_HEAD_LENGTH)) - 1];
        int neck = (int) Arrays.stream(fromTip)
                .filter(radius -> radius <= MIN_OVERHANG * shank)
                .count();
        if (neck == SLICES || neck * slice < MIN_SHANK_LENGTH * 2 * shank) {
            return null;
        }
        return new Head(axis.mul(rising ? 1 : -1, new Vector3d()), (rising ? ends[0] : -ends[1]) + neck * slice);
    }

    /** Returns the greatest radius in each slice along the axis. */
    private static double[] profile(Facets facets, Vector3dc base, Vector3dc axis, double slice) {
        var radii = new double[SLICES];
        var from = new Vector3d();
        var to = new Vector3d();
        var point = new Vector3d();
        facets.forEach((corners, normal, area) -> {
            for (int side = 0; side < 3; side++) {
                corners[side].sub(base, from);
                corners[(side + 1) % 3].sub(base, to);
                int pieces = 1 + (int) (Math.abs(to.dot(axis) - from.dot(axis)) / slice);
                for (int piece = 0; piece < pieces; piece++) {
                    from.lerp(to, (double) piece / pieces, point);
                    int at = Math.max(0, Math.min(SLICES - 1, (int) (point.dot(axis) / slice)));
                    radii[at] = Math.max(radii[at], point.cross(axis).length());
                }
            }
        });
        return radii;
    }

    /** Returns the greatest radius from one end up to each slice. */
    private static double[] widest(double[] profile, boolean backwards) {
        var running = new double[SLICES];
        Arrays.setAll(running, slice -> profile[backwards ? SLICES - 1 - slice : slice]);
        Arrays.parallelPrefix(running, Math::max);
        return running;
    }
}
