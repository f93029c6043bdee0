package dev.burin.printing.swing.internal.form;

import dev.burin.printing.device.Contour;
import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.swing.Icon;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/**
 * The editor's icons, as strokes on a grid of 20 in the colour of the look and feel's text. Each figure starts with a
 * letter: L for a line through X and Y pairs, F for a tinted polygon, B for a box, O for a circle by its centre.
 */
enum Glyph implements Icon {
    SELECT("F5,2,5,15,8.3,12.2,10.6,17.3,13,16.2,10.7,11.2,15,11"),
    DIMENSION("L2,4,2,16 L17,4,17,16 L2,12,17,12 L5,10,2,12,5,14 L14,10,17,12,14,14 L8,5,10,3,10,9 L8,9,12,9"),
    ORDINATE("F2,17,2,13,17,13,17,17 L2,11,2,8 L10,11,10,6 L17,11,17,6 O2.5,4.5,1.8 L9,3,11,3 L16,3,18,3"),
    CHAMFER("F2,17,2,7,9,7,14,12,14,17 L12,9,17,4 L17,4,19,4 L12,6,12,9,15,9"),
    NOTE("L8,11,12,2,16,11 L9.5,8,14.5,8 L2,18,7,13,18,13 L2,15,2,18,5,18"),
    DATUM("B5,1,10,10 L7.5,9,10,3,12.5,9 L8.5,7,11.5,7 L10,11,10,14 F10,14,13,18,7,18 L3,18,17,18"),
    FRAME("F1,5,11,5,11,15,1,15 B11,5,8,10 L3,12,9,12 L6,12,6,7 L14,10,16,10"),
    FINISH("F3,10,11,10,7,17 L11,10,15,3,19,3 L2,17,14,17"),
    BALLOON("O12,7,5.5 L11,5.5,12.3,4.3,12.3,9.7 L8,11,3,16 O2.7,16.3,0.8"),
    PROJECTED("B1,5,7,10 F12,5,18,5,18,15,12,15 L9.7,5,10.3,5 L9.7,15,10.3,15"),
    SECTION("F3,6,16,6,16,17,3,17 L3,12,9,6 L4,17,15,6 L10,17,16,11 L1,1,1,3,6,3 L9,3,10,3 L13,3,18,3,18,1"),
    DETAIL("O12,8,6.5 F9,13,9,6,13,6,13,9,17,9,15,13 O3.5,15.5,2.3 L5.3,13.8,7.2,12.3"),
    AUXILIARY("L1,8,4,8,11,15,11,18,1,18,1,8 F8,5,12,1,19,8,15,12"),
    PICTORIAL("L10,2,17,6,17,14,10,18 L10,2,3,6 L10,10,17,6 F3,6,10,10,10,18,3,14"),
    ARRANGE("F2,2,10,2,10,9,2,9 B13,2,4,7 B2,12,8,5 L15,12,15,17 L12.5,14.5,17.5,14.5"),
    DELETE("F5,5,15,5,14,17,6,17 L3,5,17,5 L8,5,8,2,12,2,12,5 L8.5,8,8.5,14 L11.5,8,11.5,14"),
    FIT("L2,6,2,2,6,2 L13,2,17,2,17,6 L17,13,17,17,13,17 L6,17,2,17,2,13 F5,6,14,6,14,13,5,13"),
    ZOOMIN("O8,8,6 L12.4,12.4,17,17 L5,8,11,8 L8,5,8,11"),
    ZOOMOUT("O8,8,6 L12.4,12.4,17,17 L5,8,11,8"),
    UNDO("L7,3,3,7,7,11 L3,7,12,7,15,8.2,16.5,11.5,15,14.8,12,16,8,16"),
    REDO("L13,3,17,7,13,11 L17,7,8,7,5,8.2,3.5,11.5,5,14.8,8,16,12,16"),
    EXPORT("L6,8,3,8,3,17,17,17,17,8,14,8 L10,12,10,2 L7,5,10,2,13,5"),
    PRINT("L5,7,5,2,14,2,14,7 L5,14,2,14,2,7,17,7,17,14,14,14 F5,11,14,11,14,17,5,17"),
    ADDSHEET("L10,5,10,15 L5,10,15,10"),
    DELETESHEET("L5,10,15,10"),
    WARNING("F10,3,18,16,2,16 L10,8,10,11.5 L10,13.7,10,14");

    private static final int SIZE = 20;
    private static final Color TINT = new Color(0x482F8FFF, true);
    private static final Color AMBER = new Color(0xB0FFB02E, true);

    private final String figures;

    Glyph(String figures) {
        this.figures = figures;
    }

    static Glyph named(String action) {
        return valueOf(action.toUpperCase(Locale.ROOT));
    }

    @Override
    public int getIconWidth() {
        return SIZE;
    }

    @Override
    public int getIconHeight() {
        return SIZE;
    }

    @Override
    public void paintIcon(@Nullable Component owner, Graphics target, int x, int y) {
        var pen = (Graphics2D) target.create(x, y, SIZE + 1, SIZE + 1);
        pen.addRenderingHints(Map.of(
                RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON,
                RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE));
        pen.translate(0.5, 0.5);
        pen.setComposite(AlphaComposite.SrcOver.derive(owner == null || owner.isEnabled() ? 0.85f : 0.3f));
        pen.setStroke(new BasicStroke(1.1f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        for (String figure : figures.split(" ", -1)) {
            Shape shape = shapeOf(figure);
            if (figure.startsWith("F")) {
                pen.setColor(this == WARNING ? AMBER : TINT);
                pen.fill(shape);
            }
            pen.setColor(UIManager.getColor("Label.foreground"));
            pen.draw(shape);
        }
        pen.dispose();
    }

    private static Shape shapeOf(String figure) {
        double[] at = Stream.of(figure.substring(1).split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return switch (figure.charAt(0)) {
            case 'O' -> Contour.circle(at[0], at[1], at[2]).toPath();
            case 'B' -> new Rectangle2D.Double(at[0], at[1], at[2], at[3]);
            case 'F' ->
                Contour.of(DoubleStream.concat(DoubleStream.of(at), DoubleStream.of(at[0], at[1]))
                                .toArray())
                        .toPath();
            default -> Contour.of(at).toPath();
        };
    }
}
