package dev.burin.printing.internal;

import dev.burin.image.RasterImage;
import dev.burin.image.internal.ImageCodec;
import dev.burin.io.internal.Diagnostics;
import dev.burin.printing.page.internal.pagination.Page;
import dev.burin.printing.page.internal.pagination.PageSet;
import dev.burin.task.Task;
import dev.burin.task.TaskContext;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.SystemFlavorMap;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Supplier;

/** A page in every form that other programs paste, held in memory. Thread-safe. */
public final class ClipboardPage implements Transferable {
    // About A4 at 200 dpi. It keeps the uncompressed forms, EMF and the image, near 16 MB.
    private static final double MAX_PIXELS = 4e6;
    private static final DataFlavor PDF = stream("application/pdf");
    private static final DataFlavor SVG = stream("image/svg+xml");
    private static final DataFlavor EMF = stream("image/x-emf");
    private static final DataFlavor PNG = stream("image/png");
    private static final List<DataFlavor> FLAVORS = List.of(PDF, SVG, EMF, PNG, DataFlavor.imageFlavor);

    static {
        if (SystemFlavorMap.getDefaultFlavorMap() instanceof SystemFlavorMap map) {
            nativeNames(System.getProperty("os.name", "")).forEach(map::addUnencodedNativeForFlavor);
        }
    }

    private final Future<Map<DataFlavor, Object>> forms;

    private ClipboardPage(Future<Map<DataFlavor, Object>> forms) {
        this.forms = forms;
    }

    /** Returns a page that is drawn in the background. Whoever pastes before it is done waits. */
    public static ClipboardPage drawnLater(Supplier<PageSet> pageSet) {
        return new ClipboardPage(
                Task.start(context -> draw(pageSet.get(), context)).future());
    }

    public static ClipboardPage drawnNow(PageSet pageSet, TaskContext context) throws IOException {
        return new ClipboardPage(CompletableFuture.completedFuture(draw(pageSet, context)));
    }

    /** Returns the names under which a system's own programs look for each form. X11 uses the media types. */
    static Map<DataFlavor, String> nativeNames(String system) {
        if (system.startsWith("Windows")) {
            return Map.of(EMF, "ENHMETAFILE", PNG, "PNG", SVG, "image/svg+xml", PDF, "Portable Document Format");
        }
        return system.startsWith("Mac") ? Map.of(PDF, "PDF", PNG, "PNG", SVG, "public.svg-image") : Map.of();
    }

    private static DataFlavor stream(String mediaType) {
        return new DataFlavor(mediaType + ";class=java.io.InputStream", mediaType);
    }

    private static Map<DataFlavor, Object> draw(PageSet pageSet, TaskContext context) throws IOException {
        byte[] pdf = bytesOf(new PageFile.Pdf(), pageSet, context.stage(0, 0.4));
        byte[] svg = bytesOf(new PageFile.Svg(), pageSet, context.stage(0.4, 0.6));
        byte[] emf = bytesOf(new PageFile.Emf(), pageSet, context.stage(0.6, 0.75));
        Page first = pageSet.pages().get(0);
        BufferedImage image = first.toImage(first.dpiWithin(MAX_PIXELS), context.stage(0.75, 0.9));
        byte[] png = ImageCodec.PNG.encode(RasterImage.of(image), context.stage(0.9, 1));
        return Map.of(PDF, pdf, SVG, svg, EMF, emf, PNG, png, DataFlavor.imageFlavor, image);
    }

    private static byte[] bytesOf(PageFile format, PageSet pageSet, TaskContext context) throws IOException {
        var out = new ByteArrayOutputStream();
        format.write(pageSet, MAX_PIXELS, out, context);
        return out.toByteArray();
    }

    @Override
    public DataFlavor[] getTransferDataFlavors() {
        return FLAVORS.toArray(DataFlavor[]::new);
    }

    @Override
    public boolean isDataFlavorSupported(DataFlavor flavor) {
        return FLAVORS.contains(flavor);
    }

    @Override
    public Object getTransferData(DataFlavor flavor) throws UnsupportedFlavorException, IOException {
        if (!isDataFlavorSupported(flavor)) {
            throw new UnsupportedFlavorException(flavor);
        }
        try {
            Object form = Objects.requireNonNull(forms.get().get(flavor));
            return form instanceof byte[] bytes ? new ByteArrayInputStream(bytes) : form;
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while the page was being drawn");
        } catch (ExecutionException failure) {
            throw new IOException(
                    Diagnostics.causeOf(Objects.requireNonNullElse(failure.getCause(), failure)), failure);
        }
    }
}
