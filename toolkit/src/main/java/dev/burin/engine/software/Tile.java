package dev.burin.engine.software;

import dev.burin.engine.render.Projector;
import dev.burin.engine.render.Raster;
import dev.burin.engine.render.ScreenBox;
import java.util.Arrays;

/**
 * The nearness and the triangle at each sample of the tile being drawn. An antialiased pixel has four samples, one on
 * each of four rows, so that the buffers are simply four times as tall. Not thread-safe.
 */
final class Tile {
    static final int SAMPLES = 4;
    /** The id at a sample where no triangle shows. */
    static final int NOTHING = 0;

    // Where each row's sample lies across its pixel: the rotated grid that GPUs use.
    private static final double[] SAMPLE_X = {0.375, 0.875, 0.125, 0.625};
    private static final int BLOCK_BITS = 4;
    private static final int BLOCK = 1 << BLOCK_BITS;

    final int samples;
    final int stride;
    final float[] nearness;
    final int[] ids;
    int left;
    int top;
    int right;
    int bottom;
    // For each block, a nearness that none of its samples falls below. Samples only come nearer, so it stays true.
    private final float[] blockFloors;
    private int[] pixels = new int[0];
    private int pixelOffset;
    private final int rasterWidth;

    Tile(Raster raster, int width, int height) {
        samples = raster.antialiased() ? SAMPLES : 1;
        rasterWidth = raster.width();
        stride = width;
        nearness = new float[width * height * samples];
        ids = new int[nearness.length];
        blockFloors = new float[(width >> BLOCK_BITS) * (height >> BLOCK_BITS)];
    }

    void begin(Projector.Window area, int[] band, int bandTop) {
        left = area.left();
        top = area.top();
        right = area.right();
        bottom = area.bottom();
        pixels = band;
        pixelOffset = bandTop;
        Arrays.fill(nearness, 0, area.height() * samples * stride, Float.NEGATIVE_INFINITY);
        Arrays.fill(ids, 0, area.height() * samples * stride, NOTHING);
        Arrays.fill(blockFloors, Float.NEGATIVE_INFINITY);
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

    /** Tells whether anything in a box, grown by a margin and no nearer than {@code near}, might show. */
    boolean mayShow(ScreenBox box, double margin, float near) {
        if (!(box.right() + margin >= left
                && box.left() - margin < right
                && box.bottom() + margin >= top
                && box.top() - margin < bottom)) {
            return false;
        }
        int x0 = box.left() - margin > left ? (int) (box.left() - margin) - left : 0;
        int y0 = box.top() - margin > top ? (int) (box.top() - margin) - top : 0;
        int x1 = (box.right() + margin < right ? (int) (box.right() + margin) + 1 : right) - left;
        int y1 = (box.bottom() + margin < bottom ? (int) (box.bottom() + margin) + 1 : bottom) - top;
        for (int y = y0; y < y1; y = (y | (BLOCK - 1)) + 1) {
            for (int x = x0; x < x1; x = (x | (BLOCK - 1)) + 1) {
                int block = (y >> BLOCK_BITS) * (stride >> BLOCK_BITS) + (x >> BLOCK_BITS);
                if (blockFloors[block] <= near
                        && showsIn(
                                block,
                                x,
                                y,
                                Math.min(x1, (x | (BLOCK - 1)) + 1),
                                Math.min(y1, (y | (BLOCK - 1)) + 1),
                                near)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean showsIn(int block, int x0, int y0, int x1, int y1, float near) {
        float floor = Float.POSITIVE_INFINITY;
        for (int row = y0 * samples; row < y1 * samples; row++) {
            for (int at = row * stride + x0; at < row * stride + x1; at++) {
                if (nearness[at] < floor) {
                    floor = nearness[at];
                    if (floor <= near) {
                        return true;
                    }
                }
            }
        }
        boolean wholeBlock = ((x0 | y0) & (BLOCK - 1)) == 0
                && (x1 - x0 == BLOCK || x1 == right - left)
                && (y1 - y0 == BLOCK || y1 == bottom - top);
        if (wholeBlock) {
            blockFloors[block] = floor;
        }
        return false;
    }
}
