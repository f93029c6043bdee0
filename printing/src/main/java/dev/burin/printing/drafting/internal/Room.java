package dev.burin.printing.drafting.internal;

import dev.burin.printing.page.Paper;

/**
 * About how much a sheet holds before it is too crowded to read.
 *
 * @param views not counting the pictorial one
 * @param rows of a hole table
 */
record Room(int views, int dimensions, int rows) {
    static Room on(Paper paper) {
        double sheets = Brief.area(paper) / Brief.area(Paper.A4);
        return new Room((int) Math.max(3, Math.round(3.4 * Math.sqrt(sheets))), (int) Math.round(30 * sheets), (int)
                Math.round(20 * Math.pow(sheets, 0.7)));
    }
}
