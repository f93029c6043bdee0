package dev.burin.sandbox.ui;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;

/** The application's icon: a cube with one engraved face. */
public final class Logo {
    private Logo() {}

    /** Returns the icon in the sizes that desktops ask for. */
    public static List<Image> images() {
        return IntStream.of(16, 32, 64, 256).mapToObj(Logo::image).toList();
    }

    public static Image image(int size) {
        var image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.scale(size / 32.0, size / 32.0);
        face(pen, 0x8DB9F2, new int[] {16, 29, 16, 3}, new int[] {1, 8, 15, 8});
        face(pen, 0x1F55A5, new int[] {16, 29, 29, 16}, new int[] {15, 8, 24, 31});
        face(pen, 0x3574D9, new int[] {3, 16, 16, 3}, new int[] {8, 15, 31, 24});
        pen.setColor(Color.WHITE);
        for (int y = 15; y <= 23; y += 4) {
            pen.draw(new Line2D.Double(18.5, y + 2.7, 26.5, y - 1.7));
        }
        pen.dispose();
        return image;
    }

    private static void face(Graphics2D pen, int rgb, int[] x, int[] y) {
        pen.setColor(new Color(rgb));
        pen.fillPolygon(x, y, x.length);
    }
}
