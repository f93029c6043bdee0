package dev.burin.engine.software;

import dev.burin.image.internal.Argb;
import java.io.Reader;
import java.util.Arrays;

/** Turns a tile's samples into pixels, shading each triangle once for each pixel that it shows in. Not thread-safe. */
final class SampleResolver {
    private static final float MIN_TRANSMITTED = 1f / 1024;

    private final TileBuffer tile;
    private final SurfaceShader shader;
    private final Fragments fragments;
    private final int[] sampleColors = new int[TileBuffer.SAMPLES];
    // One for each of a pixel's samples, since they lie in different rows.
    private final Fragments.Reader[] readers = new Fragments.Reader[TileBuffer.SAMPLES];
    // For each id, the number of the pixel in which it was last shaded, above the colour that it had there.
    private long[] shaded = new long[0];
    private int pixelNumber;

    SampleResolver(TileBuffer tile, SurfaceShader shader, Fragments fragments) {
        this.tile = tile;
        this.shader = shader;
        this.fragments = fragments;
    }

    void resolve() {
        Arrays.setAll(readers, unused -> fragments.new Reader());
        shaded = shaded.length >= shader.nextId() ? shaded : new long[2 * shader.nextId()];
        for (int y = tile.top; y < tile.bottom; y++) {
            resolveRow(y);
        }
        shader.finish();
    }

    private void resolveRow(int y) {
        int[] pixels = tile.pixels();
        int sampleAtZero = tile.sampleIndex(0, y);
        int pixelAtZero = tile.pixelIndex(0, y);
        int x = tile.left;
        while (x < tile.right) {
            int id = tile.ids[sampleAtZero + x];
            int end = endOfRun(id, sampleAtZero + x, sampleAtZero + tile.right) - sampleAtZero;
            if (end == x) {
                pixels[pixelAtZero + x] = mixed(x, y, sampleAtZero + x, pixels[pixelAtZero + x]);
            } else if (id != TileBuffer.NOTHING) {
                shader.shadeRun(id, x, y, pixels, pixelAtZero + x, pixelAtZero + end);
            }
            x = Math.max(end, x + 1);
        }
    }

    /** Returns the first sample of the first pixel that does not show one triangle alone. */
    private int endOfRun(int id, int start, int rowEnd) {
        int[] ids = tile.ids;
        int step = tile.samples == 1 ? 0 : tile.stride;
        boolean anyTranslucent = !fragments.isEmpty();
        int at = start;
        while (at < rowEnd
                && ((ids[at] ^ id) | (ids[at + step] ^ id) | (ids[at + 2 * step] ^ id) | (ids[at + 3 * step] ^ id)) == 0
                && !(anyTranslucent && isBehindTranslucent(at))) {
            at++;
        }
        return at;
    }

    private boolean isBehindTranslucent(int firstSample) {
        boolean any = false;
        for (int i = 0; i < tile.samples; i++) {
            any |= readers[i].isCovered(firstSample + i * tile.stride);
        }
        return any;
    }

    private int mixed(int x, int y, int firstSample, int below) {
        pixelNumber++;
        for (int i = 0; i < tile.samples; i++) {
            int sample = firstSample + i * tile.stride;
            // The pixel's centre may be outside the triangle, but the sample is not.
            double sampleX = x + tile.sampleX(i);
            double sampleY = y + (i + 0.5) / tile.samples;
            int color = tile.ids[sample] == TileBuffer.NOTHING ? below : colorOf(tile.ids[sample], sampleX, sampleY);
            int layers = fragments.isEmpty() ? 0 : readers[i].read(sample, x);
            sampleColors[i] = layers == 0 ? color : blended(readers[i], layers, color, sampleX, sampleY);
        }
        return tile.samples == 1
                ? sampleColors[0]
                : Argb.average(sampleColors[0], sampleColors[1], sampleColors[2], sampleColors[3]);
    }

    /** Sums from the nearest layer until no more could show, in floats: rounding each would lose faint ones. */
    private int blended(Fragments.Reader reader, int layers, int below, double x, double y) {
        float red = 0;
        float green = 0;
        float blue = 0;
        float transmitted = 1;
        for (int layer = 0; layer <= layers && transmitted > MIN_TRANSMITTED; layer++) {
            int color = layer < layers ? colorOf(reader.id(layer), x, y) : below | Argb.OPAQUE;
            float weight = transmitted * (color >>> 24) * (1f / 255);
            red += weight * ((color >> 16) & 0xFF);
            green += weight * ((color >> 8) & 0xFF);
            blue += weight * (color & 0xFF);
            transmitted -= weight;
        }
        return Argb.withLevels(Argb.OPAQUE, red, green, blue);
    }

    private int colorOf(int id, double x, double y) {
        if ((int) (shaded[id] >>> 32) != pixelNumber) {
            shaded[id] = ((long) pixelNumber << 32) | Integer.toUnsignedLong(shader.colorAt(id, x, y));
        }
        return (int) shaded[id];
    }
}
