package dev.burin.printing.hiddenline.internal;

/** Steps through the cells that a stretch of a segment crosses, in order. Not thread-safe. */
final class CellWalk {
    int cell;
    /** Where along the segment it enters the cell. */
    double from;
    /** Where it leaves. */
    double to;

    private double end;
    private double nextColumn;
    private double nextRow;
    private double perColumn;
    private double perRow;
    private int columnStep;
    private int rowStep;
    private int columnsLeft;
    private int rowsLeft;

    /** Goes to the first cell of the segment from X, Y by DX, DY, taken between two of its parameters. */
    void start(Lattice lattice, double x, double y, double dx, double dy, double first, double last) {
        double u = (x - lattice.window.left()) / lattice.cellWidth;
        double v = (y - lattice.window.top()) / lattice.cellHeight;
        double du = dx / lattice.cellWidth;
        double dv = dy / lattice.cellHeight;
        int column = Lattice.clamp(u + first * du, lattice.columns);
        int row = Lattice.clamp(v + first * dv, lattice.rows);
        columnsLeft = Math.abs(Lattice.clamp(u + last * du, lattice.columns) - column);
        rowsLeft = Math.abs(Lattice.clamp(v + last * dv, lattice.rows) - row);
        columnStep = du > 0 ? 1 : -1;
        rowStep = dv > 0 ? lattice.columns : -lattice.columns;
        perColumn = 1 / Math.abs(du);
        perRow = 1 / Math.abs(dv);
        nextColumn = columnsLeft == 0 ? Double.MAX_VALUE : (du > 0 ? column + 1 - u : u - column) * perColumn;
        nextRow = rowsLeft == 0 ? Double.MAX_VALUE : (dv > 0 ? row + 1 - v : v - row) * perRow;
        cell = row * lattice.columns + column;
        end = last;
        from = first;
        to = Math.min(end, Math.min(nextColumn, nextRow));
    }

    /** Goes to the next cell, and tells whether there was one. */
    boolean advance() {
        if (columnsLeft + rowsLeft == 0) {
            return false;
        }
        if (nextColumn < nextRow) {
            cell += columnStep;
            nextColumn = --columnsLeft == 0 ? Double.MAX_VALUE : nextColumn + perColumn;
        } else {
            cell += rowStep;
            nextRow = --rowsLeft == 0 ? Double.MAX_VALUE : nextRow + perRow;
        }
        from = to;
        to = Math.min(end, Math.min(nextColumn, nextRow));
        return true;
    }
}
