package dev.burin.io.internal.material;

/** Packs colours that files give as fractions. */
public final class FileColors {
    /** The colour of whatever the file leaves without one. */
    public static final int NONE = 0;

    private FileColors() {}

    /** Never returns {@link #NONE}. Values outside 0 to 1 are clamped. */
    public static int of(double red, double green, double blue, double alpha) {
        int argb = (level(alpha) << 24) | (level(red) << 16) | (level(green) << 8) | level(blue);
        return argb == NONE ? 1 : argb;
    }

    /** Returns a value held to 0 to 1, and 0 for NaN. */
    public static double clamp(double fraction) {
        return fraction > 0 ? Math.min(1, fraction) : 0;
    }

    private static int level(double fraction) {
        return (int) (255 * clamp(fraction) + 0.5);
    }
}
