package dev.burin.printing.internal;

import dev.burin.printing.page.internal.Medium;
import dev.burin.printing.page.internal.layout.PageSource;
import dev.burin.printing.page.internal.pagination.PageSet;
import dev.burin.task.TaskContext;
import java.awt.Graphics;
import java.awt.geom.Rectangle2D;
import java.awt.print.PageFormat;
import java.awt.print.Printable;
import java.awt.print.PrinterException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays its pages out on whatever paper it is given, once for each paper. Thread-safe. */
public final class AdaptivePrintable implements Printable {
    private final List<PageSource> requests;
    private @Nullable Medium medium;
    private @Nullable PageSet pageSet;

    public AdaptivePrintable(List<PageSource> requests) {
        this.requests = requests;
    }

    @Override
    public int print(Graphics graphics, PageFormat format, int page) throws PrinterException {
        var reach = new Rectangle2D.Double(
                format.getImageableX(),
                format.getImageableY(),
                format.getImageableWidth(),
                format.getImageableHeight());
        var given = new Medium(format.getWidth(), format.getHeight(), reach);
        try {
            return new PrintedPages(pagesFor(given), TaskContext.unattended()).print(graphics, format, page);
        } catch (IllegalArgumentException noRoom) {
            throw PrintedPages.failure(noRoom);
        }
    }

    private synchronized PageSet pagesFor(Medium given) {
        if (pageSet == null || !given.equals(medium)) {
            pageSet = PageSet.of(requests, (paper, orientation) -> given);
            medium = given;
        }
        return pageSet;
    }
}
