package dev.burin.printing.device;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Writes the text of a PDF content stream or an SVG file, with numbers that are short and ignore the locale. */
public final class ContentWriter {
    private static final int BUFFERED = 1 << 15;

    private final OutputStream out;
    private final StringBuilder pending = new StringBuilder();

    public ContentWriter(OutputStream out) {
        this.out = out;
    }

    public ContentWriter put(String text) throws IOException {
        pending.append(text);
        if (pending.length() > BUFFERED) {
            flush();
        }
        return this;
    }

    /** Writes a number to three decimals. */
    public ContentWriter number(double value) {
        long thousandths = Math.round(Math.abs(value) * 1000);
        pending.append(value < 0 && thousandths > 0 ? "-" : "").append(thousandths / 1000);
        int fraction = (int) (thousandths % 1000);
        if (fraction > 0) {
            pending.append('.');
        }
        for (int place = 100; fraction > 0; fraction %= place, place /= 10) {
            pending.append((char) ('0' + fraction / place));
        }
        return this;
    }

    /** Writes numbers with spaces between them. */
    public ContentWriter numbers(double... values) {
        for (int i = 0; i < values.length; i++) {
            pending.append(i == 0 ? "" : " ");
            number(values[i]);
        }
        return this;
    }

    /** Writes the six numbers of a transform, in the order that PDF and SVG share. */
    public ContentWriter matrix(AffineTransform transform) {
        var values = new double[6];
        transform.getMatrix(values);
        return numbers(values);
    }

    /** Hands all that was written to the stream. */
    public void flush() throws IOException {
        out.write(pending.toString().getBytes(StandardCharsets.UTF_8));
        pending.setLength(0);
    }
}
