package dev.burin.printing.device;

import dev.burin.image.internal.PixelRows;
import dev.burin.task.TaskContext;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Takes pages. Lengths are points from a page's top left corner, and later things cover earlier ones. */
public interface Device {
    void beginPage(double width, double height) throws IOException;

    /** Says what the things that follow are, and confines them, until the next call or the end of the page. */
    void beginGroup(PageLayer pageLayer, Clip clip) throws IOException;

    /**
     * Stretches opaque pixels over a rectangle.
     *
     * @param bandRows the height of each bitmap, for a device that must hold a bitmap to send it
     */
    void image(Rectangle2D area, PixelRows pixels, int bandRows, TaskContext context) throws IOException;

    /** Draws polylines, each given as X and Y pairs. */
    void stroke(Pen pen, List<double[]> polylines) throws IOException;

    void fill(Shape shape, Color color) throws IOException;

    void text(TextRun textRun) throws IOException;

    void endPage() throws IOException;

    /** Returns the colour as it looks on white paper, for devices that take only opaque ones. */
    static Color onWhite(Color color) {
        int alpha = color.getAlpha();
        IntUnaryOperator blend = level -> 255 - ((255 - level) * alpha + 127) / 255;
        return new Color(
                blend.applyAsInt(color.getRed()),
                blend.applyAsInt(color.getGreen()),
                blend.applyAsInt(color.getBlue()));
    }

    /** Cuts polylines into paths, each of which ends with the polyline that brings it to so many points. */
    static List<List<double[]>> pathsOf(List<double[]> polylines, int pointsPerPath) {
        List<List<double[]>> paths = new ArrayList<>();
        for (int first = 0, end = 0; first < polylines.size(); first = end) {
            for (int points = 0; points < pointsPerPath && end < polylines.size(); end++) {
                points += polylines.get(end).length / 2;
            }
            paths.add(polylines.subList(first, end));
        }
        return paths;
    }
}
