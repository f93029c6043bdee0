package dev.burin.printing.device.svg;

import dev.burin.image.internal.ImageCodec;
import dev.burin.image.internal.PixelRows;
import dev.burin.io.internal.write.LeftOpen;
import dev.burin.printing.device.Clip;
import dev.burin.printing.device.ContentWriter;
import dev.burin.printing.device.Contour;
import dev.burin.printing.device.Device;
import dev.burin.printing.device.EllipticArc;
import dev.burin.printing.device.FileDevice;
import dev.burin.printing.device.ImageBand;
import dev.burin.printing.device.PageLayer;
import dev.burin.printing.device.Pen;
import dev.burin.printing.device.Stamp;
import dev.burin.printing.device.TextRun;
import dev.burin.task.TaskContext;
import dev.burin.text.internal.TextBlock;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Writes one page as SVG. Text is drawn as outlines, so that it needs no font, under unseen text that can be searched
 * and selected. Each glyph and marker is defined once, where it is first used.
 */
public final class SvgDevice implements FileDevice {
    // XML parsers refuse an attribute of more than ten megabytes, so large images are split.
    private static final int BAND_PIXELS = 1 << 22;
    private static final int POINTS_PER_PATH = 2048;
    private static final double MAX_SWEEP = 2.1;
    private static final double MIN_ROUNDNESS = 0.1;
    // A shared outline is written in thousandths, so that it is as exact as the rest at any size.
    private static final double SHARED_UNITS = 1000;
    private static final double MM_PER_POINT = 25.4 / 72;

    private final OutputStream out;
    private final ContentWriter svg;
    private final String title;
    private final Map<Object, String> ids = new HashMap<>();
    private final Set<String> defined = new HashSet<>();
    private int groups;

    public SvgDevice(OutputStream out, String title) {
        this.out = out;
        this.title = title;
        svg = new ContentWriter(out);
    }

    @Override
    public Backing backing() {
        return Backing.EITHER;
    }

    @Override
    public void beginClearPage(double width, double height) throws IOException {
        svg.put("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        svg.put("<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\"");
        svg.put(" width=\"").number(width * MM_PER_POINT).put("mm\" height=\"").number(height * MM_PER_POINT);
        svg.put("mm\" viewBox=\"").numbers(0, 0, width, height).put("\">\n");
        svg.put(title.isEmpty() ? "" : "<title>" + escaped(title) + "</title>\n");
    }

    @Override
    public void beginPage(double width, double height) throws IOException {
        beginClearPage(width, height);
        svg.put("<rect");
        attribute("width", width);
        attribute("height", height);
        svg.put(" fill=\"#ffffff\"/>\n");
    }

    @Override
    public void beginGroup(PageLayer pageLayer, Clip clip) throws IOException {
        svg.put(groups++ > 0 ? "</g>\n" : "");
        String name = pageLayer.name().toLowerCase(Locale.ROOT).replace('_', '-');
        svg.put("<clipPath id=\"clip-" + groups + "\"><path");
        outline(clip.shape());
        svg.put("/></clipPath>\n<g id=\"" + name + "-" + groups + "\" class=\"" + name + "\"");
        svg.put(" clip-path=\"url(#clip-" + groups + ")\">\n");
    }

    @Override
    public void image(Rectangle2D area, PixelRows pixels, int bandRows, TaskContext context) throws IOException {
        for (ImageBand band : ImageBand.of(pixels, area, ImageBand.rowsFor(pixels, BAND_PIXELS))) {
            Rectangle2D part = band.area();
            svg.put("<image x=\"").number(part.getX()).put("\" y=\"").number(part.getY());
            svg.put("\" width=\"").number(part.getWidth()).put("\" height=\"").number(part.getHeight());
            svg.put("\" preserveAspectRatio=\"none\" xlink:href=\"data:image/png;base64,")
                    .flush();
            PixelRows.Source rows = (top, count, argb) -> pixels.source().read(band.top() + top, count, argb);
            try (OutputStream png = Base64.getEncoder().wrap(new LeftOpen(out))) {
                ImageCodec.PNG.write(
                        new PixelRows(pixels.width(), band.rows(), pixels.opaque(), rows), png, context.stage(0, 0));
            }
            svg.put("\"/>\n");
        }
    }

    @Override
    public void stroke(Pen pen, List<Contour> contours) throws IOException {
        svg.put("<g fill=\"none\" stroke-linejoin=\"round\"");
        paint("stroke", pen.color());
        svg.put(" stroke-width=\"").number(pen.width());
        if (pen.pattern().isSolid()) {
            svg.put("\" stroke-linecap=\"round");
        } else {
            svg.put("\" stroke-dasharray=\"").numbers(pen.pattern().lengths());
        }
        svg.put("\">\n");
        List<Contour> others = new ArrayList<>();
        for (Contour contour : contours) {
            EllipticArc arc = contour.segmentCount() == 1 ? contour.arc(0) : null;
            if (arc != null && arc.isWhole() && arc.isCircular()) {
                svg.put("<circle");
                attribute("cx", arc.x());
                attribute("cy", arc.y());
                attribute("r", arc.majorRadius());
                svg.put("/>\n");
            } else {
                others.add(contour);
            }
        }
        for (List<Contour> path : Device.pathsOf(others, POINTS_PER_PATH)) {
            svg.put("<path d=\"");
            for (Contour contour : path) {
                steps(contour);
            }
            svg.put("\"/>\n");
        }
        svg.put("</g>\n");
    }

    @Override
    public void fill(Shape shape, Color color) throws IOException {
        svg.put("<path");
        paint("fill", color);
        area(shape);
        svg.put("/>\n");
    }

    @Override
    public void stamp(Stamp stamp, double x, double y, Color color) throws IOException {
        use(idOf(stamp, stamp::figure), x, y);
        paint("fill", color);
        svg.put("/>\n");
    }

    @Override
    public void text(TextRun textRun) throws IOException {
        svg.put("<g");
        paint("fill", textRun.color());
        svg.put(" transform=\"matrix(").matrix(textRun.pageFromRun()).put(")\">");
        for (TextBlock.PlacedGlyph placed : textRun.run().glyphs()) {
            String id = idOf(placed.glyph(), placed.glyph()::outline);
            if (!id.isEmpty()) {
                use(id, placed.x(), placed.y());
                svg.put("/>");
            }
        }
        svg.put("</g>\n");
        // Some readers ignore opacity on text, but none paints text that has no fill.
        svg.put("<text fill=\"none\" pointer-events=\"all\" font-family=\"Roboto, sans-serif\" font-size=\"1\"");
        svg.put(" xml:space=\"preserve\" transform=\"matrix(").matrix(textRun.pageFromRun());
        svg.put(")\" textLength=\"").number(textRun.run().width());
        svg.put("\">" + escaped(textRun.run().text()) + "</text>\n");
    }

    @Override
    public void endPage() throws IOException {
        svg.put(groups > 0 ? "</g>\n</svg>\n" : "</svg>\n");
    }

    @Override
    public void finish() throws IOException {
        svg.flush();
    }

    @Override
    public void close() {}

    /** Returns the id of an outline, which is defined here if it is new; or nothing if it is blank. */
    private String idOf(Object key, Supplier<Shape> outline) throws IOException {
        String id = ids.get(key);
        if (id == null) {
            Shape shape =
                    AffineTransform.getScaleInstance(SHARED_UNITS, SHARED_UNITS).createTransformedShape(outline.get());
            id = shape.getPathIterator(null).isDone() ? "" : define(shape);
            ids.put(key, id);
        }
        return id;
    }

    private String define(Shape shape) throws IOException {
        // Figures inlined in one web page share their ids, so an id must mean the same outline in all of them.
        int hash = 0;
        var p = new double[6];
        for (PathIterator steps = shape.getPathIterator(null); !steps.isDone(); steps.next()) {
            hash = 31 * (31 * hash + steps.currentSegment(p))
                    + Arrays.toString(p).hashCode();
        }
        String id = "s" + Integer.toUnsignedString(hash, Character.MAX_RADIX);
        while (!defined.add(id)) {
            id += "_";
        }
        svg.put("<defs><path id=\"" + id + "\" transform=\"scale(")
                .number(1 / SHARED_UNITS)
                .put(")\"");
        area(shape);
        svg.put("/></defs>");
        return id;
    }

    /** Leaves the element open. */
    private void use(String id, double x, double y) throws IOException {
        svg.put("<use xlink:href=\"#" + id + "\"");
        attribute("x", x);
        if (y != 0) {
            attribute("y", y);
        }
    }

    private void area(Shape shape) throws IOException {
        int rule = shape.getPathIterator(null).getWindingRule();
        svg.put(rule == PathIterator.WIND_EVEN_ODD ? " fill-rule=\"evenodd\"" : "");
        outline(shape);
    }

    private void paint(String property, Color color) throws IOException {
        svg.put(" " + property + "=\"#" + HexFormat.of().toHexDigits(color.getRGB(), 6) + "\"");
        if (color.getAlpha() < 255) {
            attribute(property + "-opacity", color.getAlpha() / 255.0);
        }
    }

    private void attribute(String name, double value) throws IOException {
        svg.put(" " + name + "=\"").number(value).put("\"");
    }

    private void steps(Contour contour) throws IOException {
        svg.put("M").number(contour.x(0)).put(" ").number(contour.y(0));
        for (int i = 0; i < contour.segmentCount(); i++) {
            EllipticArc arc = contour.arc(i);
            if (arc == null) {
                svg.put(i > 0 && contour.arc(i - 1) != null ? "L" : " ");
                svg.number(contour.x(i + 1)).put(" ").number(contour.y(i + 1));
            } else {
                steps(arc.onAxes());
            }
        }
    }

    /** A reader finds an arc's centre from its rounded ends, which it does badly for half a turn or a thin ellipse. */
    private void steps(EllipticArc arc) throws IOException {
        if (arc.minorRadius() < MIN_ROUNDNESS * arc.majorRadius()) {
            svg.put("C").numbers(arc.cubics());
            return;
        }
        int count = (int) Math.ceil(Math.abs(arc.sweep()) / MAX_SWEEP);
        for (int i = 1; i <= count; i++) {
            double t = arc.start() + arc.sweep() * i / count;
            svg.put("A").numbers(arc.majorRadius(), arc.minorRadius(), Math.toDegrees(Math.atan2(arc.uy(), arc.ux())));
            svg.put(arc.sweep() > 0 ? " 0 1 " : " 0 0 ").numbers(arc.xAt(t), arc.yAt(t));
        }
    }

    private void outline(Shape shape) throws IOException {
        svg.put(" d=\"");
        var p = new double[6];
        for (PathIterator steps = shape.getPathIterator(null); !steps.isDone(); steps.next()) {
            switch (steps.currentSegment(p)) {
                case PathIterator.SEG_MOVETO -> svg.put("M").numbers(p[0], p[1]);
                case PathIterator.SEG_LINETO -> svg.put("L").numbers(p[0], p[1]);
                case PathIterator.SEG_QUADTO -> svg.put("Q").numbers(p[0], p[1], p[2], p[3]);
                case PathIterator.SEG_CUBICTO -> svg.put("C").numbers(p);
                default -> svg.put("Z");
            }
        }
        svg.put("\"");
    }

    /** Escapes markup, and replaces what XML cannot hold at all. */
    private static String escaped(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
