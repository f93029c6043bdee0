package dev.burin.printing.swing.internal.canvas;

import dev.burin.printing.drawing.SheetItem;
import dev.burin.printing.drawing.internal.layout.SheetLayout;
import dev.burin.printing.drawing.internal.paint.PaintedItem;
import dev.burin.printing.page.internal.Rectangles;
import dev.burin.printing.swing.internal.pick.Pick;
import dev.burin.printing.swing.internal.tool.Tools;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.UIManager;

/** Paints what is not printed: the selection, what a click would pick, and a line for the user. */
final class Overlay {
    // These lie on white paper under any look and feel.
    private static final Color SELECTED = new Color(0x1473E6);
    private static final Color HOVERED = new Color(0xF28C00);
    private static final Color REFUSED = new Color(0xC9302C);

    private final Graphics2D graphics;
    private final AffineTransform screenFromPage;

    Overlay(Graphics2D graphics, AffineTransform screenFromPage) {
        this.graphics = graphics;
        this.screenFromPage = screenFromPage;
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    void item(SheetLayout layout, SheetItem.Id id, boolean selected) {
        Color color = selected ? SELECTED : HOVERED;
        layout.view(id).ifPresent(view -> {
            Shape box = padded(view.outline(), 5);
            graphics.setColor(faded(color, 14));
            graphics.fill(box);
            graphics.setColor(color);
            graphics.setStroke(
                    new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 3}, 0));
            graphics.draw(box);
        });
        for (PaintedItem item : layout.items()) {
            // A view's own marks have a place, and its cutting line has none.
            if (item.id().equals(Optional.of(id))
                    && (layout.view(id).isEmpty() || item.place().isEmpty())) {
                var lines = new Path2D.Double();
                item.lines().forEach(line -> lines.append(line, false));
                stroke(lines, faded(color, 130), 2.5f);
                var boxes = new Path2D.Double();
                item.boxes().forEach(box -> boxes.append(padded(box, 2), false));
                graphics.setColor(faded(color, 60));
                graphics.fill(boxes);
            }
        }
    }

    void tools(Tools tools) {
        tools.chosen().forEach(shape -> stroke(shape, SELECTED, 2.5f));
        tools.hovered().ifPresent(pick -> stroke(pick.outline(), HOVERED, pick instanceof Pick.Face ? 0 : 3));
    }

    /** Strokes a shape of the page or, with no width, tints it. */
    private void stroke(Shape shape, Color color, float width) {
        Shape shown = screenFromPage.createTransformedShape(shape);
        if (width == 0) {
            graphics.setColor(faded(color, 60));
            graphics.fill(shown);
        } else {
            graphics.setColor(color);
            graphics.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            graphics.draw(shown);
        }
    }

    /** Writes a line in a pill at the foot of a component. */
    void message(JComponent component, String text, boolean refusal) {
        graphics.setFont(UIManager.getFont("Label.font"));
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        FontMetrics metrics = graphics.getFontMetrics();
        int height = metrics.getHeight() + 8;
        int width = metrics.stringWidth(text) + height;
        int x = Math.max(4, (component.getWidth() - width) / 2);
        int y = component.getHeight() - height - 7;
        graphics.setColor(refusal ? REFUSED : faded(component.getBackground(), 235));
        graphics.fillRoundRect(x, y, width, height, height, height);
        graphics.setColor(refusal ? Color.WHITE : UIManager.getColor("Label.foreground"));
        graphics.drawString(text, x + height / 2, y + 4 + metrics.getAscent());
    }

    private Shape padded(Rectangle2D box, double pixels) {
        Rectangle2D shown =
                Rectangles.grown(screenFromPage.createTransformedShape(box).getBounds2D(), pixels);
        return new RoundRectangle2D.Double(shown.getX(), shown.getY(), shown.getWidth(), shown.getHeight(), 5, 5);
    }

    private static Color faded(Color color, int alpha) {
        return new Color(color.getRed(), color.getGreen(), color.getBlue(), alpha);
    }
}
