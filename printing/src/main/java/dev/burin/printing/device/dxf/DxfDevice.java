package dev.burin.printing.device.dxf;

import dev.burin.image.internal.PixelRows;
import dev.burin.printing.device.Clip;
import dev.burin.printing.device.Contour;
import dev.burin.printing.device.Device;
import dev.burin.printing.device.DimensionFacts;
import dev.burin.printing.device.FileDevice;
import dev.burin.printing.device.Hatch;
import dev.burin.printing.device.PageLayer;
import dev.burin.printing.device.Pen;
import dev.burin.printing.device.TextRun;
import dev.burin.task.TaskContext;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes one page as the model space of a DXF file. The same calls give the same bytes. */
public final class DxfDevice implements FileDevice {
    // A fill with no channel darker than this is a label's plate. On a dark screen it would only hide the label.
    private static final int PALE = 0xC0;

    private interface Mark {
        void draw() throws IOException;
    }

    private final OutputStream out;
    private final DxfFile file;
    private final AffineTransform fromPage;
    private final Curves curves;
    private final Curves curvesInBlock;
    private final Areas areas;
    private PageLayer layer = PageLayer.EDGES;
    private Shape window = new Rectangle2D.Double();
    private @Nullable DimensionEntity dimension;
    // LibreCAD passes over an ordinate dimension in silence, so its marks are drawn again.
    private @Nullable List<Mark> copies;
    private @Nullable Rectangle2D extent;

    public DxfDevice(OutputStream out, ModelSpace space) throws IOException {
        this.out = out;
        file = new DxfFile(space);
        fromPage = space.fromPage();
        curves = new Curves(file);
        curvesInBlock = new Curves(file);
        areas = new Areas(file);
    }

    @Override
    public void beginPage(double width, double height) {}

    @Override
    public void beginGroup(PageLayer pageLayer, Clip clip) {
        layer = pageLayer;
        window = clip.shape();
    }

    @Override
    public boolean takesImages() {
        return false;
    }

    @Override
    public void image(Rectangle2D area, PixelRows pixels, int bandRows, TaskContext context) {
        throw new UnsupportedOperationException("DXF holds no pixels");
    }

    @Override
    public void stroke(Pen pen, List<Contour> contours) throws IOException {
        remember(() -> stroke(pen, contours));
        Look look = Look.of(layer, pen);
        for (Contour contour : contours) {
            // The format has no clipping of its own.
            for (Contour part : contour.within(window)) {
                cover(part.bounds());
                (dimension == null ? curves : curvesInBlock).add(part.transformed(fromPage), look);
            }
        }
    }

    @Override
    public void hatch(Hatch hatch) throws IOException {
        if (!hatch.loops().stream().allMatch(loop -> window.contains(loop.bounds()))) {
            stroke(hatch.pen(), hatch.lines());
        } else if (!hatch.loops().isEmpty()) {
            hatch.loops().forEach(loop -> cover(loop.bounds()));
            areas.hatch(hatch, Look.of(layer, hatch.pen()));
        }
    }

    @Override
    public void fill(Shape shape, Color color) throws IOException {
        remember(() -> fill(shape, color));
        Color ink = Device.onWhite(color);
        if (Math.min(ink.getRed(), Math.min(ink.getGreen(), ink.getBlue())) < PALE) {
            cover(shape.getBounds2D());
            areas.fill(Device.polygonsOf(shape, Areas.FLATNESS), Look.of(layer, color));
        }
    }

    @Override
    public void text(TextRun textRun) throws IOException {
        remember(() -> text(textRun));
        if (!textRun.run().text().isBlank()) {
            cover(textRun.outline().getBounds2D());
            Texts.write(textRun, Look.of(layer, textRun.color()), file);
        }
    }

    @Override
    public void beginDimension(DimensionFacts facts) throws IOException {
        dimension = new DimensionEntity(facts, file);
        copies = facts.kind() == DimensionFacts.Kind.ORDINATE ? new ArrayList<>() : null;
    }

    @Override
    public void endDimension() throws IOException {
        if (dimension != null) {
            curvesInBlock.flush();
            dimension.write(Look.of(layer, Color.BLACK));
            dimension = null;
        }
        List<Mark> again = copies != null ? copies : List.of();
        copies = null;
        PageLayer own = layer;
        layer = PageLayer.ORDINATE_COPIES;
        for (Mark mark : again) {
            mark.draw();
        }
        layer = own;
    }

    @Override
    public void endPage() throws IOException {
        curves.flush();
    }

    @Override
    public void finish() throws IOException {
        Rectangle2D drawn = extent != null ? extent : new Rectangle2D.Double(0, 0, 1, 1);
        file.writeTo(out, fromPage.createTransformedShape(drawn).getBounds2D());
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private void remember(Mark mark) {
        if (copies != null) {
            copies.add(mark);
        }
    }

    private void cover(Rectangle2D bounds) {
        extent = extent == null ? bounds : extent.createUnion(bounds);
    }
}
