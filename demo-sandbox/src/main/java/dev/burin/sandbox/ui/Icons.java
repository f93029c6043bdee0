package dev.burin.sandbox.ui;

import com.formdev.flatlaf.util.UIScale;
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
    OPEN("2 16 2 3 7 3 9 5 15 5 15 8; 2 16 5 8 18 8 15 16 z", "2 16 5 8 18 8 15 16"),
    SAVE("3 3 13 3 16 6 16 16 3 16 z; 6 3 6 7 12 7 12 3; 6 16 6 11 13 11 13 16", "6 16 6 11 13 11 13 16"),
    EXPORT("6 8 3 8 3 17 17 17 17 8 14 8; 10 12 10 2; 7 5 10 2 13 5", "3 13 17 13 17 17 3 17"),
    PRINT(
            "5 7 5 2 14 2 14 7; 5 14 2 14 2 7 17 7 17 14 14 14; 5 11 14 11 14 17 5 17 z; 8 14 11 14",
            "5 11 14 11 14 17 5 17"),
    COPY("7 7 17 7 17 17 7 17 z; 13 5 13 3 3 3 3 13 5 13", "7 7 17 7 17 17 7 17"),
    UNDO("7 3 3 7 7 11; 3 7 12 7 14.2 7.6 15.9 9.2 16.5 11.5 15.9 13.8 14.2 15.4 12 16 8 16", ""),
    REDO("13 3 17 7 13 11; 17 7 8 7 5.8 7.6 4.1 9.2 3.5 11.5 4.1 13.8 5.8 15.4 8 16 12 16", ""),
    MEASURE("1 13 13 1 18 6 6 18 z; 4 10 6 12; 7 7 10 10; 10 4 12 6", "1 13 13 1 18 6 6 18"),
    VIEWS("10 2 17 6 17 14 10 18 3 14 3 6 z; 3 6 10 10 17 6; 10 10 10 18", "3 6 10 10 10 18 3 14"),
    STYLE("o 10 10 7.5; 10 2.5 10 17.5", "10 2.5 13.7 3.5 16.5 6.3 17.5 10 16.5 13.7 13.7 16.5 10 17.5"),
    PERSPECTIVE("7 4 13 4 18 16 2 16 z; 10 4 10 16; 5 9 15 9", "5 9 15 9 18 16 2 16"),
    FOUR_VIEWS("2 3 18 3 18 17 2 17 z; 10 3 10 17; 2 10 18 10", "10 3 18 3 18 10 10 10"),
    SPIN(
            "10 2 10 10; 10 16 10 18; 13 6.3 16.3 7.3 18 9.5 16.3 11.7 13 12.7 10 13 7 12.7 "
                    + "3.7 11.7 2 9.5 3.7 7.3 7 6.3; 5 9.5 7.5 12.8 4 15",
            ""),
    SIDEBAR("2 3 18 3 18 16 2 16 z; 8 3 8 16", "2 3 8 3 8 16 2 16"),
    THEME(
            "8.5 2.7 5.3 4.2 3.1 7 2.5 10.5 3.6 14 6 16.4 9.5 17.5 13 16.9 "
                    + "15.8 14.7 17.3 11.5 14 12.3 10.9 11.5 8.5 9.1 7.7 6 z",
            ""),
    NOTE("6 2 18 2 18 11 6 11 z; 9 5 15 5; 9 8 13 8; 8 11 2 17; 2 13.5 2 17 5.5 17", "6 2 18 2 18 11 6 11"),
    MARKUP("4 11 13 2 17 6 8 15 3 16 z; 11 4 15 8; 11 17 17 17", "4 11 11 4 15 8 8 15 3 16"),
    MOVE(
            "10 2 10 18; 2 10 18 10; 7.5 4.5 10 2 12.5 4.5; 7.5 15.5 10 18 12.5 15.5; "
                    + "4.5 7.5 2 10 4.5 12.5; 15.5 7.5 18 10 15.5 12.5",
            ""),
    EXPLODE("10 1 16 4 10 7 4 4 z; 2 8 8 11 8 18 2 15 z; 18 8 12 11 12 18 18 15 z", "10 1 16 4 10 7 4 4"),
    XRAY("10 2 17 6 17 14 10 18 3 14 3 6 z; o 10 10 3.5", "o 10 10 3.5"),
    BALLOON("o 12 7 5.5; 8 11 3 16; o 2.5 16.5 0.8; 10.7 5.5 12.3 4.3 12.3 9.7", "o 12 7 5.5"),
    INDENT("3 4 17 4; 9 10 17 10; 9 15 17 15; 4 7 4 15 6 15; 4 10 6 10", ""),
    FREEHAND("2 14 4 8.5 6 5.5 7.7 5.3 8.4 7.5 8.2 12 9 14.5 10.8 14.5 13 10.5 14.6 9 16 9.7 17.5 12", ""),
    STRAIGHT("3 16 16 3", ""),
    ARROW("3 16 16 3; 9 3 16 3 16 10", ""),
    RECTANGLE("2 4 17 4 17 15 2 15 z", ""),
    ELLIPSE("2 10 3 7.2 6 5.1 10 4.4 14 5.1 17 7.2 18 10 17 12.8 14 14.9 10 15.6 6 14.9 3 12.8 z", ""),
    CLOUD(
            "5 7 5.4 4.7 7.5 3.5 9.6 4.3 10 5.2 11.3 3.8 13.6 3.7 15.1 5.2 15 7 17.3 7.8 18.2 10 17.3 12.2 15 13 "
                    + "14.6 15.3 12.5 16.5 10.4 15.7 10 14.8 8.7 16.2 6.4 16.3 4.9 14.8 5 13 2.7 12.2 1.8 10 2.7 7.8 z",
            ""),
    TEXT("4 6 4 3 16 3 16 6; 10 3 10 16; 7 16 13 16", ""),
    DELETE("3 5 16 5; 7 5 7 2 12 2 12 5; 5 5 5 17 14 17 14 5; 8 8 8 14; 11 8 11 14", ""),
    CLOSE("6 6 14 14; 14 6 6 14", "");

    private static final int GRID = 20;

    private final String outline;
    private final String area;

    Icons(String outline, String area) {
        this.outline = outline;
        this.area = area;
    }

    @Override
    public int getIconWidth() {
        return UIScale.scale(GRID);
    }

    @Override
    public int getIconHeight() {
        return UIScale.scale(GRID);
    }

    @Override
    public void paintIcon(@Nullable Component owner, Graphics graphics, int x, int y) {
        boolean enabled = owner == null || owner.isEnabled();
        var pen = (Graphics2D) graphics.create();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.translate(x, y);
        UIScale.scaleGraphics(pen);
        // Whole coordinates then fall on the centres of pixels.
        pen.translate(0.5, 0.5);
        if (enabled) {
            pen.setColor(Theme.color("iconTint"));
            pen.fill(trace(area));
        }
        pen.setColor(Theme.color(enabled ? "icon" : "disabledIcon"));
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
