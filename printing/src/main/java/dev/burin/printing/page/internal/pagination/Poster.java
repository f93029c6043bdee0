package dev.burin.printing.page.internal.pagination;

import dev.burin.geometry.internal.check.Require;
import dev.burin.printing.device.Clip;
import dev.burin.printing.device.PageLayer;
import dev.burin.printing.device.Pen;
import dev.burin.printing.page.internal.Medium;
import dev.burin.printing.page.internal.PageSettings;
import dev.burin.printing.page.internal.PageText;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.page.internal.PrintingMessages;
import dev.burin.printing.page.internal.Rectangles;
import dev.burin.printing.page.internal.VectorGroup;
import dev.burin.printing.page.internal.pass.PageContent;
import dev.burin.text.TextAlignment;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Splits a large page over small sheets that overlap, with marks in their margins that show where to cut. */
final class Poster {
    private static final int MAX_SHEETS = 2000;
    // The strip round each sheet's picture that holds its marks.
    private static final double STRIP = 5 * PaperUnits.MM;
    // The picture runs a little past its rectangle, so that a line along the poster's edge is whole.
    private static final double BLEED = 0.5 * PaperUnits.MM;
    private static final Pen CUT = Pen.solid(Color.BLACK, 0.3);

    private final Rectangle2D whole;
    private final Medium sheet;
    private final Rectangle2D picture;
    private final double overlap;
    private final int columns;
    private final int rows;

    /** @param whole the part of the large page to cover */
    Poster(Rectangle2D whole, Medium sheet, PageSettings settings) {
        this.whole = whole;
        this.sheet = sheet;
        picture = sheet.within(settings.margin * PaperUnits.MM)
                .createIntersection(Rectangles.grown(sheet.imageable(), -STRIP));
        overlap = settings.tileOverlap * PaperUnits.MM;
        Require.that(
                2 * overlap < Math.min(picture.getWidth(), picture.getHeight()),
                "the sheets are too small for their margins and overlap");
        columns = sheetsAlong(whole.getWidth(), picture.getWidth());
        rows = sheetsAlong(whole.getHeight(), picture.getHeight());
        Require.that((long) columns * rows <= MAX_SHEETS, "the poster would take more than " + MAX_SHEETS + " sheets");
    }

    private int sheetsAlong(double length, double perSheet) {
        return (int) Math.max(1, Math.ceil((length - overlap) / (perSheet - overlap) - 1e-6));
    }

    int sheetCount() {
        return columns * rows;
    }

    /** Returns the lines at which one sheet's picture ends within its neighbour's. */
    List<Line2D> seams() {
        List<Line2D> seams = new ArrayList<>();
        for (double side : new double[] {-BLEED, overlap + BLEED}) {
            for (int column = 1; column < columns; column++) {
                double x = areaOf(0, column).getX() + side;
                seams.add(new Line2D.Double(x, whole.getMinY(), x, whole.getMaxY()));
            }
            for (int row = 1; row < rows; row++) {
                double y = areaOf(row, 0).getY() + side;
                seams.add(new Line2D.Double(whole.getMinX(), y, whole.getMaxX(), y));
            }
        }
        return seams;
    }

    /** Returns the sheets row by row. */
    List<Page> pages(PageContent content) {
        List<Page> pages = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                Rectangle2D area = areaOf(row, column);
                double dx = picture.getX() - area.getX();
                double dy = picture.getY() - area.getY();
                pages.add(new Page(sheet, content, Rectangles.grown(area, BLEED), dx, dy, marksFor(row, column)));
            }
        }
        return pages;
    }

    /** Returns what one sheet shows. What the sheets can hold beyond the poster is shared between its sides. */
    private Rectangle2D areaOf(int row, int column) {
        double x = whole.getCenterX() + (column - (columns - 1) / 2.0) * (picture.getWidth() - overlap);
        double y = whole.getCenterY() + (row - (rows - 1) / 2.0) * (picture.getHeight() - overlap);
        return Rectangles.centred(x, y, picture.getWidth(), picture.getHeight());
    }

    // Neighbours are marked along the same line of the picture: the middle of what they share.
    private VectorGroup marksFor(int row, int column) {
        var marks = new VectorGroup(PageLayer.SHEET, Clip.of(sheet.imageable()));
        Rectangle2D inner = Rectangles.grown(picture, 2 * BLEED);
        Rectangle2D outer = Rectangles.grown(picture, STRIP);
        for (int side = 0; side < 2; side++) {
            if (side == 0 ? column > 0 : column < columns - 1) {
                double x = side == 0 ? picture.getMinX() + overlap / 2 : picture.getMaxX() - overlap / 2;
                marks.line(CUT, x, outer.getMinY(), x, inner.getMinY());
                marks.line(CUT, x, inner.getMaxY(), x, outer.getMaxY());
            }
            if (side == 0 ? row > 0 : row < rows - 1) {
                double y = side == 0 ? picture.getMinY() + overlap / 2 : picture.getMaxY() - overlap / 2;
                marks.line(CUT, outer.getMinX(), y, inner.getMinX(), y);
                marks.line(CUT, inner.getMaxX(), y, outer.getMaxX(), y);
            }
        }
        String place = PrintingMessages.get("poster.place", row + 1, rows, column + 1, columns);
        marks.text(PageText.of(place, picture.getCenterX(), outer.getMaxY(), 7, TextAlignment.BOTTOM));
        return marks;
    }
}
