package dev.burin.printing.page.internal.sheet;

import dev.burin.io.internal.Diagnostics;
import dev.burin.printing.device.Pen;
import dev.burin.printing.page.DrawingSheet;
import dev.burin.printing.page.Orientation;
import dev.burin.printing.page.Paper;
import dev.burin.printing.page.Scale;
import dev.burin.printing.page.internal.Medium;
import dev.burin.printing.page.internal.PageText;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.page.internal.PrintingMessages;
import dev.burin.printing.page.internal.VectorGroup;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.LinePattern;
import dev.burin.text.TextAlignment;
import dev.burin.text.Typeface;
import dev.burin.text.internal.TextBlock;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** The table in a drawing sheet's bottom right corner. It is laid out on a grid of 36 columns and 2 rows. */
record TitleBlock(Rectangle2D area, VectorGroup marks, List<String> warnings) {
    static final double WIDTH = 180 * PaperUnits.MM;
    static final double HEIGHT = 22 * PaperUnits.MM;

    private static final int COLUMNS = 36;
    // In points.
    private static final double MIN_LEGIBLE = 4;
    private static final double UPPER_ROW = 12.5 * PaperUnits.MM;
    private static final double PADDING = 1.3 * PaperUnits.MM;

    void draw(String title, DrawingSheet sheet, Scale scale, LengthUnit unit, Medium medium) {
        Rectangle2D symbol = box(0, 0, 7, sheet.isThirdAngle() ? "thirdAngle" : "firstAngle", "");
        drawSymbol(symbol, sheet.isThirdAngle());
        Rectangle2D titleBox = box(0, 7, 27, "title", "");
        write(titleBox, title, Typeface.DEFAULT.withBold(true), 15, titleBox.getCenterY() + PADDING);
        box(0, 27, 36, "number", sheet.get(DrawingSheet.Field.NUMBER));
        box(1, 0, 4, "scale", scale.toString());
        box(1, 4, 7, "unit", unit.symbol());
        box(1, 7, 15, "material", sheet.get(DrawingSheet.Field.MATERIAL));
        box(1, 15, 22, "author", sheet.get(DrawingSheet.Field.AUTHOR));
        box(1, 22, 27, "date", sheet.get(DrawingSheet.Field.DATE));
        box(1, 27, 32, "paper", paperName(medium));
        box(1, 32, 36, "revision", sheet.get(DrawingSheet.Field.REVISION));
        marks.rectangle(SheetFrame.THICK, area);
    }

    // A printer's idea of a standard size can be off by a fraction of a millimetre.
    private static String paperName(Medium medium) {
        double width = medium.width() / PaperUnits.MM;
        double height = medium.height() / PaperUnits.MM;
        Orientation way = width > height ? Orientation.LANDSCAPE : Orientation.PORTRAIT;
        return Paper.standard().stream()
                .filter(paper -> Math.abs(paper.width(way) - width) < 1 && Math.abs(paper.height(way) - height) < 1)
                .map(Paper::name)
                .findFirst()
                .orElse(Math.round(width) + " × " + Math.round(height));
    }

    private Rectangle2D box(int row, int from, int to, String key, String value) {
        double column = area.getWidth() / COLUMNS;
        var box = new Rectangle2D.Double(
                area.getX() + from * column,
                area.getY() + row * UPPER_ROW,
                (to - from) * column,
                row == 0 ? UPPER_ROW : HEIGHT - UPPER_ROW);
        marks.rectangle(SheetFrame.THIN, box);
        write(box, PrintingMessages.get("sheet." + key), Typeface.DEFAULT, 5.5, box.y + 1.4 * PADDING);
        write(box, value, Typeface.DEFAULT, 10.5, box.getCenterY() + PADDING);
        return box;
    }

    /** Writes text on one line about a height, smaller if it would not fit. */
    private void write(Rectangle2D box, String text, Typeface typeface, double size, double y) {
        var block = new TextBlock(text.replaceAll("\\R", " "), typeface, TextAlignment.LEFT);
        double fitting =
                Math.min(size, (box.getWidth() - 2 * PADDING) / block.box().getWidth());
        if (fitting < MIN_LEGIBLE) {
            warnings.add(PrintingMessages.get("warning.fieldTooLong", Diagnostics.quote(block.text())));
        }
        marks.text(PageText.of(block, new AffineTransform(fitting, 0, 0, fitting, box.getX() + PADDING, y)));
    }

    /** Draws a cone with its narrow end to the left, and the view of that end where the projection would put it. */
    private void drawSymbol(Rectangle2D box, boolean thirdAngle) {
        double radius = 2.8 * PaperUnits.MM;
        double y = box.getCenterY() + PADDING;
        double offset = (thirdAngle ? -1.4 : 1.4) * radius;
        double endX = box.getCenterX() + offset;
        double left = box.getCenterX() - offset - radius;
        double right = left + 2 * radius;
        Pen pen = Pen.solid(Color.BLACK, 0.3 * PaperUnits.MM);
        marks.polygon(pen, left, y - radius / 2, right, y - radius, right, y + radius, left, y + radius / 2);
        marks.lines(pen, List.of(circle(endX, y, radius), circle(endX, y, radius / 2)));
        var axis = new Pen(Color.BLACK, 0.3, LinePattern.of(5, 1, 1, 1));
        marks.line(axis, box.getCenterX() - 2.8 * radius, y, box.getCenterX() + 2.8 * radius, y);
        marks.line(axis, endX, y - 1.3 * radius, endX, y + 1.3 * radius);
    }

    private static double[] circle(double x, double y, double radius) {
        int sides = 64;
        var xy = new double[2 * sides + 2];
        for (int i = 0; i <= sides; i++) {
            xy[2 * i] = x + radius * Math.cos(2 * Math.PI * i / sides);
            xy[2 * i + 1] = y + radius * Math.sin(2 * Math.PI * i / sides);
        }
        return xy;
    }
}
