package dev.burin.printing.swing.internal.canvas;

import dev.burin.printing.device.java2d.Java2dDevice;
import dev.burin.printing.drawing.internal.layout.PlacedSheetView;
import dev.burin.printing.drawing.internal.layout.SheetLayout;
import dev.burin.printing.drawing.internal.paint.PaintedItem;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.page.internal.Rectangles;
import dev.burin.printing.page.internal.VectorGroup;
import dev.burin.scene.RenderStyle;
import dev.burin.task.TaskContext;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/** Paints what a window shows of a sheet. It may be used on any thread, but on one at a time. */
final class SheetPainter {
    /** The pixels of a layout, on white. */
    record Picture(SheetLayout layout, AffineTransform pixelFromPage, BufferedImage image) {}

    /** The pixels of some marks, and where their top left corner lies from the marks' origin. */
    private record Sprite(BufferedImage image, int x, int y) {}

    private static final double MAX_SHADING_DPI = 300;
    private static final double MAX_SPRITE_PIXELS = 8e6;
    // In points: how far an item's marks may reach beyond its boxes and lines.
    private static final double OVERHANG = 24;

    private Map<List<VectorGroup>, Sprite> sprites = new HashMap<>();
    private Set<List<VectorGroup>> seen = new HashSet<>();
    private double spriteScale;

    /**
     * @param moving whether a gesture is under way. Marks that have only been moved since the last picture are then
     *     copied to the nearest pixel, so that a drag takes no longer for a view of many lines
     */
    Picture paint(
            SheetLayout layout, AffineTransform pixelFromPage, Dimension size, boolean moving, TaskContext context)
            throws IOException, NoninvertibleTransformException {
        var image = new BufferedImage(size.width, size.height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, size.width, size.height);
        graphics.setTransform(pixelFromPage);
        Rectangle2D window = pixelFromPage
                .createInverse()
                .createTransformedShape(new Rectangle(size))
                .getBounds2D();
        var device = new Java2dDevice(graphics, false);
        if (moving && layout.views().stream().noneMatch(SheetPainter::isShaded)) {
            paintItems(layout, graphics, window, context);
        } else {
            double dpi = Math.min(MAX_SHADING_DPI, pixelFromPage.getScaleX() * PaperUnits.INCH);
            layout.page().content().draw(device, window, 0, 0, dpi, context);
            device.endPage();
        }
        graphics.dispose();
        return new Picture(layout, pixelFromPage, image);
    }

    private static boolean isShaded(PlacedSheetView view) {
        RenderStyle style = view.scaled().view().style();
        return style == RenderStyle.SHADED || style == RenderStyle.SHADED_EDGES;
    }

    private void paintItems(SheetLayout layout, Graphics2D graphics, Rectangle2D window, TaskContext context)
            throws IOException {
        AffineTransform pixelFromPage = graphics.getTransform();
        if (spriteScale != pixelFromPage.getScaleX()) {
            spriteScale = pixelFromPage.getScaleX();
            sprites.clear();
        }
        Map<List<VectorGroup>, Sprite> kept = new HashMap<>();
        Set<List<VectorGroup>> nowSeen = new HashSet<>();
        for (PaintedItem item : layout.items()) {
            Sprite sprite = sprites.get(item.marks());
            if (sprite == null && seen.contains(item.marks())) {
                sprite = spriteOf(item, context);
            }
            nowSeen.add(item.marks());
            if (sprite == null) {
                draw(item, graphics, window, context);
            } else {
                kept.put(item.marks(), sprite);
                Point2D origin = pixelFromPage.transform(
                        new Point2D.Double(item.shift().x(), item.shift().y()), null);
                graphics.setTransform(
                        AffineTransform.getTranslateInstance(Math.rint(origin.getX()), Math.rint(origin.getY())));
                graphics.drawImage(sprite.image, sprite.x, sprite.y, null);
                graphics.setTransform(pixelFromPage);
            }
        }
        sprites = kept;
        seen = nowSeen;
    }

    private @Nullable Sprite spriteOf(PaintedItem item, TaskContext context) throws IOException {
        if (item.bounds().isEmpty()) {
            return null;
        }
        Rectangle2D area = Rectangles.grown(item.bounds().get(), OVERHANG);
        Rectangle pixels = Rectangles.scaled(
                        Rectangles.moved(area, -item.shift().x(), -item.shift().y()), spriteScale)
                .getBounds();
        if ((double) pixels.width * pixels.height > MAX_SPRITE_PIXELS) {
            return null;
        }
        var image = new BufferedImage(pixels.width, pixels.height, BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D graphics = image.createGraphics();
        graphics.translate(-pixels.x, -pixels.y);
        graphics.scale(spriteScale, spriteScale);
        graphics.translate(-item.shift().x(), -item.shift().y());
        draw(item, graphics, area, context);
        graphics.dispose();
        return new Sprite(image, pixels.x, pixels.y);
    }

    private static void draw(PaintedItem item, Graphics2D graphics, Rectangle2D window, TaskContext context)
            throws IOException {
        var device = new Java2dDevice(graphics, false);
        Vector2dc shift = item.shift();
        for (VectorGroup marks : item.marks()) {
            marks.draw(device, Rectangles.moved(window, -shift.x(), -shift.y()), shift.x(), shift.y(), context);
        }
        device.endPage();
    }
}
