package dev.burin.printing.device;

import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.image.internal.Argb;
import dev.burin.image.internal.PixelRows;
import dev.burin.task.TaskContext;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Takes pages. Lengths are points from a page's top left corner, and later things cover earlier ones. */
public interface Device {
    /** What lies behind a device's marks. */
    enum Backing {
        /** White paper, so its images are opaque. */
        WHITE,
        /** White paper, or nothing on a page that is clear. */
        EITHER,
        /** Whatever a host has drawn, which must show wherever the paper would. */
        NONE
    }

    default Backing backing() {
        return Backing.WHITE;
    }

    void beginPage(double width, double height) throws IOException;

    /** Begins a page that has a transparent background, if the device can do without paper. */
    default void beginClearPage(double width, double height) throws IOException {
        beginPage(width, height);
    }

    /** Says what the things that follow are, and confines them, until the next call or the end of the page. */
    void beginGroup(PageLayer pageLayer, Clip clip) throws IOException;

    /** Tells whether it can be given an {@link #image}. */
    default boolean takesImages() {
        return true;
    }

    /**
     * Stretches pixels over a rectangle. They are opaque if the {@link #backing} is white.
     *
     * @param bandRows the height of each bitmap, for a device that must hold a bitmap to send it
     */
    void image(Rectangle2D area, PixelRows pixels, int bandRows, TaskContext context) throws IOException;

    void stroke(Pen pen, List<Contour> contours) throws IOException;

    default void hatch(Hatch hatch) throws IOException {
        stroke(hatch.pen(), hatch.lines());
    }

    /** Says that the strokes, fills and text up to {@link #endDimension} are one dimension. */
    default void beginDimension(DimensionFacts facts) throws IOException {}

    default void endDimension() throws IOException {}

    void fill(Shape shape, Color color) throws IOException;

    default void stamp(Stamp stamp, double x, double y, Color color) throws IOException {
        fill(stamp.at(x, y), color);
    }

    void text(TextRun textRun) throws IOException;

    void endPage() throws IOException;

    /** Returns the colour as it looks on white paper, for devices that take only opaque ones. */
    static Color onWhite(Color color) {
        return new Color(Argb.onWhite(color.getRGB()));
    }

    /** Returns the polygons that stand for an area, as X and Y pairs. */
    static List<double[]> polygonsOf(Shape shape, double flatness) {
        List<double[]> polygons = new ArrayList<>();
        var polygon = new DoubleList();
        var point = new double[6];
        for (PathIterator steps = shape.getPathIterator(null, flatness); !steps.isDone(); steps.next()) {
            int step = steps.currentSegment(point);
            if (step == PathIterator.SEG_MOVETO) {
                polygons.add(polygon.toArray());
                polygon.clear();
            }
            if (step != PathIterator.SEG_CLOSE) {
                polygon.add(point[0]);
                polygon.add(point[1]);
            }
        }
        polygons.add(polygon.toArray());
        polygons.removeIf(xy -> xy.length < 6);
        return polygons;
    }

    /** Cuts contours into paths, each of which ends with the contour that brings it to so many points. */
    static List<List<Contour>> pathsOf(List<Contour> contours, int pointsPerPath) {
        List<List<Contour>> paths = new ArrayList<>();
        for (int first = 0, end = 0; first < contours.size(); first = end) {
            for (int points = 0; points < pointsPerPath && end < contours.size(); end++) {
                Contour contour = contours.get(end);
                points += (contour.hasArcs() ? 4 : 1) * (contour.segmentCount() + 1);
            }
            paths.add(contours.subList(first, end));
        }
        return paths;
    }
}
