package dev.burin.printing.internal;

import dev.burin.io.internal.Diagnostics;
import dev.burin.printing.device.java2d.Java2dDevice;
import dev.burin.printing.page.internal.pagination.PageSet;
import dev.burin.task.TaskContext;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.print.PageFormat;
import java.awt.print.Pageable;
import java.awt.print.Printable;
import java.awt.print.PrinterException;
import java.awt.print.PrinterGraphics;
import java.io.IOException;
import java.util.Objects;

/** Pages for a printer, each on the paper that it was laid out for. */
public final class PrintedPages implements Pageable, Printable {
    private final PageSet pageSet;
    private final TaskContext context;

    public PrintedPages(PageSet pageSet, TaskContext context) {
        this.pageSet = pageSet;
        this.context = context;
    }

    @Override
    public int getNumberOfPages() {
        return pageSet.pages().size();
    }

    @Override
    public PageFormat getPageFormat(int page) {
        return PageFormats.of(pageSet.pages().get(page).medium());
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
            pageSet.pages().get(page).draw(new Java2dDevice((Graphics2D) graphics), pageSet.stageOf(page, context));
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
