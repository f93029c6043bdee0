package dev.burin.printing.device.svg;

import dev.burin.image.internal.ImageCodec;
import dev.burin.image.internal.PixelRows;
import dev.burin.printing.device.Clip;
import dev.burin.printing.device.ContentWriter;
import dev.burin.printing.device.Contour;
import dev.burin.printing.device.Device;
import dev.burin.printing.device.EllipticArc;
import dev.burin.printing.device.FileDevice;
import dev.burin.printing.device.ImageBand;
import dev.burin.printing.device.PageLayer;
import dev.burin.printing.device.Pen;
import dev.burin.printing.device.TextRun;
import dev.burin.task.TaskContext;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/**
 * Writes one page as SVG. Text is drawn as outlines, so that it needs no font, under unseen text that can be searched
 * and selected.
 */
public final class SvgDevice implements FileDevice {
    // XML parsers refuse an attribute of more than ten megabytes, so large images are split.
    private static final int BAND_PIXELS = 1 << 22;
    private static final int POINTS_PER_PATH = 2048;
    private static final double MAX_SWEEP = 2.1;
    private static final double MIN_ROUNDNESS = 0.1;
    private static final double MM_PER_POINT = 25.4 / 72;

    private final OutputStream out;
    private final ContentWriter svg;
    private final String title;
    private int groups;

    public SvgDevice(OutputStream out, String title) {
        this.out = out;
        this.title = title;
        svg = new ContentWriter(out);
    }

    @Override
    public void beginPage(double width, double height) throws IOException {
        svg.put("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        svg.put("<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\"");
        svg.put(" width=\"").number(width * MM_PER_POINT).put("mm\" height=\"").number(height * MM_PER_POINT);
        svg.put("mm\" viewBox=\"").numbers(0, 0, width, height).put("\">\n");
        svg.put(title.isEmpty() ? "" : "<title>" + escaped(title) + "</title>\n");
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
                ImageCodec.PNG.write(new PixelRows(pixels.width(), band.rows(), true, rows), png, context.stage(0, 0));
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
        int rule = shape.getPathIterator(null).getWindingRule();
        svg.put(rule == PathIterator.WIND_EVEN_ODD ? " fill-rule=\"evenodd\"" : "");
        outline(shape);
        svg.put("/>\n");
    }

    @Override
    public void text(TextRun textRun) throws IOException {
        fill(textRun.outline(), textRun.color());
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

    /** Lets an encoder be closed, which writes its last bytes, while the file goes on. */
    private static final class LeftOpen extends BufferedOutputStream {
        LeftOpen(OutputStream out) {
            super(out);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
