package dev.burin.printing.internal;

import dev.burin.image.internal.ImageCodec;
import dev.burin.io.ExportFormat;
import dev.burin.io.ExportJob;
import dev.burin.io.internal.Diagnostics;
import dev.burin.io.internal.write.Destination;
import dev.burin.printing.device.FileDevice;
import dev.burin.printing.device.emf.EmfDevice;
import dev.burin.printing.device.pdf.PdfDevice;
import dev.burin.printing.device.svg.SvgDevice;
import dev.burin.printing.page.internal.PageSettings;
import dev.burin.printing.page.internal.layout.PageSource;
import dev.burin.printing.page.internal.pagination.Page;
import dev.burin.printing.page.internal.pagination.PageSet;
import dev.burin.task.TaskContext;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A file format for pages, as the toolkit's registry lists it. */
public abstract class PageFile implements ExportFormat {
    private interface Opener {
        FileDevice open(OutputStream out, String title) throws IOException;
    }

    private final String name;
    private final Opener opener;
    private final boolean holdsSeveralPages;

    private PageFile(String name, Opener opener, boolean holdsSeveralPages) {
        this.name = name;
        this.opener = opener;
        this.holdsSeveralPages = holdsSeveralPages;
    }

    /**
     * Writes pages in the format, of pages or of images, that a file's extension asks for, and returns the warnings.
     *
     * @param pages the sources as they are laid out for paper
     */
    public static List<String> write(
            List<PageSource> sources, Supplier<PageSet> pages, Destination destination, TaskContext context)
            throws IOException {
        Path file = destination.name();
        var dxf = new DxfFormat();
        if (dxf.matchesName(file)) {
            List<String> warnings = new ArrayList<>();
            destination.write((files, out) -> {
                requireOnePage(sources.size(), dxf.name());
                warnings.addAll(DxfPage.write(sources.get(0), out, context));
            });
            return warnings;
        }
        List<PageFile> formats = List.of(new Pdf(), new Svg(), new Emf());
        for (PageFile format : formats) {
            if (format.matchesName(file)) {
                destination.write((files, out) -> format.write(pages.get(), out, context));
                return pages.get().warnings();
            }
        }
        ImageCodec codec = ImageCodec.of(file).orElse(null);
        if (codec != null) {
            destination.write((files, out) -> {
                Page page = onlyPage(pages.get(), codec.name());
                codec.write(page.toRows(page.imageDpi(), context.stage(0, 0)), out, context);
            });
            return pages.get().warnings();
        }
        String extensions = Stream.concat(
                        Stream.<ExportFormat>concat(formats.stream(), Stream.of(dxf))
                                .map(ExportFormat::extensions),
                        Stream.of(ImageCodec.values()).map(ImageCodec::extensions))
                .map(all -> all.get(0))
                .collect(Collectors.joining(", "));
        throw new IOException(Diagnostics.oneLine(file + ": the extension of a page must be one of " + extensions));
    }

    private static Page onlyPage(PageSet pageSet, String format) throws IOException {
        requireOnePage(pageSet.pages().size(), format);
        return pageSet.pages().get(0);
    }

    private static void requireOnePage(int count, String format) throws IOException {
        if (count > 1) {
            throw new IOException(format + " holds one page, and there are " + count + "; write a PDF");
        }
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
        PageSet pageSet =
                PageSet.of(List.of(new SnapshotSource(job.snapshot(), new PageSettings())), PageSet.MediaSource.ANY);
        pageSet.warnings().forEach(job::warn);
        write(pageSet, out, job.context());
    }

    private void write(PageSet pageSet, OutputStream out, TaskContext context) throws IOException {
        if (!holdsSeveralPages) {
            onlyPage(pageSet, name);
        }
        write(pageSet, Double.POSITIVE_INFINITY, out, context);
    }

    /** Writes as many of the pages as the format holds, each with at most so many pixels. */
    void write(PageSet pageSet, double maxPixels, OutputStream out, TaskContext context) throws IOException {
        try (FileDevice device = opener.open(out, pageSet.title())) {
            for (int index = 0; index < (holdsSeveralPages ? pageSet.pages().size() : 1); index++) {
                Page page = pageSet.pages().get(index);
                page.draw(device, page.dpiWithin(maxPixels), pageSet.stageOf(index, context));
                Optional.ofNullable(pageSet.bookmarks().get(index)).ifPresent(device::bookmark);
            }
            device.finish();
            context.checkCancelled();
        }
    }

    /** Portable Document Format. */
    public static final class Pdf extends PageFile {
        public Pdf() {
            super("PDF", PdfDevice::new, true);
        }
    }

    /** Scalable Vector Graphics. */
    public static final class Svg extends PageFile {
        public Svg() {
            super("SVG", SvgDevice::new, false);
        }
    }

    /** Enhanced Metafile. */
    public static final class Emf extends PageFile {
        public Emf() {
            super("EMF", EmfDevice::new, false);
        }
    }
}
