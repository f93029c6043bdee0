package dev.burin.printing.hiddenline.internal.occlusion;

import dev.burin.printing.hiddenline.internal.projection.Envelope;

/** Equal cells over a window, numbered row by row. */
public final class UniformGrid {
    // Rows are stored in 16 bits.
    private static final int MAX_SIDE = 8192;

    public final Envelope window;
    final int columns;
    final int rows;
    final double cellWidth;
    final double cellHeight;

    /** Makes about so many cells, as nearly square as the window allows. */
    UniformGrid(Envelope window, double cells) {
        this.window = window;
        columns = side(Math.min(cells, Math.sqrt(cells * window.width() / window.height())));
        rows = side(cells / columns);
        cellWidth = window.width() / columns;
        cellHeight = window.height() / rows;
    }

    private static int side(double cells) {
        return (int) Math.max(1, Math.min(MAX_SIDE, cells));
    }

    int cellCount() {
        return columns * rows;
    }

    Envelope cell(int cell) {
        int row = cell / columns;
        double left = window.left() + (cell % columns) * cellWidth;
        double top = window.top() + row * cellHeight;
        return new Envelope(left, top, left + cellWidth, top + cellHeight);
    }

    /** Returns the nearest of so many cells to a place that is measured in cells. */
    static int clamp(double place, int count) {
        return Math.max(0, Math.min(count - 1, (int) place));
    }
}
