package dev.burin.io.internal.parse;

import dev.burin.io.ImportException;
import dev.burin.io.internal.Diagnostics;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * A cursor over one chunk of a text file. Words match in any letter case, any white space separates them, and a
 * backslash at the end of a line joins it to the next. Not thread-safe.
 */
public final class Tokens {
    // Line feeds after the text stop every loop, and let a word be compared without a check of the length.
    private static final int PADDING = 32;
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?([qs]?nan.*|inf(inity)?|1[.,]#.*)");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    private final TextFile file;
    private byte[] bytes = new byte[0];
    private long base;
    private int at;
    private int end;

    Tokens(TextFile file) {
        this.file = file;
    }

    Tokens load(long from, long to) throws IOException {
        base = from;
        at = 0;
        end = (int) (to - from);
        if (bytes.length < end + PADDING) {
            bytes = new byte[end + end / 16 + PADDING];
        }
        file.input().read(from, bytes, end);
        Arrays.fill(bytes, end, end + PADDING, (byte) '\n');
        findZeros();
        return this;
    }

    /** Returns the cursor's place in the file. */
    public long offset() {
        return base + Math.min(at, end);
    }

    /** Moves to the next word on any line, and tells whether there is one. */
    public boolean nextWord() {
        while (at < end) {
            if (hasMoreOnLine()) {
                return true;
            }
            at++;
        }
        return false;
    }

    /** Moves to the next word on this line, and tells whether there is one. */
    public boolean hasMoreOnLine() {
        while (true) {
            byte letter = bytes[at];
            while (letter == ' ') {
                letter = bytes[++at];
            }
            if (letter > ' ' && letter != '\\') {
                return true;
            }
            if (letter == '\n' || letter == '\r') {
                return false;
            }
            int width = spaceWidth(at);
            if (width == 0) {
                return true;
            }
            at += width;
        }
    }

    /** Returns the byte under the cursor. */
    public int peek() {
        return bytes[at];
    }

    /** Steps over a character if it is under the cursor. */
    public boolean take(char sign) {
        boolean there = bytes[at] == sign;
        at += there ? 1 : 0;
        return there;
    }

    /** Steps over a short word, given in lower case, if it is under the cursor. */
    public boolean take(String word) {
        int length = word.length();
        for (int i = 0; i < length; i++) {
            if ((bytes[at + i] | 0x20) != (word.charAt(i) | 0x20)) {
                return false;
            }
        }
        boolean whole = endsWord(at + length);
        at += whole ? length : 0;
        return whole;
    }

    public void skipWord() {
        int next = at;
        while (!endsWord(next)) {
            next++;
        }
        at = next;
    }

    /** Returns the next word on this line, or "" if there is none. */
    public String word() {
        hasMoreOnLine();
        int start = at;
        skipWord();
        return Encodings.decode(bytes, start, at);
    }

    /** Moves to the end of the line, taking no backslash as a continuation. */
    public void skipLine() {
        while (bytes[at] != '\n' && bytes[at] != '\r') {
            at++;
        }
    }

    /** Returns the rest of the line without the space around it. */
    public String restOfLine() {
        hasMoreOnLine();
        int start = at;
        skipLine();
        return Encodings.decode(bytes, start, at).replace('\u00A0', ' ').trim();
    }

    /** Goes back to an offset in this chunk. */
    public void rewind(long offset) {
        at = (int) (offset - base);
    }

    /** Reads the next whole number on this line. */
    public long integer() throws IOException {
        hasMoreOnLine();
        int start = at;
        boolean negative = bytes[start] == '-';
        int first = negative || bytes[start] == '+' ? start + 1 : start;
        int next = first;
        long value = 0;
        while (isDigit(bytes[next])) {
            value = 10 * value + (bytes[next++] - '0');
        }
        if (next == first
                || next - first > EXACT_DIGITS
                || !(endsWord(next) || bytes[next] == '/' || bytes[next] == '#')) {
            throw expected("a whole number");
        }
        at = next;
        return negative ? -value : value;
    }

    /** Reads the next number on this line, correctly rounded. The C libraries' words for NaN and infinity give NaN. */
    public double number() throws IOException {
        hasMoreOnLine();
        byte[] text = bytes;
        boolean negative = text[at] == '-';
        int first = negative || text[at] == '+' ? at + 1 : at;
        int next = first;
        long digits = 0;
        while (isDigit(text[next])) {
            digits = 10 * digits + (text[next++] - '0');
        }
        int count = next - first;
        int exponent = 0;
        if (text[next] == '.' || (text[next] == ',' && isDigit(text[next + 1]))) {
            if (text[next] == ',') {
                file.noteDecimalComma();
            }
            int fraction = ++next;
            while (isDigit(text[next])) {
                digits = 10 * digits + (text[next++] - '0');
            }
            exponent = fraction - next;
            count -= exponent;
        }
        if ((text[next] | 0x20) == 'e' && (text[next + 1] == '-' || text[next + 1] == '+') && isDigit(text[next + 2])) {
            int sign = text[next + 1] == '-' ? -1 : 1;
            int power = 0;
            for (next += 2; isDigit(text[next]) && power < 1000; next++) {
                power = 10 * power + (text[next] - '0');
            }
            exponent += sign * power;
        }
        if (count == 0 || !endsWord(next)) {
            return unusualNumber();
        }
        int start = at;
        at = next;
        if (count > EXACT_DIGITS || Math.abs(exponent) >= POWERS_OF_TEN.length) {
            return longNumber(start);
        }
        // Both operands are exact, so the one operation rounds correctly.
        double value = exponent < 0 ? digits / POWERS_OF_TEN[-exponent] : digits * POWERS_OF_TEN[exponent];
        return negative ? -value : value;
    }

    /** Returns the error for the word under the cursor. */
    public ImportException expected(String what) throws IOException {
        boolean more = hasMoreOnLine();
        long offset = offset();
        String found = more
                ? Diagnostics.quote(word())
                : "the end of the " + (offset < file.input().length() ? "line" : "file");
        return file.malformed(offset, "expected " + what + ", but found " + found);
    }

    /** Returns the error for the line under the cursor. */
    public ImportException malformed(String reason) throws IOException {
        return file.malformed(offset(), reason);
    }

    /** Tells the file of each run of zero bytes, but for one that ends a line as it ends a string in C. */
    private void findZeros() throws IOException {
        ByteBuffer words = ByteBuffer.wrap(bytes);
        for (int start = 0; start < end; ) {
            long word = words.getLong(start);
            // Subtracting one from each of eight bytes sets the top bit of any that was zero.
            if (((word - 0x0101010101010101L) & ~word & 0x8080808080808080L) == 0) {
                start += Long.BYTES;
                continue;
            }
            int stop = start;
            while (bytes[stop] == 0) {
                stop++;
            }
            if (stop > start + (bytes[stop] == '\n' || bytes[stop] == '\r' ? 1 : 0)) {
                file.noteZeros(base + start, stop - start);
            }
            start = stop + 1;
        }
    }

    private double longNumber(int start) {
        for (int i = start; i < at; i++) {
            bytes[i] = bytes[i] == ',' ? (byte) '.' : bytes[i];
        }
        return ch.randelshofer.fastdoubleparser.JavaDoubleParser.parseDouble(bytes, start, at - start);
    }

    /** Reads Fortran's exponents, a typographic minus, a comma that separates, and a comment right after a digit. */
    private double unusualNumber() throws IOException {
        int start = at;
        String word = word();
        if (NOT_FINITE.matcher(word).matches()) {
            return Double.NaN;
        }
        int comment = word.indexOf('#');
        if (comment > 0) {
            at -= word.length() - comment;
            word = word.substring(0, comment);
        }
        String plain = word.replace('\u2212', '-')
                .replaceFirst("[,;]$", "")
                .replaceFirst("[dD]", "e")
                .replace(',', '.');
        if (!DECIMAL.matcher(plain).matches()) {
            at = start;
            throw expected("a number");
        }
        return Double.parseDouble(plain);
    }

    private boolean endsWord(int index) {
        byte letter = bytes[index];
        return letter == ' ' || ((letter < ' ' || letter == '\\') && (letter == '\n' || spaceWidth(index) > 0));
    }

    /** Counts the bytes of a control code, a continuation, a no-break space or a byte order mark. */
    private int spaceWidth(int index) {
        int letter = bytes[index] & 0xFF;
        if (letter == '\\') {
            int next = index + 1;
            while (bytes[next] == ' ' || bytes[next] == '\t') {
                next++;
            }
            next += bytes[next] == '\r' && bytes[next + 1] == '\n' ? 1 : 0;
            return bytes[next] == '\n' || bytes[next] == '\r' ? Math.min(end, next + 1) - index : 0;
        }
        if (letter == 0xC2 && bytes[index + 1] == (byte) 0xA0) {
            return 2;
        }
        if (letter == 0xEF && bytes[index + 1] == (byte) 0xBB && bytes[index + 2] == (byte) 0xBF) {
            return 3;
        }
        return letter <= ' ' ? 1 : 0;
    }

    private static boolean isDigit(byte letter) {
        return letter >= '0' && letter <= '9';
    }
}
