package dev.burin.printing.internal;

import dev.burin.printing.page.internal.Book;
import dev.burin.printing.page.internal.Medium;
import dev.burin.printing.page.internal.Subject;
import dev.burin.task.TaskContext;
import java.awt.Graphics;
import java.awt.print.PageFormat;
import java.awt.print.Printable;
import java.awt.print.PrinterException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays its pages out on whatever paper it is given, once for each paper. Thread-safe. */
public final class AdaptivePrintable implements Printable {
    private final List<Subject> subjects;
    private @Nullable Medium medium;
    private @Nullable Book book;

    public AdaptivePrintable(List<Subject> subjects) {
        this.subjects = subjects;
    }

    @Override
    public int print(Graphics graphics, PageFormat format, int page) throws PrinterException {
        try {
            return new BookPageable(bookFor(PageFormats.mediumOf(format)), TaskContext.unattended())
                    .print(graphics, format, page);
        } catch (IllegalArgumentException noRoom) {
            throw BookPageable.failure(noRoom);
        }
    }

    private synchronized Book bookFor(Medium given) {
        if (book == null || !given.equals(medium)) {
            book = Book.of(subjects, (paper, orientation) -> given);
            medium = given;
        }
        return book;
    }
}
