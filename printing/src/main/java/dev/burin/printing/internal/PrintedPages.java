package dev.burin.printing.internal;

import dev.burin.io.internal.Diagnostics;
import dev.burin.printing.device.Recording;
import dev.burin.printing.device.java2d.Java2dDevice;
import dev.burin.printing.page.internal.Medium;
import dev.burin.printing.page.internal.pagination.PageSet;
import dev.burin.task.TaskContext;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.print.PageFormat;
import java.awt.print.Pageable;
import java.awt.print.Printable;
import java.awt.print.PrinterException;
import java.awt.print.PrinterGraphics;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;

/** Pages for a printer, each on the paper that it was laid out for. */
public final class PrintedPages implements Pageable, Printable {
    private final PageSet pageSet;
    private final TaskContext context;
    private final Map<Integer, Recording> recordings = new HashMap<>();

    public PrintedPages(PageSet pageSet, TaskContext context) {
        this.pageSet = pageSet;
        this.context = context;
    }

    /** Draws some pages now. Printing them then heeds no cancel, and does none of the work that could fail. */
    void record(IntPredicate wanted, FileChannel spool) throws IOException {
        for (int page = 0; page < getNumberOfPages(); page++) {
            if (wanted.test(page)) {
                var recording = new Recording(spool);
                pageSet.pages().get(page).draw(recording, pageSet.stageOf(page, context));
                recordings.put(page, recording);
            }
        }
    }

    @Override
    public int getNumberOfPages() {
        return pageSet.pages().size();
    }

    @Override
    public PageFormat getPageFormat(int page) {
        Medium medium = pageSet.pages().get(page).medium();
        // The JDK's paper always stands upright.
        var paper = new java.awt.print.Paper();
        var format = new PageFormat();
        Rectangle2D reach = medium.imageable();
        if (medium.width() > medium.height()) {
            paper.setSize(medium.height(), medium.width());
            paper.setImageableArea(reach.getY(), medium.width() - reach.getMaxX(), reach.getHeight(), reach.getWidth());
            format.setOrientation(PageFormat.LANDSCAPE);
        } else {
            paper.setSize(medium.width(), medium.height());
            paper.setImageableArea(reach.getX(), reach.getY(), reach.getWidth(), reach.getHeight());
        }
        format.setPaper(paper);
        return format;
    }

    @Override
    public Printable getPrintable(int page) {
        Objects.checkIndex(page, getNumberOfPages());
        return this;
    }

    @Override
    public int print(Graphics graphics, PageFormat format, int page) throws PrinterException {
        if (page < 0 || page >= getNumberOfPages()) {
            return NO_SUCH_PAGE;
        }
        try {
            var device = new Java2dDevice((Graphics2D) graphics, true);
            Recording recording = recordings.get(page);
            if (recording != null) {
                recording.sendTo(device);
            } else {
                pageSet.pages().get(page).draw(device, pageSet.stageOf(page, context));
            }
            return PAGE_EXISTS;
        } catch (IOException | RuntimeException | OutOfMemoryError cause) {
            // Unless its job is cancelled, the JDK sends the half-drawn page to the printer.
            if (graphics instanceof PrinterGraphics printer) {
                printer.getPrinterJob().cancel();
            }
            throw failure(cause);
        }
    }

    static PrinterException failure(Throwable cause) {
        var failure = new PrinterException(Diagnostics.causeOf(cause));
        failure.initCause(cause);
        return failure;
    }
}
