package dev.burin.image.internal;

/** Sums on {@code 0xAARRGGBB} colours, two channels at a time. */
public final class Argb {
    public static final int OPAQUE = 0xFF000000;

    private static final int PAIR = 0x00FF00FF;

    private Argb() {}

    /** Returns the colour that is {@code weight} 256ths of the way from one to the other. */
    public static int mix(int from, int to, int weight) {
        int low = (from & PAIR) * (256 - weight) + (to & PAIR) * weight + 0x00800080;
        int high = ((from >>> 8) & PAIR) * (256 - weight) + ((to >>> 8) & PAIR) * weight + 0x00800080;
        return ((low >>> 8) & PAIR) | (high & ~PAIR);
    }

    /** Lays a colour over an opaque or premultiplied one, by its own alpha times a coverage from 0 to 1. */
    public static int over(int below, int color, float coverage) {
        return mix(below, color | OPAQUE, (int) (coverage * (color >>> 24) * (256f / 255) + 0.5f));
    }

    /** Returns a colour with its channels multiplied by its alpha, in which form colours blend without dark fringes. */
    public static int premultiplied(int color) {
        return multiply(color, OPAQUE | (color >>> 24) * 0x010101);
    }

    /** Undoes that. What is wholly transparent comes out white, for programs that ignore alpha. */
    public static int straight(int premultiplied) {
        int alpha = premultiplied >>> 24;
        if (alpha == 0 || alpha == 0xFF) {
            return alpha == 0 ? ~OPAQUE : premultiplied;
        }
        float gain = 255f / alpha;
        return withLevels(
                premultiplied,
                gain * ((premultiplied >> 16) & 0xFF),
                gain * ((premultiplied >> 8) & 0xFF),
                gain * (premultiplied & 0xFF));
    }

    /** Lays one premultiplied colour over another. */
    public static int composite(int below, int above) {
        return above + multiply(below, (~above >>> 24) * 0x01010101);
    }

    /** Returns a colour as it looks on white. */
    public static int onWhite(int color) {
        return composite(-1, premultiplied(color));
    }

    public static int average(int a, int b, int c, int d) {
        int low = (a & PAIR) + (b & PAIR) + (c & PAIR) + (d & PAIR) + 0x00020002;
        int high = ((a >>> 8) & PAIR) + ((b >>> 8) & PAIR) + ((c >>> 8) & PAIR) + ((d >>> 8) & PAIR) + 0x00020002;
        return ((low >>> 2) & PAIR) | ((high << 6) & ~PAIR);
    }

    /** Multiplies channel by channel. */
    public static int multiply(int one, int other) {
        int product = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            product |= ((((one >>> shift) & 0xFF) * ((other >>> shift) & 0xFF) + 127) / 255) << shift;
        }
        return product;
    }

    /** Returns a colour with the alpha of another, and channels that are rounded to their {@link #level}. */
    public static int withLevels(int argb, float red, float green, float blue) {
        return (argb & OPAQUE) | (level(red) << 16) | (level(green) << 8) | level(blue);
    }

    /** Rounds a channel's value to a whole number from 0 to 255. */
    public static int level(float value) {
        return Math.max(0, Math.min(255, (int) (value + 0.5f)));
    }
}
