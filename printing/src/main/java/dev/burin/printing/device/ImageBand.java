package dev.burin.printing.device;

import dev.burin.image.internal.PixelRows;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/**
 * Some rows of an image and where they go, for devices that cannot stream a single image. Each strip runs on beneath
 * the next, since viewers show a seam between images that only abut.
 */
public record ImageBand(int top, int rows, Rectangle2D area) {
    private static final int OVERLAP = 4;

    /** Cuts an image that fills an area into strips of about so many pixels. */
    public static List<ImageBand> of(PixelRows image, Rectangle2D area, int pixels) {
        int step = Math.max(4 * OVERLAP, pixels / image.width());
        double rowHeight = area.getHeight() / image.height();
        List<ImageBand> strips = new ArrayList<>();
        for (int top = 0; top < image.height(); top += step) {
            int rows = Math.min(step + OVERLAP, image.height() - top);
            var part = new Rectangle2D.Double(
                    area.getX(), area.getY() + top * rowHeight, area.getWidth(), rows * rowHeight);
            strips.add(new ImageBand(top, rows, part));
        }
        return strips;
    }
}
