package dev.burin.printing.device;

import dev.burin.image.internal.PixelRows;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/**
 * Some rows of an image and where they go, for devices that cannot stream a single image. Each band's last rows lie
 * beneath the next, since viewers show a seam between images that only abut.
 */
public record ImageBand(int top, int rows, Rectangle2D area) {
    private static final int MAX_OVERLAP = 4;
    private static final int ROWS_PER_OVERLAP = 16;

    /** Cuts an image that fills an area into bands of so many rows; the last may have fewer. */
    public static List<ImageBand> of(PixelRows image, Rectangle2D area, int bandRows) {
        // What lets the band beneath show through would be laid on twice.
        int overlap = !image.opaque() ? 0 : Math.min(MAX_OVERLAP, bandRows / ROWS_PER_OVERLAP);
        double rowHeight = area.getHeight() / image.height();
        List<ImageBand> bands = new ArrayList<>();
        for (int top = 0, end = 0; end < image.height(); top = end - overlap) {
            int rows = Math.min(bandRows, image.height() - top);
            end = top + rows;
            var part = new Rectangle2D.Double(
                    area.getX(), area.getY() + top * rowHeight, area.getWidth(), rows * rowHeight);
            bands.add(new ImageBand(top, rows, part));
        }
        return bands;
    }

    /** Returns how many rows hold about so many pixels, but enough for the full overlap. */
    public static int rowsFor(PixelRows image, int pixels) {
        return Math.max(MAX_OVERLAP * ROWS_PER_OVERLAP, pixels / image.width());
    }
}
