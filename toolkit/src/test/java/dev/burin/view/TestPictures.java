package dev.burin.view;

import dev.burin.engine.render.BandRenderer;
import dev.burin.engine.render.Frames;
import dev.burin.engine.render.Raster;
import dev.burin.io.internal.BandRenderers;
import dev.burin.task.TaskContext;
import java.awt.Color;
import java.awt.image.BufferedImage;

/** Draws views in software, for tests that look at pixels. */
public final class TestPictures {
    private TestPictures() {}

    public static BufferedImage of(View view) {
        int width = (int) view.viewport().width();
        int height = (int) view.viewport().height();
        var pixels = new int[width * height];
        try (BandRenderer renderer = BandRenderers.open(
                Frames.of(view.snapshot()), Raster.of(width, height), Renderer.SOFTWARE, TaskContext.unattended())) {
            renderer.render(0, height, pixels);
        }
        var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, width, height, pixels, 0, width);
        return image;
    }

    /** Names a pixel by its strong channels, whatever the lighting: "r", "rg" for yellow, or "" for any grey. */
    public static String hue(BufferedImage image, int x, int y) {
        var color = new Color(image.getRGB(x, y));
        int weakest = Math.min(color.getRed(), Math.min(color.getGreen(), color.getBlue()));
        return (color.getRed() > weakest + 70 ? "r" : "")
                + (color.getGreen() > weakest + 70 ? "g" : "")
                + (color.getBlue() > weakest + 70 ? "b" : "");
    }
}
