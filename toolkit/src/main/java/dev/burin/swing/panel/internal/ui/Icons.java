package dev.burin.swing.panel.internal.ui;

import java.awt.BasicStroke;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import javax.swing.Icon;
import org.jspecify.annotations.Nullable;

/**
 * The icons, drawn as vectors on a grid of 20 so that they are sharp at any scale. Each is an outline over a tinted
 * area. Figures are split by semicolons: X and Y pairs make a line, which a final z closes, and "o x y r" a circle.
 */
public enum Icons implements Icon {
    COPY("7 7 17 7 17 17 7 17 z; 13 5 13 3 3 3 3 13 5 13", "7 7 17 7 17 17 7 17"),
    SELECT(
            "5 2 5 15 8.3 12.2 10.6 17.3 13 16.2 10.7 11.2 15 11 z",
            "5 2 5 15 8.3 12.2 10.6 17.3 13 16.2 10.7 11.2 15 11"),
    SELECT_BOX(
            "2 5 2 2 5 2; 8 2 10 2; 13 2 16 2 16 5; 2 8 2 10; 2 13 2 16 5 16; 9 8 9 18 12 15 17 15 z",
            "9 8 9 18 12 15 17 15"),
    ZOOM_BOX("o 8 8 6; 12.4 12.4 17 17; 5 6 11 6 11 10 5 10 z", "5 6 11 6 11 10 5 10"),
    MEASURE("1 13 13 1 18 6 6 18 z; 4 10 6 12; 7 7 10 10; 10 4 12 6", "1 13 13 1 18 6 6 18"),
    SECTION(
            "2 6 13 6 13 17 2 17 z; 2 6 6 2 17 2 17 13 13 17; 13 6 17 2; 2 11 7 6; 2 17 13 6; 8 17 13 12",
            "2 6 13 6 13 17 2 17"),
    FIT("2 6 2 2 6 2; 13 2 17 2 17 6; 17 13 17 17 13 17; 6 17 2 17 2 13; 6 6 13 6 13 13 6 13 z", "6 6 13 6 13 13 6 13"),
    VIEWS("10 2 17 6 17 14 10 18 3 14 3 6 z; 3 6 10 10 17 6; 10 10 10 18", "3 6 10 10 10 18 3 14"),
    STYLE("o 10 10 7.5; 10 2.5 10 17.5", "10 2.5 13.7 3.5 16.5 6.3 17.5 10 16.5 13.7 13.7 16.5 10 17.5"),
    FACES(
            "9 2 16 5.5 16 9; 9 2 2 5.5 2 13.5 9 17 9 9 16 5.5; 2 5.5 9 9; 12 11 12 18 14.3 15.8 18 15.8 z",
            "9 2 16 5.5 9 9 2 5.5"),
    MASS("6 7 14 7 17 17 3 17 z; o 10 4.5 2.4", "6 7 14 7 17 17 3 17"),
    POINT_TO_POINT("o 4 15 2; o 15 4 2; 5.5 13.5 13.5 5.5", "o 4 15 2; o 15 4 2"),
    LINE("3 15 7 5 13 13 17 4; o 3 15 1; o 7 5 1; o 13 13 1; o 17 4 1", ""),
    ANGLE("13 3 2 16 18 16; 8.5 8.4 10.5 10.6 11.6 13.2 12 16", "2 16 8.5 8.4 10.5 10.6 11.6 13.2 12 16"),
    AREA("3 4 11 4 11 9 17 9 17 16 3 16 z", "3 4 11 4 11 9 17 9 17 16 3 16"),
    DISTANCE(
            "1 4 4 4 4 16 1 16; 19 4 16 4 16 16 19 16; 6 10 14 10; 8 8 6 10 8 12; 12 8 14 10 12 12",
            "1 4 4 4 4 16 1 16; 19 4 16 4 16 16 19 16"),
    RADIUS("o 10 10 7.5; 10 10 15.3 4.7; o 10 10 1", "o 10 10 7.5"),
    DIAMETER("o 10 10 7.5; 4.7 15.3 15.3 4.7", "o 10 10 7.5"),
    COORDINATES("10 2 10 6; 10 14 10 18; 2 10 6 10; 14 10 18 10; o 10 10 4", "o 10 10 4"),
    ADD_VIEW("10 15 2 15 2 3 17 3 17 9; 15 12 15 18; 12 15 18 15", "2 3 17 3 17 9 10 9 10 15 2 15"),
    UPDATE(
            "16 3 16 7 12 7; 16 7 13.5 4.3 10 3.3 6.3 4.4 3.9 7.3 3.4 11 4.9 14.4 8 16.4 11.7 16.5 14.8 14.6 16.3 11.8",
            ""),
    TEXT("4 6 4 3 16 3 16 6; 10 3 10 16; 7 16 13 16", ""),
    FLIP("10 2 10 17; 7 5 7 14 2 14 z; 13 5 13 14 18 14 z", "13 5 13 14 18 14"),
    DELETE("3 5 16 5; 7 5 7 2 12 2 12 5; 5 5 5 17 14 17 14 5; 8 8 8 14; 11 8 11 14", ""),
    CLOSE("6 6 14 14; 14 6 6 14", ""),
    PART("10 4 15 7 15 13 10 16 5 13 5 7 z; 5 7 10 10 15 7; 10 10 10 16", "10 4 15 7 15 13 10 16 5 13 5 7"),
    GROUP(
            "4 4 9 4 9 9 4 9 z; 11 4 16 4 16 9 11 9 z; 4 11 9 11 9 16 4 16 z; 11 11 16 11 16 16 11 16 z",
            "4 4 9 4 9 9 4 9; 11 11 16 11 16 16 11 16"),
    HIDDEN("3 10 6 6.8 10 5.5 14 6.8 17 10 14 13.2 10 14.5 6 13.2 z; o 10 10 2; 4 16 16 4", "");

    private static final int GRID = 20;

    private final String outline;
    private final String area;

    Icons(String outline, String area) {
        this.outline = outline;
        this.area = area;
    }

    @Override
    public int getIconWidth() {
        return Looks.scaled(GRID);
    }

    @Override
    public int getIconHeight() {
        return Looks.scaled(GRID);
    }

    @Override
    public void paintIcon(@Nullable Component owner, Graphics graphics, int x, int y) {

        var pen = (Graphics2D) graphics.create();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.translate(x, y);
        double scale = (double) getIconWidth() / GRID;
        pen.scale(scale, scale);
        // Whole coordinates then fall on the centres of pixels.
        pen.translate(0.5, 0.5);
        if (owner == null || owner.isEnabled()) {
            pen.setColor(Looks.iconTint());
            pen.fill(trace(area));
        }
        pen.setColor(Looks.icon(owner));
        pen.setStroke(new BasicStroke(1.1f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        pen.draw(trace(outline));
        pen.dispose();
    }

    private static Path2D trace(String figures) {
        var path = new Path2D.Double();
        for (String figure : figures.split("; ", -1)) {
            double[] numbers = Arrays.stream(figure.split(" ", -1))
                    .filter(word -> !word.isEmpty() && Character.isDigit(word.charAt(0)))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (figure.startsWith("o")) {
                double radius = numbers[2];
                path.append(
                        new Ellipse2D.Double(numbers[0] - radius, numbers[1] - radius, 2 * radius, 2 * radius), false);
            } else if (numbers.length > 0) {
                path.moveTo(numbers[0], numbers[1]);
                for (int i = 2; i < numbers.length; i += 2) {
                    path.lineTo(numbers[i], numbers[i + 1]);
                }
                if (figure.endsWith("z")) {
                    path.closePath();
                }
            }
        }
        return path;
    }
}
