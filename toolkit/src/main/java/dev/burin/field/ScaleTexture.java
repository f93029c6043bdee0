package dev.burin.field;

import dev.burin.image.RasterImage;
import dev.burin.scene.Texture;
import java.util.Arrays;

/**
 * A scale as a texture. The top row has the colour for values below the range, then the range, then the colour for
 * those above; the bottom row has that for NaN. Immutable.
 */
final class ScaleTexture {
    private static final float VALUE_ROW = 0.75f;
    private static final float NAN_ROW = 0.25f;
    // Bands are many texels wide, so that they stay nearly crisp in a program that filters an exported texture.
    private static final int MIN_TEXELS = 1024;
    // A share of the range, well above a float's rounding. Values move by it away from the edge that they may lie on,
    // or a face at exactly that value would be speckled with two colours.
    private static final double NUDGE = 1e-5;
    // So many ranges out, a value stands for any that is further, infinite ones too.
    private static final double FAR = 1e6;

    final Texture texture;
    private final double min;
    private final double span;
    private final double texel;

    ScaleTexture(ColorScale scale) {
        int bands = Math.max(1, scale.bands());
        int inside = (MIN_TEXELS + bands - 1) / bands * bands;
        int width = inside + 2;
        var pixels = new int[2 * width];
        Arrays.fill(pixels, scale.nanColor().getRGB());
        pixels[0] = scale.colorOf(Double.NEGATIVE_INFINITY).getRGB();
        pixels[width - 1] = scale.colorOf(Double.POSITIVE_INFINITY).getRGB();
        for (int i = 0; i < inside; i++) {
            pixels[1 + i] = scale.colorAt((i + 0.5) / inside).getRGB();
        }
        texture = Texture.of(RasterImage.of(width, 2, pixels))
                .withRepeating(false)
                .withSmooth(false);
        min = scale.min();
        span = scale.max() - min;
        texel = 1.0 / width;
    }

    /** Returns a value's U, which is NaN if the value is. */
    float coordinateOf(double value) {
        double fraction = (value - min) / span;
        if (fraction >= 0 && fraction < 1 - 2 * NUDGE) {
            fraction += NUDGE;
        } else if (fraction >= 0 && fraction <= 1) {
            fraction = 1 - NUDGE;
        } else {
            fraction = Math.max(-FAR, Math.min(FAR, fraction + Math.copySign(NUDGE, fraction)));
        }
        return (float) (texel + fraction * (1 - 2 * texel));
    }

    /** Writes U and V for a triangle's corners. A NaN at one of them holds for all. */
    static void put(float[] uvs, int triangle, float a, float b, float c) {
        boolean known = !Float.isNaN(a + b + c);
        float row = known ? VALUE_ROW : NAN_ROW;
        int at = 6 * triangle;
        uvs[at] = known ? a : 0;
        uvs[at + 1] = row;
        uvs[at + 2] = known ? b : 0;
        uvs[at + 3] = row;
        uvs[at + 4] = known ? c : 0;
        uvs[at + 5] = row;
    }
}
