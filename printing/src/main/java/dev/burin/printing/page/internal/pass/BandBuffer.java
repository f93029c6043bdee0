package dev.burin.printing.page.internal.pass;

import dev.burin.engine.render.Raster;
import dev.burin.image.internal.PixelRows;
import java.io.IOException;

/** Renders in bands of a stated height, whatever a device asks for at a time. Not thread-safe. */
final class BandBuffer implements PixelRows.Source {
    private final PixelRows.Source renderer;
    private final Raster raster;
    private final int bandRows;
    private int[] band = {};
    private int heldFrom;
    private int heldTo;

    BandBuffer(PixelRows.Source renderer, Raster raster, int wantedRows) throws IOException {
        this.renderer = renderer;
        this.raster = raster;
        bandRows = Math.min(wantedRows, raster.height());
        long pixels = (long) bandRows * raster.width();
        if (pixels > Integer.MAX_VALUE - 8
                || Integer.BYTES * pixels > Runtime.getRuntime().maxMemory()) {
            throw new IOException("not enough memory to hold " + raster.width() + " x " + bandRows + " pixels ("
                    + ((Integer.BYTES * pixels) >> 20) + " MB) at once; use bands, or a lower resolution");
        }
    }

    @Override
    public void read(int top, int rows, int[] pixels) {
        int width = raster.width();
        // A device that asks for whole bands holds them itself.
        if (band.length == 0 && rows == Math.min(bandRows, raster.height() - top)) {
            renderer.read(top, rows, pixels);
            return;
        }
        band = band.length == 0 ? new int[bandRows * width] : band;
        for (int row = top; row < top + rows; row++) {
            if (row < heldFrom || row >= heldTo) {
                heldFrom = row;
                heldTo = Math.min(raster.height(), row + bandRows);
                renderer.read(heldFrom, heldTo - heldFrom, band);
            }
            System.arraycopy(band, (row - heldFrom) * width, pixels, (row - top) * width, width);
        }
    }
}
