package dev.burin.printing.internal;

import dev.burin.printing.page.Orientation;
import dev.burin.printing.page.Paper;
import dev.burin.printing.page.internal.Medium;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.page.internal.Rectangles;
import dev.burin.printing.page.internal.pagination.PageSet;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.print.PrintService;
import javax.print.attribute.Attribute;
import javax.print.attribute.HashPrintRequestAttributeSet;
import javax.print.attribute.standard.Media;
import javax.print.attribute.standard.MediaPrintableArea;
import javax.print.attribute.standard.MediaSize;
import javax.print.attribute.standard.MediaSizeName;
import org.jspecify.annotations.Nullable;

/** What paper a printer has, and how much of it the printer can reach. */
public record PrinterPaper(PrintService printer) implements PageSet.MediaSource {
    private static final double SAME_SIZE_MM = 1.5;

    /** Returns the printer's own name for a size of paper. */
    public Optional<MediaSizeName> mediaFor(Paper paper) {
        return sizes().stream()
                .filter(size -> spare(size, paper).allMatch(side -> Math.abs(side) < SAME_SIZE_MM))
                .map(MediaSize::getMediaSizeName)
                .findFirst();
    }

    /** Tells whether the printer lists no size at all, or one that is as large as the paper. */
    boolean canHold(Paper paper) {
        List<MediaSize> sizes = sizes();
        return sizes.isEmpty()
                || sizes.stream().anyMatch(size -> spare(size, paper).allMatch(side -> side > -SAME_SIZE_MM));
    }

    private List<MediaSize> sizes() {
        Media[] all = printer.getSupportedAttributeValues(Media.class, null, null) instanceof Media[] listed
                ? listed
                : new Media[0];
        return Stream.of(all).flatMap(media -> sizeOf(media).stream()).toList();
    }

    /** Returns the size that a printer's medium stands for, unless it is a tray or the like. */
    public static Optional<MediaSize> sizeOf(@Nullable Attribute media) {
        return media instanceof MediaSizeName name
                ? Optional.ofNullable(MediaSize.getMediaSizeForName(name))
                : Optional.empty();
    }

    @Override
    public Medium mediumFor(Paper paper, Orientation orientation) {
        Medium upright = Medium.of(paper, Orientation.PORTRAIT);
        Rectangle2D reach = mediaFor(paper).flatMap(this::reachOf).orElse(upright.imageable());
        // Opposite margins are both made the wider. That keeps a drawing centred, holds whichever way the sheet is
        // turned, and mends the far margins, which some JDKs give as zero.
        double side = Math.max(reach.getX(), upright.width() - reach.getMaxX());
        double end = Math.max(reach.getY(), upright.height() - reach.getMaxY());
        Medium whole = Medium.of(paper, orientation);
        double x = orientation == Orientation.PORTRAIT ? side : end;
        double y = orientation == Orientation.PORTRAIT ? end : side;
        return new Medium(
                whole.width(),
                whole.height(),
                new Rectangle2D.Double(x, y, whole.width() - 2 * x, whole.height() - 2 * y));
    }

    private Optional<Rectangle2D> reachOf(MediaSizeName media) {
        Object found = printer.getSupportedAttributeValues(
                MediaPrintableArea.class, null, new HashPrintRequestAttributeSet(media));
        if (found instanceof MediaPrintableArea[] areas && areas.length > 0 && areas[0] != null) {
            float[] inches = areas[0].getPrintableArea(MediaPrintableArea.INCH);
            var reach = new Rectangle2D.Double(inches[0], inches[1], inches[2], inches[3]);
            return Optional.of(Rectangles.scaled(reach, PaperUnits.INCH));
        }
        return Optional.empty();
    }

    /** Returns by how many millimetres a size is wider and longer than some paper. */
    private static DoubleStream spare(MediaSize size, Paper paper) {
        return DoubleStream.of(
                size.getX(MediaSize.MM) - paper.width(Orientation.PORTRAIT),
                size.getY(MediaSize.MM) - paper.height(Orientation.PORTRAIT));
    }
}
