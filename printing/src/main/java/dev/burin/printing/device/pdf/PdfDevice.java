package dev.burin.printing.device.pdf;

import dev.burin.image.internal.DeflatedRows;
import dev.burin.image.internal.PixelRows;
import dev.burin.image.internal.ZlibStream;
import dev.burin.printing.device.Clip;
import dev.burin.printing.device.ContentWriter;
import dev.burin.printing.device.Contour;
import dev.burin.printing.device.Device;
import dev.burin.printing.device.EllipticArc;
import dev.burin.printing.device.FileDevice;
import dev.burin.printing.device.PageLayer;
import dev.burin.printing.device.Pen;
import dev.burin.printing.device.Stamp;
import dev.burin.printing.device.TextRun;
import dev.burin.task.TaskContext;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.MemoryUsageSetting;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentCatalog;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.PageMode;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentGroup;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentProperties;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageFitDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;

/** Writes a PDF. The same calls give the same bytes. */
public final class PdfDevice implements FileDevice {
    // Streams past this many bytes wait in a temporary file.
    private static final long HELD_IN_MEMORY = 8 << 20;
    // Viewers slow down sharply on very long paths.
    private static final int POINTS_PER_PATH = 512;
    // The predictor that lets each row name its own filter.
    private static final int PNG_FILTERS = 15;

    private final OutputStream out;
    private final PDDocument document = new PDDocument(MemoryUsageSetting.setupMixed(HELD_IN_MEMORY).streamCache);
    private final PdfFonts fonts = new PdfFonts(document);
    private final Map<PageLayer, PDOptionalContentGroup> layers = new EnumMap<>(PageLayer.class);
    private final Map<Integer, PDExtendedGraphicsState> opacities = new HashMap<>();
    private final Map<Stamp, PDFormXObject> forms = new HashMap<>();
    private final Map<Stamp, COSName> formsOnPage = new HashMap<>();
    private PDResources resources = new PDResources();
    private OutputStream contentStream = OutputStream.nullOutputStream();
    private ContentWriter content = new ContentWriter(contentStream);
    private boolean inGroup;
    private int alpha;

    public PdfDevice(OutputStream out, String title) {
        this.out = out;
        document.getDocument().setVersion(1.6f);
        // The identifier would otherwise come from the clock.
        document.setDocumentId(0L);
        document.getDocumentInformation().setProducer("Burin");
        if (!title.isEmpty()) {
            document.getDocumentInformation().setTitle(title);
        }
        // A drawing at true scale must not be shrunk to fit when it is printed.
        var preferences = new PDViewerPreferences(new COSDictionary());
        preferences.setPrintScaling(PDViewerPreferences.PRINT_SCALING.None);
        document.getDocumentCatalog().setViewerPreferences(preferences);
    }

    @Override
    public Backing backing() {
        return Backing.EITHER;
    }

    @Override
    public void beginPage(double width, double height) throws IOException {
        formsOnPage.clear();
        var page = new PDPage(new PDRectangle((float) width, (float) height));
        resources = new PDResources();
        page.setResources(resources);
        var stream = new PDStream(document);
        stream.getCOSObject().setItem(COSName.FILTER, COSName.FLATE_DECODE);
        page.setContents(stream);
        document.addPage(page);
        // Coordinates shrink nearly as much at the fastest level as at the usual one, in a quarter of the time.
        var deflating = new ZlibStream(
                stream.getCOSObject().createRawOutputStream(), Deflater.BEST_SPEED, TaskContext.unattended());
        contentStream = new BufferedOutputStream(deflating, 1 << 17);
        content = new ContentWriter(contentStream);
        content.numbers(1, 0, 0, -1, 0, height).put(" cm 1 j\n");
    }

    @Override
    public void beginGroup(PageLayer pageLayer, Clip clip) throws IOException {
        endGroup();
        COSName layer =
                resources.add(layers.computeIfAbsent(pageLayer, key -> new PDOptionalContentGroup(key.title())));
        content.put("/OC /" + layer.getName() + " BDC q\n");
        path(clip.shape(), content);
        content.put("W n\n");
        inGroup = true;
        alpha = 255;
    }

    @Override
    public void image(Rectangle2D area, PixelRows pixels, int bandRows, TaskContext context) throws IOException {
        PDStream stream = imageStream(pixels, COSName.DEVICERGB);
        COSStream image = stream.getCOSObject();
        var filtering = new COSDictionary();
        filtering.setInt(COSName.PREDICTOR, PNG_FILTERS);
        filtering.setInt(COSName.COLORS, 3);
        filtering.setInt(COSName.COLUMNS, pixels.width());
        image.setItem(COSName.DECODE_PARMS, filtering);
        try (OutputStream raw = image.createRawOutputStream();
                OutputStream mask = pixels.opaque() ? null : openMask(image, pixels)) {
            // The pixels report their own progress.
            DeflatedRows.write(
                    mask == null ? pixels : withAlphaSentTo(mask, pixels),
                    Deflater.BEST_SPEED,
                    raw,
                    context.stage(0, 0));
        }
        COSName name = resources.add(new PDImageXObject(stream, null));
        content.put("q ").numbers(area.getWidth(), 0, 0, -area.getHeight(), area.getX(), area.getMaxY());
        content.put(" cm /" + name.getName() + " Do Q\n");
    }

    @Override
    public void stroke(Pen pen, List<Contour> contours) throws IOException {
        color(pen.color(), " RG ");
        content.number(pen.width()).put(pen.pattern().isSolid() ? " w 1 J [" : " w 0 J [");
        content.numbers(pen.pattern().lengths()).put("] 0 d\n");
        for (List<Contour> path : Device.pathsOf(contours, POINTS_PER_PATH)) {
            for (Contour contour : path) {
                path(contour);
            }
            content.put("S\n");
        }
    }

    @Override
    public void fill(Shape shape, Color color) throws IOException {
        if (!shape.getPathIterator(null).isDone()) {
            color(color, " rg\n");
            fill(shape, content);
        }
    }

    @Override
    public void stamp(Stamp stamp, double x, double y, Color color) throws IOException {
        if (!forms.containsKey(stamp)) {
            forms.put(stamp, formOf(stamp));
        }
        COSName name = formsOnPage.computeIfAbsent(stamp, key -> resources.add(forms.get(key)));
        color(color, " rg q ");
        content.numbers(1, 0, 0, 1, x, y).put(" cm /" + name.getName() + " Do Q\n");
    }

    @Override
    public void text(TextRun textRun) throws IOException {
        color(textRun.color(), " rg\n");
        if (!fonts.show(textRun, resources, content)) {
            fill(textRun.outline(), textRun.color());
            fonts.showUnseen(textRun, resources, content);
        }
    }

    @Override
    public void endPage() throws IOException {
        endGroup();
        content.flush();
        contentStream.close();
    }

    @Override
    public void bookmark(String name) {
        PDDocumentCatalog catalog = document.getDocumentCatalog();
        if (catalog.getDocumentOutline() == null) {
            catalog.setDocumentOutline(new PDDocumentOutline());
            catalog.setPageMode(PageMode.USE_OUTLINES);
        }
        var wholePage = new PDPageFitDestination();
        wholePage.setPage(document.getPage(document.getNumberOfPages() - 1));
        var item = new PDOutlineItem();
        item.setTitle(name);
        item.setDestination(wholePage);
        catalog.getDocumentOutline().addLast(item);
    }

    @Override
    public void finish() throws IOException {
        fonts.embed();
        if (!layers.isEmpty()) {
            var properties = new PDOptionalContentProperties();
            layers.values().forEach(properties::addGroup);
            document.getDocumentCatalog().setOCProperties(properties);
        }
        document.save(out, CompressParameters.NO_COMPRESSION);
    }

    @Override
    public void close() throws IOException {
        try (document) {
            contentStream.close();
        }
    }

    private PDStream imageStream(PixelRows pixels, COSName colorSpace) {
        var stream = new PDStream(document);
        COSStream image = stream.getCOSObject();
        image.setItem(COSName.FILTER, COSName.FLATE_DECODE);
        image.setItem(COSName.COLORSPACE, colorSpace);
        image.setInt(COSName.BITS_PER_COMPONENT, 8);
        image.setInt(COSName.WIDTH, pixels.width());
        image.setInt(COSName.HEIGHT, pixels.height());
        return stream;
    }

    /** Opens the grey image in which a PDF keeps another's alpha. */
    private OutputStream openMask(COSStream image, PixelRows pixels) throws IOException {
        COSStream mask = new PDImageXObject(imageStream(pixels, COSName.DEVICEGRAY), null).getCOSObject();
        image.setItem(COSName.SMASK, mask);
        return new BufferedOutputStream(
                new ZlibStream(mask.createRawOutputStream(), Deflater.BEST_SPEED, TaskContext.unattended()), 1 << 17);
    }

    /** Returns the colours alone, to be read once from the top. */
    private static PixelRows withAlphaSentTo(OutputStream mask, PixelRows pixels) {
        return new PixelRows(pixels.width(), pixels.height(), true, (top, rows, argb) -> {
            pixels.source().read(top, rows, argb);
            var alphas = new byte[rows * pixels.width()];
            for (int i = 0; i < alphas.length; i++) {
                alphas[i] = (byte) (argb[i] >>> 24);
            }
            try {
                mask.write(alphas);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }

    /** Returns a form that sets no colour, and so takes that of each use. */
    private PDFormXObject formOf(Stamp stamp) throws IOException {
        var form = new PDFormXObject(document);
        Rectangle2D box = stamp.bounds();
        // Viewers clip to the box, and would shave the smoothed edge.
        form.setBBox(new PDRectangle(
                (float) box.getX() - 1,
                (float) box.getY() - 1,
                (float) box.getWidth() + 2,
                (float) box.getHeight() + 2));
        form.setResources(new PDResources());
        try (OutputStream stream = form.getCOSObject().createRawOutputStream()) {
            var writer = new ContentWriter(stream);
            fill(stamp.figure(), writer);
            writer.flush();
        }
        return form;
    }

    private static void fill(Shape shape, ContentWriter content) throws IOException {
        path(shape, content);
        content.put(shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD ? "f*\n" : "f\n");
    }

    private void endGroup() throws IOException {
        content.put(inGroup ? "Q EMC\n" : "");
        inGroup = false;
    }

    private void color(Color color, String operator) throws IOException {
        if (color.getAlpha() != alpha) {
            alpha = color.getAlpha();
            COSName state = resources.add(opacities.computeIfAbsent(alpha, PdfDevice::opacity));
            content.put("/" + state.getName() + " gs ");
        }
        content.numbers(color.getRed() / 255.0, color.getGreen() / 255.0, color.getBlue() / 255.0)
                .put(operator);
    }

    private static PDExtendedGraphicsState opacity(int alpha) {
        var state = new PDExtendedGraphicsState();
        state.setStrokingAlphaConstant(alpha / 255f);
        state.setNonStrokingAlphaConstant(alpha / 255f);
        return state;
    }

    private void path(Contour contour) throws IOException {
        content.number(contour.x(0)).put(" ").number(contour.y(0)).put(" m\n");
        for (int i = 0; i < contour.segmentCount(); i++) {
            EllipticArc arc = contour.arc(i);
            if (arc == null) {
                content.number(contour.x(i + 1))
                        .put(" ")
                        .number(contour.y(i + 1))
                        .put(" l\n");
                continue;
            }
            double[] cubics = arc.cubics();
            for (int at = 0; at < cubics.length; at++) {
                content.number(cubics[at]).put(at % 6 == 5 ? " c\n" : " ");
            }
        }
    }

    private static void path(Shape shape, ContentWriter content) throws IOException {
        var p = new double[6];
        double x = 0;
        double y = 0;
        for (PathIterator steps = shape.getPathIterator(null); !steps.isDone(); steps.next()) {
            int last = 0;
            switch (steps.currentSegment(p)) {
                case PathIterator.SEG_MOVETO -> content.numbers(p[0], p[1]).put(" m\n");
                case PathIterator.SEG_LINETO -> content.numbers(p[0], p[1]).put(" l\n");
                case PathIterator.SEG_QUADTO -> {
                    content.numbers((x + 2 * p[0]) / 3, (y + 2 * p[1]) / 3).put(" ");
                    content.numbers((p[2] + 2 * p[0]) / 3, (p[3] + 2 * p[1]) / 3, p[2], p[3])
                            .put(" c\n");
                    last = 2;
                }
                case PathIterator.SEG_CUBICTO -> {
                    content.numbers(p).put(" c\n");
                    last = 4;
                }
                default -> content.put("h\n");
            }
            x = p[last];
            y = p[last + 1];
        }
    }
}
