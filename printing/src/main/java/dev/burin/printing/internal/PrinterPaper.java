package dev.burin.printing.internal;

import dev.burin.printing.page.Orientation;
import dev.burin.printing.page.Paper;
import dev.burin.printing.page.internal.Medium;
import dev.burin.printing.page.internal.Units;
import dev.burin.printing.page.internal.pagination.PageSet;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.print.PrintService;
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
        return printer.getSupportedAttributeValues(Media.class, null, null) instanceof Media[] all
                ? Stream.of(all)
                        .flatMap(media -> media instanceof MediaSizeName name ? Stream.of(name) : Stream.empty())
                        .filter(name -> isSize(MediaSize.getMediaSizeForName(name), paper))
                        .findFirst()
                : Optional.empty();
    }

    /** Tells whether the printer lists no size at all, or one that is as large as the paper. */
    boolean canHold(Paper paper) {
        List<MediaSize> sizes = new ArrayList<>();
        if (printer.getSupportedAttributeValues(Media.class, null, null) instanceof Media[] all) {
            for (Media media : all) {
                if (media instanceof MediaSizeName name && MediaSize.getMediaSizeForName(name) != null) {
                    sizes.add(MediaSize.getMediaSizeForName(name));
                }
            }
        }
        return sizes.isEmpty()
                || sizes.stream()
                        .anyMatch(size -> size.getX(MediaSize.MM) + SAME_SIZE_MM > paper.width(Orientation.PORTRAIT)
                                && size.getY(MediaSize.MM) + SAME_SIZE_MM > paper.height(Orientation.PORTRAIT));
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
            return Optional.of(new Rectangle2D.Double(
                    inches[0] * Units.INCH, inches[1] * Units.INCH, inches[2] * Units.INCH, inches[3] * Units.INCH));
        }
        return Optional.empty();
    }

    private static boolean isSize(@Nullable MediaSize size, Paper paper) {
        return size != null
                && Math.abs(size.getX(MediaSize.MM) - paper.width(Orientation.PORTRAIT)) < SAME_SIZE_MM
                && Math.abs(size.getY(MediaSize.MM) - paper.height(Orientation.PORTRAIT)) < SAME_SIZE_MM;
    }
}
