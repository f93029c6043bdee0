package dev.burin.engine.render;

import dev.burin.image.RasterImage;
import dev.burin.image.internal.Argb;
import dev.burin.scene.Texture;
import dev.burin.scene.Texture.Wrap;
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
     * @param texture what gives the wraps, and whether to filter at all
     */
    public int sample(double u, double v, double detail, Texture texture) {
        Wrap wrapU = texture.wrapU();
        Wrap wrapV = texture.wrapV();
        if (!texture.isSmooth()) {
            int column = Math.min(width - 1, (int) (fold(u, wrapU) * width));
            int row = Math.min(height - 1, (int) ((1 - fold(v, wrapV)) * height));
            return levels[0][row * width + column];
        }
        if (!(detail > 0)) {
            return sample(0, u, v, wrapU, wrapV);
        }
        int level = (int) Math.min(detail, levels.length - 1);
        int fine = sample(level, u, v, wrapU, wrapV);
        return level == levels.length - 1
                ? fine
                : Argb.mix(fine, sample(level + 1, u, v, wrapU, wrapV), (int) (256 * (detail - level) + 0.5));
    }

    private int sample(int level, double u, double v, Wrap wrapU, Wrap wrapV) {
        int columns = width(level);
        int rows = height(level);
        double x = fold(u, wrapU) * columns - 0.5;
        double y = (1 - fold(v, wrapV)) * rows - 0.5;
        int column = (int) Math.floor(x);
        int row = (int) Math.floor(y);
        int left = texel(column, columns, wrapU);
        int right = texel(column + 1, columns, wrapU);
        int upper = texel(row, rows, wrapV) * columns;
        int lower = texel(row + 1, rows, wrapV) * columns;
        int[] pixels = levels[level];
        int across = (int) (256 * (x - column) + 0.5);
        return Argb.mix(
                Argb.mix(pixels[upper + left], pixels[upper + right], across),
                Argb.mix(pixels[lower + left], pixels[lower + right], across),
                (int) (256 * (y - row) + 0.5));
    }

    /** Returns the coordinate from 0 to 1 that shows at any other. */
    private static double fold(double coordinate, Wrap wrap) {
        return switch (wrap) {
            case REPEAT -> coordinate - Math.floor(coordinate);
            case MIRROR -> Math.abs(coordinate - 2 * Math.rint(coordinate / 2));
            case CLAMP -> Math.max(0, Math.min(1, coordinate));
        };
    }

    private static int texel(int index, int size, Wrap wrap) {
        if (index < 0) {
            return wrap == Wrap.REPEAT ? size - 1 : 0;
        }
        return index < size ? index : wrap == Wrap.REPEAT ? 0 : size - 1;
    }

    // Sampling the level above at each new centre averages four texels, and keeps odd sizes from drifting.
    private int[] halved(int level) {
        int columns = width(level);
        int rows = height(level);
        var pixels = new int[columns * rows];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                pixels[row * columns + column] =
                        sample(level - 1, (column + 0.5) / columns, 1 - (row + 0.5) / rows, Wrap.CLAMP, Wrap.CLAMP);
            }
        }
        return pixels;
    }
}
