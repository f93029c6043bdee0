package dev.burin.printing.device.dxf;

import java.io.IOException;

/**
 * How a CAD program is to draw a dimension again once it is edited. Sizes are in the drawing's unit.
 *
 * @param factor by which a length in the drawing is multiplied, as in an enlarged detail
 * @param zeros which are left out
 * @param text the height of a capital
 */
record DimensionStyle(double factor, int decimals, int zeros, char separator, double text, double arrow) {
    static final int NO_LEADING_ZERO = 4;
    static final int NO_TRAILING_ZEROS = 8;

    /** Returns the style of a page that has no dimensions. */
    static DimensionStyle plain(ModelSpace space) {
        double size = 9 * space.unitsPerPoint();
        return new DimensionStyle(1, 2, NO_TRAILING_ZEROS, '.', size, size);
    }

    /** Writes its values as a table's entry has them, or as the header's variables. */
    void write(Tags tags, boolean inHeader) throws IOException {
        var out = new Variables(tags, inHeader);
        out.ratio("$DIMSCALE", 40, 1);
        out.length("$DIMASZ", 41, arrow);
        out.length("$DIMEXO", 42, text / 3);
        out.length("$DIMEXE", 44, text / 2);
        out.whole("$DIMTIH", 73, 0);
        out.whole("$DIMTOH", 74, 0);
        out.whole("$DIMTAD", 77, 1);
        out.whole("$DIMZIN", 78, zeros);
        out.whole("$DIMAZIN", 79, zeros / 4);
        out.length("$DIMTXT", 140, text);
        out.ratio("$DIMLFAC", 144, factor);
        out.length("$DIMGAP", 147, text / 4);
        out.whole("$DIMTOFL", 172, 1);
        out.whole("$DIMADEC", 179, decimals);
        out.whole("$DIMDEC", 271, decimals);
        out.whole("$DIMLUNIT", 277, 2);
        out.whole("$DIMDSEP", 278, separator);
    }

    private record Variables(Tags tags, boolean inHeader) {
        void length(String name, int code, double value) throws IOException {
            named(name).length(inHeader ? 40 : code, value);
        }

        void ratio(String name, int code, double value) throws IOException {
            named(name).ratio(inHeader ? 40 : code, value);
        }

        void whole(String name, int code, int value) throws IOException {
            named(name).put(inHeader ? 70 : code, value);
        }

        private Tags named(String name) throws IOException {
            return inHeader ? tags.put(9, name) : tags;
        }
    }
}
