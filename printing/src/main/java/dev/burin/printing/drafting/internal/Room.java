package dev.burin.printing.drafting.internal;

import dev.burin.printing.page.Paper;

/**
 * About how much a sheet holds before it is too crowded to read.
 *
 * @param views not counting the pictorial one
 * @param rows of a hole table
 * @param ordinates along the longest side of a view
 */
record Room(int views, int dimensions, int rows, int ordinates) {
    static Room on(Paper paper) {
        double sheets = Brief.area(paper) / Brief.area(Paper.A4);
        return new Room(
                (int) Math.max(3, Math.round(3.9 * Math.cbrt(sheets))),
                (int) Math.round(30 * sheets),
                (int) Math.round(20 * Math.pow(sheets, 0.7)),
                (int) Math.round(14 * Math.sqrt(sheets)));
    }

    /** Returns a share of the views and dimensions. */
    Room times(double share) {
        return new Room(
                Math.max(2, (int) (share * views + 0.5)), (int) (share * dimensions), rows, (int) (share * ordinates));
    }
}
