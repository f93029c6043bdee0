package dev.burin.printing.internal;

import dev.burin.io.internal.Diagnostics;
import dev.burin.printing.device.Spool;
import dev.burin.printing.page.Paper;
import dev.burin.printing.page.internal.PrintingMessages;
import dev.burin.printing.page.internal.layout.PageSource;
import dev.burin.printing.page.internal.pagination.PageSet;
import dev.burin.task.TaskContext;
import java.awt.Graphics;
import java.awt.print.PageFormat;
import java.awt.print.Printable;
import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import javax.print.PrintService;
import javax.print.attribute.HashPrintRequestAttributeSet;
import javax.print.attribute.PrintRequestAttributeSet;
import javax.print.attribute.standard.MediaPrintableArea;
import javax.print.attribute.standard.OrientationRequested;
import javax.print.attribute.standard.PageRanges;
import org.jspecify.annotations.Nullable;

/** One print job, which either reaches the printer whole or not at all. */
public final class PrintRun implements Printable {
    // The JDK's jobs that are dropped when cancelled. The one for macOS spools the pages that it has by then.
    private static final Set<String> REVOCABLE = Set.of("sun.print.PSPrinterJob", "sun.awt.windows.WPrinterJob");

    private final PrinterJob job;
    private final PrintedPages pages;
    private @Nullable PrinterException failure;

    private PrintRun(PrinterJob job, PrintedPages pages) {
        this.job = job;
        this.pages = pages;
    }

    /** Lays the requests out for the job's printer, prints them, and returns the warnings. */
    public static List<String> print(
            List<PageSource> requests, PrinterJob job, PrintRequestAttributeSet asked, TaskContext context)
            throws PrinterException {
        PrintService printer = job.getPrintService();
        if (printer == null) {
            throw new PrinterException(PrintingMessages.get("error.noPrinter"));
        }
        var media = new PrinterPaper(printer);
        List<Paper> papers = requests.stream()
                .map(request -> Objects.requireNonNullElse(request.settings().tilePaper, request.settings().paper))
                .toList();
        for (Paper paper : papers) {
            if (!media.canHold(paper)) {
                throw new PrinterException(PrintingMessages.get("error.paperTooLarge", printer.getName(), paper));
            }
        }
        PageSet pageSet = PageSet.of(requests, media, context.stage(0, 0));
        var attributes = new HashPrintRequestAttributeSet(asked);
        // Each page states these itself, and a print system that was told as well would turn it twice.
        attributes.remove(OrientationRequested.class);
        attributes.remove(MediaPrintableArea.class);
        media.mediaFor(papers.get(0)).ifPresent(attributes::add);
        job.setJobName(pageSet.title().isBlank() ? "Burin" : Diagnostics.oneLine(pageSet.title()));
        new PrintRun(job, new PrintedPages(pageSet, context)).run(attributes);
        return pageSet.warnings();
    }

    private void run(PrintRequestAttributeSet attributes) throws PrinterException {
        var all = new java.awt.print.Book();
        for (int page = 0; page < pages.getNumberOfPages(); page++) {
            all.append(this, pages.getPageFormat(page));
        }
        job.setPageable(all);
        try (FileChannel spool = REVOCABLE.contains(job.getClass().getName()) ? null : Spool.open()) {
            if (spool != null) {
                var ranges = (PageRanges) attributes.get(PageRanges.class);
                pages.record(page -> ranges == null || ranges.contains(page + 1), spool);
            }
            job.print(attributes);
        } catch (PrinterException stopped) {
            failure = Objects.requireNonNullElse(failure, stopped);
        } catch (IOException | RuntimeException | OutOfMemoryError cause) {
            failure = PrintedPages.failure(cause);
        }
        if (failure != null && failure.getCause() instanceof CancellationException cancelled) {
            throw cancelled;
        }
        if (failure != null) {
            throw failure;
        }
    }

    // The JDK spools what it has if this throws, but drops a job that it finds cancelled after a page.
    @Override
    public int print(Graphics graphics, PageFormat format, int page) {
        try {
            return failure == null ? pages.print(graphics, format, page) : PAGE_EXISTS;
        } catch (PrinterException stopped) {
            failure = stopped;
            job.cancel();
            return PAGE_EXISTS;
        }
    }
}
