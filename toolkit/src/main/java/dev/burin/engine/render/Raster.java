package dev.burin.engine.render;

import dev.burin.geometry.internal.check.Require;

/**
 * The pixels that a frame is drawn into, and what is drawn. The frame is stretched to fill them.
 *
 * @param surfacesOnly whether edges, curves, markers, text and borders are left out, for hardcopy's first pass
 */
public record Raster(int width, int height, boolean antialiased, boolean silhouettes, boolean surfacesOnly) {
    public Raster {
        Require.that(width > 0 && height > 0, "a picture's width and height must be at least 1 pixel");
    }

    /** Returns the whole picture at its best. */
    public static Raster of(int width, int height) {
        return new Raster(width, height, true, true, false);
    }

    /** Returns the shading alone, at its best. */
    public static Raster ofSurfaces(int width, int height) {
        return new Raster(width, height, true, false, true);
    }
}
