package dev.burin.engine.render;

import dev.burin.image.RasterImage;
import dev.burin.task.internal.Derived;

/** An image at ever half the size, down to one pixel, with its rows from the top. Immutable. */
public final class MipMap {

    private final int width;
    private final int height;
    private final int[][] levels;

    private MipMap(RasterImage image) {
        width = image.width();
        height = image.height();
        levels = new int[32 - Integer.numberOfLeadingZeros(Math.max(width, height))][];
        levels[0] = new int[width * height];
        image.pixels().get(levels[0]);
        for (int level = 1; level < levels.length; level++) {
            levels[level] = halved(level);
        }
    }

    public static MipMap of(RasterImage image) {
        return Derived.of(image, MipMap.class, () -> new MipMap(image));
    }

    public int levelCount() {
        return levels.length;
    }

    public int width(int level) {
        return Math.max(1, width >> level);
    }

    public int height(int level) {
        return Math.max(1, height >> level);
    }

    public int[] pixels(int level) {
        return levels[level];
    }

    /**
     * Filters within and between levels, as GL does.
     *
     * @param detail the base 2 logarithm of how many texels a pixel spans
     */
    public int sample(double u, double v, double detail, boolean repeating) {
        if (!(detail > 0)) {
            return sample(0, u, v, repeating);
        }
        int level = (int) Math.min(detail, levels.length - 1);
        int fine = sample(level, u, v, repeating);
        return level == levels.length - 1
                ? fine
                : Argb.mix(fine, sample(level + 1, u, v, repeating), (int) (256 * (detail - level)));
    }

    private int sample(int level, double u, double v, boolean repeating) {
        int columns = width(level);
        int rows = height(level);
        double x = (repeating ? u - Math.floor(u) : Math.max(0, Math.min(1, u))) * columns - 0.5;
        double y = (1 - (repeating ? v - Math.floor(v) : Math.max(0, Math.min(1, v)))) * rows - 0.5;
        int column = (int) Math.floor(x);
        int row = (int) Math.floor(y);
        int left = wrap(column, columns, repeating);
        int right = wrap(column + 1, columns, repeating);
        int upper = wrap(row, rows, repeating) * columns;
        int lower = wrap(row + 1, rows, repeating) * columns;
        int[] pixels = levels[level];
        int across = (int) (256 * (x - column));
        return Argb.mix(
                Argb.mix(pixels[upper + left], pixels[upper + right], across),
                Argb.mix(pixels[lower + left], pixels[lower + right], across),
                (int) (256 * (y - row)));
    }

    private static int wrap(int index, int size, boolean repeating) {
        if (index < 0) {
            return repeating ? size - 1 : 0;
        }
        return index < size ? index : repeating ? 0 : size - 1;
    }

    // Sampling the level above at each new centre averages four texels, and keeps odd sizes from drifting.
    private int[] halved(int level) {
        int columns = width(level);
        int rows = height(level);
        var pixels = new int[columns * rows];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                pixels[row * columns + column] =
                        sample(level - 1, (column + 0.5) / columns, 1 - (row + 0.5) / rows, false);
            }
        }
        return pixels;
    }
}
