package dev.burin.printing.device.java2d;

import dev.burin.engine.render.Pixels;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.image.internal.PixelRows;
import dev.burin.printing.device.Clip;
import dev.burin.printing.device.Contour;
import dev.burin.printing.device.Device;
import dev.burin.printing.device.ImageBand;
import dev.burin.printing.device.PageLayer;
import dev.burin.printing.device.Pen;
import dev.burin.printing.device.TextRun;
import dev.burin.task.TaskContext;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * Draws on graphics whose units are points, and leaves their state as it was. On white everything is opaque,
 * because one translucent colour makes the JDK print the whole page as pixels.
 */
public final class Java2dDevice implements Device {

    private static final int BAND_PIXELS = 1 << 20;
    private static final int POINTS_PER_PATH = 256;
    // The JDK prints a stroke as its outline, which round joins make long. Up to this width, bevels look the same.
    private static final double MAX_BEVELLED_WIDTH = 1;

    private final Graphics2D target;
    private final boolean banded;
    private final Backing backing;
    private Graphics2D graphics;

    /** @param banded false where the graphics make pixels, which must not depend on the height asked of a band */
    public Java2dDevice(Graphics2D target, boolean banded) {
        this(target, banded, Backing.WHITE);
    }

    public Java2dDevice(Graphics2D target, boolean banded, Backing backing) {
        this.backing = backing;
        this.banded = banded;
        this.target = target;
        graphics = target;
    }

    @Override
    public Backing backing() {
        return backing;
    }

    @Override
    public void beginPage(double width, double height) {}

    @Override
    public void beginGroup(PageLayer pageLayer, Clip clip) {
        endPage();
        graphics = (Graphics2D) target.create();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.clip(clip.shape());
    }

    @Override
    public void image(Rectangle2D area, PixelRows pixels, int bandRows, TaskContext context) {
        // The JDK's dry run before each printed page only notes what kinds of thing are drawn.
        boolean dryRun = target.getClass().getName().equals("sun.print.PeekGraphics");
        for (ImageBand band : ImageBand.of(pixels, area, banded ? bandRows : ImageBand.rowsFor(pixels, BAND_PIXELS))) {
            Rectangle2D part = band.area();
            Shape clip = graphics.getClip();
            if (clip != null && !clip.intersects(part)) {
                continue;
            }
            // A new array each time, since some graphics keep an image to encode it later.
            var argb = new int[pixels.width() * band.rows()];
            if (!dryRun) {
                pixels.source().read(band.top(), band.rows(), argb);
            }
            var placement = new AffineTransform(
                    part.getWidth() / pixels.width(), 0, 0, part.getHeight() / band.rows(), part.getX(), part.getY());
            graphics.drawImage(
                    pixels.opaque()
                            ? Pixels.wrap(argb, pixels.width(), band.rows())
                            : Pixels.wrapWithAlpha(argb, pixels.width(), band.rows(), false),
                    placement,
                    null);
        }
    }

    @Override
    public void stroke(Pen pen, List<Contour> contours) {
        graphics.setColor(inkOf(pen.color()));
        graphics.setStroke(strokeOf(pen));
        for (List<Contour> part : Device.pathsOf(contours, POINTS_PER_PATH)) {
            var path = new Path2D.Double();
            part.forEach(contour -> contour.appendTo(path));
            graphics.draw(path);
        }
    }

    @Override
    public void fill(Shape shape, Color color) {
        graphics.setColor(inkOf(color));
        graphics.fill(shape);
    }

    @Override
    public void text(TextRun textRun) {
        fill(textRun.outline(), textRun.color());
    }

    @Override
    public void endPage() {
        if (!graphics.equals(target)) {
            graphics.dispose();
            graphics = target;
        }
    }

    private Color inkOf(Color color) {
        return backing == Backing.WHITE ? Device.onWhite(color) : color;
    }

    private static BasicStroke strokeOf(Pen pen) {
        int join = pen.width() > MAX_BEVELLED_WIDTH ? BasicStroke.JOIN_ROUND : BasicStroke.JOIN_BEVEL;
        if (pen.pattern().isSolid()) {
            return new BasicStroke((float) pen.width(), BasicStroke.CAP_ROUND, join);
        }
        var dashes = new DoubleList();
        dashes.addAll(pen.pattern().lengths());
        return new BasicStroke((float) pen.width(), BasicStroke.CAP_BUTT, join, 1, dashes.toFloats(), 0);
    }
}
