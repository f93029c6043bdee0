package dev.burin.swing;

import dev.burin.view.MouseInput;
import dev.burin.view.Pane;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.KeyEvent;
import java.awt.event.KeyListener;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JPopupMenu;
import org.jspecify.annotations.Nullable;

/** Sends a canvas's events to the view under the pointer, or to the one that a drag began in, and shows its popup. */
final class InputRouter extends MouseAdapter implements KeyListener, FocusListener {
    // A press that moves further than this is a drag, and opens no menu.
    private static final int CLICK_PIXELS = 3;

    private final SandboxCanvas canvas;
    private final Supplier<Optional<JPopupMenu>> popup;
    private @Nullable Pane hovered;
    private @Nullable Pane dragged;
    private @Nullable Point clickStart;
    private boolean popupAsked;

    InputRouter(SandboxCanvas canvas, Supplier<Optional<JPopupMenu>> popup) {
        this.canvas = canvas;
        this.popup = popup;
    }

    /** Ends any drag or hover, because the views are going away. */
    void reset() {
        canvas.viewLayout().views().forEach(view -> view.operators().interrupt());
        hovered = null;
        dragged = null;
        clickStart = null;
    }

    @Override
    public void mousePressed(MouseEvent event) {
        hover(event, paneAt(event));
        if (dragged == null && hovered != null) {
            dragged = hovered;
            canvas.activate(dragged.view());
        }
        canvas.requestFocusInWindow();
        clickStart = event.getPoint();
        popupAsked = event.isPopupTrigger();
        send(event, dragged);
    }

    // Some systems ask for the menu at the press, but only the release tells a click from a drag.
    @Override
    public void mouseReleased(MouseEvent event) {
        send(event, dragged);
        if (AwtInputs.heldButtons(event).isEmpty()) {
            dragged = null;
        }
        if (clickStart != null && (popupAsked || event.isPopupTrigger()) && canvas.isShowing() && canvas.isEnabled()) {
            popup.get().ifPresent(menu -> menu.show(canvas, event.getX(), event.getY()));
        }
        clickStart = null;
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        if (clickStart != null && clickStart.distance(event.getPoint()) > CLICK_PIXELS) {
            clickStart = null;
        }
        send(event, dragged);
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        dragged = null;
        hover(event, paneAt(event));
        send(event, hovered);
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        send(event, dragged != null ? dragged : paneAt(event));
    }

    @Override
    public void mouseEntered(MouseEvent event) {
        hover(event, paneAt(event));
    }

    @Override
    public void mouseExited(MouseEvent event) {
        hover(event, null);
    }

    @Override
    public void keyTyped(KeyEvent event) {
        send(event);
    }

    @Override
    public void keyPressed(KeyEvent event) {
        send(event);
    }

    @Override
    public void keyReleased(KeyEvent event) {
        send(event);
    }

    @Override
    public void focusGained(FocusEvent event) {
        // Operators need to know only when keys may be released elsewhere.
    }

    @Override
    public void focusLost(FocusEvent event) {
        reset();
    }

    // A key that no operator wants goes on to the host's shortcuts.
    private void send(KeyEvent event) {
        if (canvas.isEnabled()
                && AwtInputs.of(event)
                        .map(canvas.activeView().operators()::dispatch)
                        .orElse(false)) {
            event.consume();
        }
    }

    private void send(MouseEvent event, @Nullable Pane pane) {
        if (pane != null && canvas.isEnabled()) {
            AwtInputs.of(event, within(pane, event)).ifPresent(pane.view().operators()::dispatch);
        }
    }

    private void hover(MouseEvent event, @Nullable Pane pane) {
        Pane left = hovered;
        if (Objects.equals(pane, left)) {
            return;
        }
        hovered = pane;
        if (left != null) {
            Point at = within(left, event);
            left.view().operators().dispatch(MouseInput.leave(at.x, at.y));
        }
        if (pane != null) {
            Point at = within(pane, event);
            pane.view().operators().dispatch(MouseInput.enter(at.x, at.y));
        }
    }

    @Nullable
    Pane paneAt(MouseEvent event) {
        Pane found = null;
        for (Pane pane : canvas.viewLayout().panes()) {
            found = pane.areaIn(canvas.getWidth(), canvas.getHeight()).contains(event.getPoint()) ? pane : found;
        }
        return found;
    }

    private Point within(Pane pane, MouseEvent event) {
        Rectangle area = pane.areaIn(canvas.getWidth(), canvas.getHeight()).getBounds();
        return new Point(event.getX() - area.x, event.getY() - area.y);
    }
}
