package dev.burin.printing.device.dxf;

import dev.burin.printing.device.ContentWriter;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Writes group codes and their values, each on a line. */
final class Tags {
    private static final int RATIO_DECIMALS = 12;

    private final ContentWriter out;
    private final int decimals;

    /** @param decimals of a length */
    Tags(OutputStream stream, int decimals) {
        out = new ContentWriter(stream);
        this.decimals = decimals;
    }

    /** Takes text that is on one line. */
    Tags put(int code, String value) throws IOException {
        out.put((code < 10 ? "  " : code < 100 ? " " : "") + code + "\r\n" + value + "\r\n");
        return this;
    }

    Tags put(int code, int value) throws IOException {
        return put(code, Integer.toString(value));
    }

    Tags handle(int code, int handle) throws IOException {
        return put(code, Integer.toHexString(handle).toUpperCase(Locale.ROOT));
    }

    Tags length(int code, double value) throws IOException {
        return put(code, rounded(value, decimals));
    }

    /** Writes an angle or a factor. */
    Tags ratio(int code, double value) throws IOException {
        return put(code, rounded(value, RATIO_DECIMALS));
    }

    Tags flat(int code, double x, double y) throws IOException {
        return length(code, x).length(code + 10, y);
    }

    Tags point(int code, double x, double y) throws IOException {
        return flat(code, x, y).put(code + 20, "0");
    }

    Tags point(int code, Point2D point) throws IOException {
        return point(code, point.getX(), point.getY());
    }

    Tags section(String name) throws IOException {
        return put(0, "SECTION").put(2, name);
    }

    void flush() throws IOException {
        out.flush();
    }

    private static String rounded(double value, int places) {
        double scaled = value * Math.pow(10, places);
        BigDecimal number = Math.abs(scaled) < 1e18
                ? BigDecimal.valueOf(Math.round(scaled), places)
                : BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN);
        return number.stripTrailingZeros().toPlainString();
    }
}
