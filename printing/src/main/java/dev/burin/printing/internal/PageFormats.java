package dev.burin.printing.internal;

import dev.burin.printing.page.internal.Medium;
import java.awt.geom.Rectangle2D;
import java.awt.print.PageFormat;

/** Converts between a medium and the JDK's description of one, whose paper always stands upright. */
final class PageFormats {
    private PageFormats() {}

    static Medium mediumOf(PageFormat format) {
        var reach = new Rectangle2D.Double(
                format.getImageableX(),
                format.getImageableY(),
                format.getImageableWidth(),
                format.getImageableHeight());
        return new Medium(format.getWidth(), format.getHeight(), reach);
    }

    static PageFormat of(Medium medium) {
        var paper = new java.awt.print.Paper();
        var format = new PageFormat();
        Rectangle2D reach = medium.imageable();
        if (medium.width() > medium.height()) {
            paper.setSize(medium.height(), medium.width());
            paper.setImageableArea(reach.getY(), medium.width() - reach.getMaxX(), reach.getHeight(), reach.getWidth());
            format.setOrientation(PageFormat.LANDSCAPE);
        } else {
            paper.setSize(medium.width(), medium.height());
            paper.setImageableArea(reach.getX(), reach.getY(), reach.getWidth(), reach.getHeight());
        }
        format.setPaper(paper);
        return format;
    }
}
