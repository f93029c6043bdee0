package dev.burin.sandbox.ui;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Optional;
import javax.swing.JFrame;

/** Puts a window where it was last time, as far as the screens of today allow. */
public final class WindowBounds {
    private WindowBounds() {}

    public static void keep(JFrame frame, Settings settings) {
        Dimension min = UIScale.scale(new Dimension(720, 480));
        Dimension usual = UIScale.scale(new Dimension(1280, 800));
        var wanted = new Rectangle(
                settings.number("window.x", Integer.MIN_VALUE),
                settings.number("window.y", Integer.MIN_VALUE),
                Math.max(min.width, settings.number("window.width", usual.width)),
                Math.max(min.height, settings.number("window.height", usual.height)));
        GraphicsEnvironment desktop = GraphicsEnvironment.getLocalGraphicsEnvironment();
        Optional<Rectangle> home = Arrays.stream(desktop.getScreenDevices())
                .map(device -> device.getDefaultConfiguration().getBounds())
                .filter(screen -> screen.contains(wanted.getCenterX(), wanted.y + min.height / 8.0))
                .findFirst();
        Rectangle screen = home.orElseGet(desktop::getMaximumWindowBounds);
        frame.setMinimumSize(min);
        frame.setBounds(
                wanted.x, wanted.y, Math.min(wanted.width, screen.width), Math.min(wanted.height, screen.height));
        if (home.isEmpty()) {
            frame.setLocationRelativeTo(null);
        }
        if (settings.flag("window.maximized", false)) {
            frame.setExtendedState(JFrame.MAXIMIZED_BOTH);
        }
    }

    /** Notes where the window is. Of a maximized one, the size that it had when last noted is kept. */
    public static void remember(JFrame frame, Settings settings) {
        boolean maximized = (frame.getExtendedState() & JFrame.MAXIMIZED_BOTH) == JFrame.MAXIMIZED_BOTH;
        settings.put("window.maximized", maximized);
        if (!maximized) {
            settings.put("window.x", frame.getX());
            settings.put("window.y", frame.getY());
            settings.put("window.width", frame.getWidth());
            settings.put("window.height", frame.getHeight());
        }
    }
}
