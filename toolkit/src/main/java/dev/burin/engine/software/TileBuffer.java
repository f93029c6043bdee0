package dev.burin.engine.software;

import dev.burin.engine.cull.DepthMap;
import dev.burin.engine.render.PixelRect;
import dev.burin.engine.render.Raster;
import java.util.Arrays;

/** The nearness and the triangle at each sample of the tile being drawn. Not thread-safe. */
final class TileBuffer extends DepthMap {
    static final int SAMPLES = 4;
    /** The id at a sample where no triangle shows. */
    static final int NOTHING = 0;

    // Where each row's sample lies across its pixel: the rotated grid that GPUs use.
    private static final double[] SAMPLE_X = {0.375, 0.875, 0.125, 0.625};
    // Summing the tile up costs as much as drawing a hundred small triangles, or a few thousand samples of large ones.
    private static final int SAMPLES_PER_SUMMARY = 24_000;
    private static final int SAMPLES_PER_TRIANGLE = 16;

    final int[] ids;
    private int[] pixels = new int[0];
    private int pixelOffset;
    private final int rasterWidth;
    private int workSinceSummary;

    TileBuffer(Raster raster, int width, int height) {
        super(width, height, raster.antialiased() ? SAMPLES : 1);
        rasterWidth = raster.width();
        ids = new int[nearness.length];
    }

    void begin(PixelRect area, int[] band, int bandTop) {
        clear(area);
        pixels = band;
        pixelOffset = bandTop;
        workSinceSummary = 0;
        Arrays.fill(ids, 0, stride, NOTHING);
        repeatFirstRow(ids);
    }

    void noteWork(int triangles, int samplesDrawn) {
        workSinceSummary += SAMPLES_PER_TRIANGLE * triangles + samplesDrawn;
        if (workSinceSummary >= SAMPLES_PER_SUMMARY) {
            workSinceSummary = 0;
            summarise();
        }
    }

    /** Returns the band's pixels, which the tile draws straight into. */
    int[] pixels() {
        return pixels;
    }

    int pixelIndex(int x, int y) {
        return (y - pixelOffset) * rasterWidth + x;
    }

    /** Returns the index of a pixel's first sample. The others follow at intervals of {@link #stride}. */
    int sampleIndex(int x, int y) {
        return (y - top) * samples * stride + x - left;
    }

    /** Returns where the samples of a row lie across their pixels. Rows count from the top of the raster. */
    double sampleX(int row) {
        return samples == 1 ? 0.5 : SAMPLE_X[row & (SAMPLES - 1)];
    }

    /** Returns the fraction of a pixel's samples at which something this near would show. */
    float showing(int sample, float near) {
        if (samples == 1) {
            return near >= nearness[sample] ? 1 : 0;
        }
        int count = 0;
        for (int i = 0; i < SAMPLES; i++) {
            count += near >= nearness[sample + i * stride] ? 1 : 0;
        }
        return count * (1f / SAMPLES);
    }

    /** Makes a whole pixel hide whatever is further. */
    void occupy(int sample, float near) {
        for (int i = 0; i < samples; i++) {
            nearness[sample + i * stride] = Math.max(near, nearness[sample + i * stride]);
        }
    }
}
