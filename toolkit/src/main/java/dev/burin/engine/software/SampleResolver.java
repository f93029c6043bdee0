package dev.burin.engine.software;

import dev.burin.engine.render.Argb;
import dev.burin.geometry.internal.collect.IntList;

/** Turns a tile's samples into pixels, shading each triangle once for each pixel that it shows in. Not thread-safe. */
final class SampleResolver {
    private final TileBuffer tile;
    private final SurfaceShader shader;
    private final Fragments fragments;
    private final int[] sampleColors = new int[TileBuffer.SAMPLES];
    // The triangles already shaded in the pixel in hand: an id and then its colour.
    private final IntList shaded = new IntList();

    SampleResolver(TileBuffer tile, SurfaceShader shader, Fragments fragments) {
        this.tile = tile;
        this.shader = shader;
        this.fragments = fragments;
    }

    void resolve() {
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
        boolean anyGlass = !fragments.isEmpty();
        int at = start;
        while (at < rowEnd
                && ((ids[at] ^ id) | (ids[at + step] ^ id) | (ids[at + 2 * step] ^ id) | (ids[at + 3 * step] ^ id)) == 0
                && !(anyGlass && isBehindGlass(at))) {
            at++;
        }
        return at;
    }

    private boolean isBehindGlass(int firstSample) {
        boolean any = false;
        for (int i = 0; i < tile.samples; i++) {
            any |= fragments.farthest(firstSample + i * tile.stride) != Fragments.END;
        }
        return any;
    }

    private int mixed(int x, int y, int firstSample, int below) {
        shaded.clear();
        for (int i = 0; i < tile.samples; i++) {
            int sample = firstSample + i * tile.stride;
            // The pixel's centre may be outside the triangle, but the sample is not.
            double sampleX = x + tile.sampleX(i);
            double sampleY = y + (i + 0.5) / tile.samples;
            int color = tile.ids[sample] == TileBuffer.NOTHING ? below : colorOf(tile.ids[sample], sampleX, sampleY);
            for (int glass = fragments.farthest(sample); glass != Fragments.END; glass = fragments.nearer(glass)) {
                color = Argb.over(color, colorOf(fragments.id(glass), sampleX, sampleY), 1);
            }
            sampleColors[i] = color;
        }
        return tile.samples == 1
                ? sampleColors[0]
                : Argb.average(sampleColors[0], sampleColors[1], sampleColors[2], sampleColors[3]);
    }

    private int colorOf(int id, double x, double y) {
        for (int i = 0; i < shaded.size(); i += 2) {
            if (shaded.get(i) == id) {
                return shaded.get(i + 1);
            }
        }
        int color = shader.colorAt(id, x, y);
        shaded.add(id);
        shaded.add(color);
        return color;
    }
}
