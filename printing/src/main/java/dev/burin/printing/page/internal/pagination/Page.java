package dev.burin.printing.page.internal.pagination;

import dev.burin.engine.render.Pixels;
import dev.burin.geometry.internal.check.Require;
import dev.burin.image.internal.PixelRows;
import dev.burin.printing.device.Clip;
import dev.burin.printing.device.Device;
import dev.burin.printing.device.PageLayer;
import dev.burin.printing.device.java2d.Java2dDevice;
import dev.burin.printing.page.internal.Medium;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.page.internal.Rectangles;
import dev.burin.printing.page.internal.VectorGroup;
import dev.burin.printing.page.internal.pass.PageContent;
import dev.burin.scene.Background;
import dev.burin.task.TaskContext;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;

/** One piece of paper: a window on some content, moved to its place, and marks of the paper's own. Thread-safe. */
public record Page(Medium medium, PageContent content, Rectangle2D window, double dx, double dy, VectorGroup own) {

    public static Page whole(PageContent content) {
        Medium medium = content.layout.medium();
        var noMarks = new VectorGroup(PageLayer.SHEET, Clip.of(medium.imageable()));
        return new Page(medium, content, medium.imageable(), 0, 0, noMarks);
    }

    /** Returns the resolution that was asked for, or a lower one at which the page has only so many pixels. */
    public double dpiWithin(double maxPixels) {
        return Math.min(imageDpi(), PaperUnits.INCH * Math.sqrt(maxPixels / (medium.width() * medium.height())));
    }

    public void draw(Device device, TaskContext context) throws IOException {
        draw(device, imageDpi(), context);
    }

    /** Draws the page with its shading at another resolution. */
    public void draw(Device device, double dpi, TaskContext context) throws IOException {
        drawPart(device, medium.imageable(), dpi, context);
        context.report(1);
    }

    public double imageDpi() {
        return content.settings.imageDpi;
    }

    /** Returns the whole paper as pixels that are drawn when they are read. A clear page has alpha. */
    public PixelRows toRows(double dpi, TaskContext context) {
        return toRows(dpi, !content.isClear(), context);
    }

    private PixelRows toRows(double dpi, boolean opaque, TaskContext context) {
        double factor = dpi / PaperUnits.INCH;
        int width = (int) Math.max(1, Math.round(medium.width() * factor));
        int height = (int) Math.max(1, Math.round(medium.height() * factor));
        return new PixelRows(width, height, opaque, (top, rows, pixels) -> {
            Arrays.fill(pixels, 0, rows * width, (opaque ? Color.WHITE : Background.TRANSPARENT.top()).getRGB());
            Graphics2D graphics = (opaque
                            ? Pixels.wrap(pixels, width, rows)
                            : Pixels.wrapWithAlpha(pixels, width, rows, false))
                    .createGraphics();
            graphics.translate(0, -top);
            graphics.scale(factor, factor);
            double shadingDpi = Math.min(dpi, imageDpi());
            Rectangle2D band = Rectangles.scaled(new Rectangle(0, top, width, rows), 1 / factor);
            // Smoothing reads the shading's pixels just beyond the band.
            Rectangle2D part = Rectangles.grown(band, 2 * PaperUnits.INCH / shadingDpi);
            try {
                drawPart(
                        new Java2dDevice(graphics, false, opaque ? Device.Backing.WHITE : Device.Backing.EITHER),
                        part,
                        shadingDpi,
                        context);
            } catch (IOException tooLarge) {
                throw new UncheckedIOException(tooLarge.getMessage(), tooLarge);
            }
            graphics.dispose();
            for (int i = 0; opaque && i < rows * width; i++) {
                pixels[i] |= 0xFF000000;
            }
        });
    }

    /** Returns the whole paper as an opaque image. */
    public BufferedImage toImage(double dpi, TaskContext context) {
        PixelRows rows = toRows(dpi, true, context);
        long count = (long) rows.width() * rows.height();
        Require.that(count < Integer.MAX_VALUE - 8, "the page is too large to hold as an image at this dpi");
        var image = new BufferedImage(rows.width(), rows.height(), BufferedImage.TYPE_INT_RGB);
        rows.source().read(0, rows.height(), ((DataBufferInt) image.getRaster().getDataBuffer()).getData());
        return image;
    }

    private void drawPart(Device device, Rectangle2D part, double dpi, TaskContext context) throws IOException {
        if (content.isClear()) {
            device.beginClearPage(medium.width(), medium.height());
        } else {
            device.beginPage(medium.width(), medium.height());
        }
        content.draw(device, window.createIntersection(Rectangles.moved(part, -dx, -dy)), dx, dy, dpi, context);
        own.draw(device, part, 0, 0, context);
        device.endPage();
    }
}
