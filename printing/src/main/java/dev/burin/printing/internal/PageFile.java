package dev.burin.printing.internal;

import dev.burin.image.internal.ImageCodec;
import dev.burin.io.ExportFormat;
import dev.burin.io.ExportJob;
import dev.burin.io.internal.Diagnostics;
import dev.burin.io.internal.write.AtomicFile;
import dev.burin.printing.device.FileDevice;
import dev.burin.printing.device.emf.EmfDevice;
import dev.burin.printing.device.pdf.PdfDevice;
import dev.burin.printing.device.svg.SvgDevice;
import dev.burin.printing.page.internal.Book;
import dev.burin.printing.page.internal.Leaf;
import dev.burin.printing.page.internal.PageSettings;
import dev.burin.printing.page.internal.Subject;
import dev.burin.task.TaskContext;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A file format for pages, as the toolkit's registry lists it. */
public abstract class PageFile implements ExportFormat {
    private final String name;

    PageFile(String name) {
        this.name = name;
    }

    /** Writes a book in the format, of pages or of images, that a file's extension asks for. */
    public static void write(Supplier<Book> pages, Path file, TaskContext context) throws IOException {
        List<PageFile> formats = List.of(new Pdf(), new Svg(), new Emf());
        for (PageFile format : formats) {
            if (format.matchesName(file)) {
                AtomicFile.write(file, out -> format.write(pages.get(), out, context));
                return;
            }
        }
        String lowerCase = file.toString().toLowerCase(Locale.ROOT);
        for (ImageCodec codec : ImageCodec.values()) {
            if (codec.extensions().stream().anyMatch(extension -> lowerCase.endsWith("." + extension))) {
                AtomicFile.write(file, out -> {
                    Leaf leaf = onlyLeaf(pages.get(), codec.name());
                    codec.write(leaf.toRows(leaf.imageDpi(), context.stage(0, 0)), out, context);
                });
                return;
            }
        }
        String extensions = Stream.concat(
                        formats.stream().map(PageFile::extensions),
                        Stream.of(ImageCodec.values()).map(ImageCodec::extensions))
                .map(all -> all.get(0))
                .collect(Collectors.joining(", "));
        throw new IOException(Diagnostics.oneLine(file + ": the extension of a page must be one of " + extensions));
    }

    private static Leaf onlyLeaf(Book book, String format) throws IOException {
        if (book.leaves().size() > 1) {
            throw new IOException(
                    format + " holds one page, and there are " + book.leaves().size() + "; write a PDF");
        }
        return book.leaves().get(0);
    }

    abstract FileDevice open(OutputStream out, String title) throws IOException;

    boolean holdsSeveralPages() {
        return false;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<String> extensions() {
        return List.of(name.toLowerCase(Locale.ROOT));
    }

    @Override
    public Kind kind() {
        return Kind.PAGE;
    }

    @Override
    public void write(ExportJob job, OutputStream out) throws IOException {
        Book book = Book.of(List.of(new Subject(job.snapshot(), new PageSettings())), Book.Supply.ANY);
        book.warnings().forEach(job::warn);
        write(book, out, job.context());
    }

    private void write(Book book, OutputStream out, TaskContext context) throws IOException {
        if (!holdsSeveralPages()) {
            onlyLeaf(book, name);
        }
        write(book, Double.POSITIVE_INFINITY, out, context);
    }

    /** Writes as many of the pages as the format holds, each with at most so many pixels. */
    void write(Book book, double mostPixels, OutputStream out, TaskContext context) throws IOException {
        try (FileDevice device = open(out, book.title())) {
            for (int page = 0; page < (holdsSeveralPages() ? book.leaves().size() : 1); page++) {
                Leaf leaf = book.leaves().get(page);
                leaf.draw(device, leaf.dpiWithin(mostPixels), book.stageOf(page, context));
            }
            device.finish();
            context.checkCancelled();
        }
    }

    /** Portable Document Format. */
    public static final class Pdf extends PageFile {
        public Pdf() {
            super("PDF");
        }

        @Override
        FileDevice open(OutputStream out, String title) {
            return new PdfDevice(out, title);
        }

        @Override
        boolean holdsSeveralPages() {
            return true;
        }
    }

    /** Scalable Vector Graphics. */
    public static final class Svg extends PageFile {
        public Svg() {
            super("SVG");
        }

        @Override
        FileDevice open(OutputStream out, String title) {
            return new SvgDevice(out, title);
        }
    }

    /** Enhanced Metafile. */
    public static final class Emf extends PageFile {
        public Emf() {
            super("EMF");
        }

        @Override
        FileDevice open(OutputStream out, String title) throws IOException {
            return new EmfDevice(out, title);
        }
    }
}
