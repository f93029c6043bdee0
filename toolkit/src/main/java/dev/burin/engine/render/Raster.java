package dev.burin.engine.render;

import dev.burin.geometry.internal.check.Require;

/**
 * The pixels that a frame is drawn into, and what is drawn. The frame is stretched to fill them.
 *
 * @param surfacesOnly whether edges, curves, text and borders are left out, for hardcopy's first pass
 * @param markers whether markers are drawn. That pass draws those that are too many to be vectors.
 */
public record Raster(
        int width, int height, boolean antialiased, boolean silhouettes, boolean surfacesOnly, boolean markers) {
    public Raster {
        Require.that(width > 0 && height > 0, "a picture's width and height must be at least 1 pixel");
    }

    public Raster(int width, int height, boolean antialiased, boolean silhouettes, boolean surfacesOnly) {
        this(width, height, antialiased, silhouettes, surfacesOnly, !surfacesOnly);
    }

    public Raster withMarkers(boolean drawn) {
        return new Raster(width, height, antialiased, silhouettes, surfacesOnly, drawn);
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
