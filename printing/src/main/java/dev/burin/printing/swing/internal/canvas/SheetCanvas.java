package dev.burin.printing.swing.internal.canvas;

import dev.burin.printing.drawing.SheetItem;
import dev.burin.printing.drawing.internal.layout.SheetLayout;
import dev.burin.printing.drawing.internal.paint.PaintedItem;
import dev.burin.printing.page.internal.Medium;
import dev.burin.printing.swing.internal.pick.EditorText;
import dev.burin.printing.swing.internal.pick.Picker;
import dev.burin.printing.swing.internal.pick.Pointer;
import dev.burin.printing.swing.internal.session.Latest;
import dev.burin.printing.swing.internal.session.Session;
import dev.burin.printing.swing.internal.tool.Mode;
import dev.burin.printing.swing.internal.tool.Tools;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;

/** A sheet on a desk. Until a fresh picture of it comes, the last one is moved and stretched to stand in. */
@SuppressWarnings("serial") // Nothing here uses Java serialization.
public final class SheetCanvas extends JPanel {
    // In pixels.
    private static final int MARGIN = 16;
    private static final int FOOT = 38;
    private static final int REACH = 6;
    private static final int SLOP = 4;
    // In pixels for each point.
    private static final double MIN_ZOOM = 0.05;
    private static final double MAX_ZOOM = 60;
    private static final int PATIENCE_MILLIS = 250;

    private final Session session;
    private final Tools tools;
    private final Latest painting;
    private final SheetPainter painter = new SheetPainter();
    private final JProgressBar busySign = new JProgressBar();
    private final Timer patience = new Timer(PATIENCE_MILLIS, event -> showBusySign(true));
    // Null while the sheet is fitted to the window.
    private @Nullable AffineTransform framing;
    private Rectangle2D paper = new Rectangle2D.Double();
    private SheetPainter.@Nullable Picture picture;
    private Object requested = List.of();
    private SheetItem.@Nullable Id hovered;

    /**
     * @param beforeClick is run ahead of each press of a button
     * @param opener is run for a double click, which asks to edit what was selected by the first
     */
    public SheetCanvas(Session session, Tools tools, Runnable beforeClick, Runnable opener) {
        super(new BorderLayout());
        this.session = session;
        this.tools = tools;
        painting = new Latest(session::fail);
        setName("sheet");
        getAccessibleContext().setAccessibleName(EditorText.get("sheet"));
        setFocusable(true);
        setPreferredSize(new Dimension(860, 640));
        busySign.setName("busy");
        busySign.setPreferredSize(new Dimension(0, 4));
        showBusySign(false);
        add(busySign, BorderLayout.PAGE_START);
        patience.setRepeats(false);
        var mouse = new Mouse(beforeClick, opener);
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        addMouseWheelListener(mouse);
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                refresh();
            }
        });
        session.listen(this::refresh);
        tools.listen(this::repaint);
    }

    public void fit() {
        framing = null;
        refresh();
    }

    public void zoom(double factor) {
        zoom(factor, getWidth() / 2.0, getHeight() / 2.0);
    }

    private void zoom(double factor, double x, double y) {
        double now = screenFromPage().getScaleX();
        double step = Math.max(MIN_ZOOM, Math.min(MAX_ZOOM, now * factor)) / now;
        reframe(new AffineTransform(step, 0, 0, step, x - step * x, y - step * y));
    }

    private void reframe(AffineTransform change) {
        change.concatenate(screenFromPage());
        framing = change;
        refresh();
    }

    /** Returns the transform from points on the page to the component's coordinates. */
    public AffineTransform screenFromPage() {
        if (framing != null) {
            return new AffineTransform(framing);
        }
        double height = getHeight() - MARGIN - FOOT;
        double zoom = Math.max(
                MIN_ZOOM,
                Math.min(MAX_ZOOM, Math.min((getWidth() - 2 * MARGIN) / paper.getWidth(), height / paper.getHeight())));
        double x = Math.rint((getWidth() - zoom * paper.getWidth()) / 2);
        return new AffineTransform(zoom, 0, 0, zoom, x, Math.rint(MARGIN + (height - zoom * paper.getHeight()) / 2));
    }

    /** Returns the layout that is on the screen. */
    public Optional<SheetLayout> shown() {
        return Optional.ofNullable(picture).map(SheetPainter.Picture::layout);
    }

    /** Tells whether the screen is yet to catch up with the drawing. */
    public boolean isBusy() {
        return session.isBusy() || painting.isBusy();
    }

    private AffineTransform pixelFromScreen() {
        GraphicsConfiguration screen = getGraphicsConfiguration();
        return screen == null ? new AffineTransform() : screen.getDefaultTransform();
    }

    private void refresh() {
        SheetLayout layout = session.layout().orElse(null);
        if (layout == null) {
            painting.cancel();
            picture = null;
            requested = List.of();
        } else if (getWidth() > 0 && getHeight() > 0) {
            request(layout);
        }
        if (!isBusy()) {
            patience.stop();
            showBusySign(false);
        } else if (!patience.isRunning() && !busySign.isVisible()) {
            patience.start();
        }
        repaint();
    }

    private void request(SheetLayout layout) {
        Medium medium = layout.page().medium();
        var newPaper = new Rectangle2D.Double(0, 0, medium.width(), medium.height());
        if (!newPaper.equals(paper)) {
            paper = newPaper;
            framing = null;
        }
        AffineTransform transform = pixelFromScreen();
        Dimension size = transform
                .createTransformedShape(new Rectangle(getSize()))
                .getBounds()
                .getSize();
        transform.concatenate(screenFromPage());
        boolean moving = session.isPreviewing();
        List<Object> wanted = List.of(layout, transform, size, moving);
        if (!wanted.equals(requested)) {
            requested = wanted;
            painting.submit(context -> painter.paint(layout, transform, size, moving, context), painted -> {
                picture = painted;
                // A drag that keeps up is no reason for the sign.
                patience.stop();
                refresh();
            });
        }
    }

    private void showBusySign(boolean shown) {
        busySign.setIndeterminate(shown);
        busySign.setVisible(shown);
        repaint();
    }

    @Override
    protected void paintComponent(Graphics target) {
        var graphics = (Graphics2D) target.create();
        Color panel = getBackground();
        graphics.setColor(new Color(panel.getRed() * 5 / 6, panel.getGreen() * 5 / 6, panel.getBlue() * 5 / 6));
        graphics.fillRect(0, 0, getWidth(), getHeight());
        SheetPainter.Picture shown = picture;
        if (shown != null) {
            paintPaper((Graphics2D) graphics.create(), shown);
        }
        var overlay = new Overlay(graphics, screenFromPage());
        if (shown != null) {
            Optional<SheetItem.Id> selected = session.selection().map(SheetItem::id);
            if (hovered != null && !selected.equals(Optional.of(hovered))) {
                overlay.item(shown.layout(), hovered, false);
            }
            selected.ifPresent(id -> overlay.item(shown.layout(), id, true));
            overlay.tools(tools);
        }
        if (busySign.isVisible() || shown == null) {
            overlay.message(this, EditorText.get(isBusy() ? "busy" : "empty"), false);
        } else {
            overlay.message(this, tools.message(), tools.isRefusing());
        }
        graphics.dispose();
    }

    private void paintPaper(Graphics2D graphics, SheetPainter.Picture shown) {
        Rectangle sheet = screenFromPage().createTransformedShape(paper).getBounds();
        graphics.setColor(new Color(0, 0, 0, 16));
        for (int out = 1; out <= 4; out++) {
            graphics.fillRect(sheet.x - out, sheet.y + sheet.height, sheet.width + 2 * out, out + 1);
            graphics.fillRect(sheet.x - out, sheet.y + 2 - out, out, sheet.height + out - 2);
            graphics.fillRect(sheet.x + sheet.width, sheet.y + 2 - out, out, sheet.height + out - 2);
        }
        graphics.setColor(Color.WHITE);
        graphics.fill(sheet);
        graphics.clip(sheet);
        AffineTransform then = shown.pixelFromPage();
        AffineTransform now = screenFromPage();
        double stretch = now.getScaleX() / then.getScaleX();
        graphics.translate(
                now.getTranslateX() - stretch * then.getTranslateX(),
                now.getTranslateY() - stretch * then.getTranslateY());
        graphics.scale(stretch, stretch);
        graphics.drawImage(shown.image(), 0, 0, null);
        graphics.dispose();
    }

    /** The left button is the tool's, but on bare paper with nothing to do it pans, as the others do. */
    private final class Mouse extends MouseAdapter {
        private final Runnable beforeClick;
        private final Runnable opener;
        private Point last = new Point();
        private boolean panning;
        private boolean dragged;

        Mouse(Runnable beforeClick, Runnable opener) {
            this.beforeClick = beforeClick;
            this.opener = opener;
        }

        private Pointer pointerOf(MouseEvent event) {
            AffineTransform transform = screenFromPage();
            var at = new Vector2d(event.getX() - transform.getTranslateX(), event.getY() - transform.getTranslateY());
            return new Pointer(at.div(transform.getScaleX()), REACH / transform.getScaleX());
        }

        @Override
        public void mousePressed(MouseEvent event) {
            beforeClick.run();
            requestFocusInWindow();
            last = event.getPoint();
            dragged = false;
            panning = true;
            if (SwingUtilities.isLeftMouseButton(event)) {
                boolean selecting = tools.mode() == Mode.SELECT;
                tools.press(pointerOf(event));
                panning = selecting && !tools.isUnderWay();
                if (selecting && event.getClickCount() == 2) {
                    opener.run();
                }
            }
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            dragged |= last.distance(event.getPoint()) > SLOP;
            if (dragged && panning) {
                reframe(AffineTransform.getTranslateInstance(event.getX() - last.x, event.getY() - last.y));
                last = event.getPoint();
            } else if (dragged) {
                tools.move(pointerOf(event));
            }
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            if (SwingUtilities.isLeftMouseButton(event)) {
                tools.release(pointerOf(event), dragged && !panning);
            }
        }

        @Override
        public void mouseMoved(MouseEvent event) {
            Pointer pointer = pointerOf(event);
            boolean selecting = tools.mode() == Mode.SELECT;
            hovered = session.layout()
                    .filter(any -> selecting || (tools.mode() == Mode.PROJECTED && !tools.isUnderWay()))
                    .flatMap(layout -> Picker.itemAt(layout, pointer))
                    .flatMap(PaintedItem::id)
                    .orElse(null);
            setCursor(Cursor.getPredefinedCursor(
                    !selecting
                            ? Cursor.CROSSHAIR_CURSOR
                            : hovered == null ? Cursor.DEFAULT_CURSOR : Cursor.MOVE_CURSOR));
            tools.move(pointer);
        }

        @Override
        public void mouseExited(MouseEvent event) {
            hovered = null;
            repaint();
        }

        @Override
        public void mouseWheelMoved(MouseWheelEvent event) {
            zoom(Math.pow(1.2, -event.getPreciseWheelRotation()), event.getX(), event.getY());
        }
    }
}
