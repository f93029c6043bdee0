package dev.burin.printing;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.PDFGraphicsStreamEngine;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.state.PDGraphicsState;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;

/** What PDFBox reads back from one page, in millimetres from its top left corner. */
final class PdfPage extends PDFGraphicsStreamEngine {
    private static final double MM = 25.4 / 72;

    /** One stroked path. Its width and dashes are in points. */
    record Stroke(Path2D path, double width, int rgb, List<Float> dashes) {}

    final List<Stroke> strokes = new ArrayList<>();
    final List<Rectangle2D> fills = new ArrayList<>();
    final List<Rectangle2D> images = new ArrayList<>();
    final List<Double> imageDpis = new ArrayList<>();
    final List<String> order = new ArrayList<>();
    final Rectangle2D paper;
    private final AffineTransform toMillimeters;
    private Path2D path = new Path2D.Double();

    private PdfPage(PDPage page) {
        super(page);
        PDRectangle box = page.getMediaBox();
        paper = new Rectangle2D.Double(0, 0, box.getWidth() * MM, box.getHeight() * MM);
        toMillimeters = new AffineTransform(MM, 0, 0, -MM, 0, paper.getHeight());
    }

    static PdfPage read(Path file, int index) throws IOException {
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            var page = new PdfPage(document.getPage(index));
            page.processPage(document.getPage(index));
            return page;
        }
    }

    static String textOf(Path file) throws IOException {
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            return new PDFTextStripper().getText(document);
        }
    }

    static BufferedImage pictureOf(Path file, double dpi) throws IOException {
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            return new PDFRenderer(document).renderImageWithDPI(0, (float) dpi);
        }
    }

    /** Returns the rectangle around the strokes that pass a test. */
    Rectangle2D extent(Predicate<Stroke> test) {
        return strokes.stream()
                .filter(test)
                .map(stroke -> stroke.path().getBounds2D())
                .reduce(Rectangle2D::createUnion)
                .orElseThrow();
    }

    @Override
    public void drawImage(PDImage image) {
        AffineTransform place =
                getGraphicsState().getCurrentTransformationMatrix().createAffineTransform();
        place.preConcatenate(toMillimeters);
        Rectangle2D area = place.createTransformedShape(new Rectangle(1, 1)).getBounds2D();
        images.add(area);
        imageDpis.add(25.4 * image.getWidth() / area.getWidth());
        order.add("image");
    }

    @Override
    public void strokePath() throws IOException {
        PDGraphicsState state = getGraphicsState();
        float[] dashes = state.getLineDashPattern().getDashArray();
        List<Float> lengths =
                IntStream.range(0, dashes.length).mapToObj(i -> dashes[i]).toList();
        strokes.add(new Stroke(
                new Path2D.Double(path, toMillimeters),
                state.getLineWidth(),
                state.getStrokingColor().toRGB(),
                lengths));
        order.add("stroke");
        endPath();
    }

    @Override
    public void fillPath(int windingRule) {
        fills.add(toMillimeters.createTransformedShape(path).getBounds2D());
        endPath();
    }

    @Override
    public void fillAndStrokePath(int windingRule) {
        throw new AssertionError("nothing is both filled and stroked");
    }

    @Override
    public void shadingFill(COSName name) {
        throw new AssertionError("gradients belong in the image");
    }

    @Override
    public void appendRectangle(Point2D a, Point2D b, Point2D c, Point2D d) {
        Stream.of(new Line2D.Double(a, b), new Line2D.Double(c, d)).forEach(side -> path.append(side, true));
    }

    @Override
    public void clip(int windingRule) {}

    @Override
    public void moveTo(float x, float y) {
        path.moveTo(x, y);
    }

    @Override
    public void lineTo(float x, float y) {
        path.lineTo(x, y);
    }

    @Override
    public void curveTo(float x1, float y1, float x2, float y2, float x3, float y3) {
        path.curveTo(x1, y1, x2, y2, x3, y3);
    }

    @Override
    public Point2D getCurrentPoint() {
        return path.getCurrentPoint();
    }

    @Override
    public void closePath() {
        path.closePath();
    }

    @Override
    public void endPath() {
        path = new Path2D.Double();
    }
}
