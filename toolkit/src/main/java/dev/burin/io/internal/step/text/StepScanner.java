package dev.burin.io.internal.step.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.burin.geometry.internal.collect.IntList;
import dev.burin.io.internal.Diagnostics;
import dev.burin.task.TaskContext;

/** Compacts a file's text in place and indexes its entities. */
final class StepScanner {
    /** Stands for an apostrophe within a string, so that the next apostrophe always ends it. */
    static final byte APOSTROPHE = 1;

    private static final int PROGRESS_MASK = (1 << 13) - 1;
    // What each byte outside a string becomes, or 0 if it needs thought; and what it adds to the depth of brackets.
    private static final byte[] PLAIN = new byte[256];
    private static final byte[] DEPTH = new byte[256];

    static {
        for (int letter = '!'; letter <= '~'; letter++) {
            PLAIN[letter] = "';/=".indexOf(letter) >= 0 ? 0 : (byte) Character.toUpperCase(letter);
        }
        DEPTH['('] = 1;
        DEPTH[')'] = -1;
    }

    final IntList ids = new IntList();
    final IntList offsets = new IntList();
    final IntList typeNumbers = new IntList();
    final EntityTypes types = new EntityTypes();

    private final byte[] text;
    private int read;
    private int written;
    private int line = 1;
    private int statementLine;
    private boolean inData;
    private boolean sawData;

    StepScanner(byte[] text) {
        this.text = text;
    }

    void scan(TaskContext context) {
        int start = 0;
        for (int count = 0; compactStatement(); count++) {
            if (text[start] == '#' && inData) {
                index(start);
            } else if (!followSection(new String(text, start, Math.min(written - start, 20), ISO_8859_1))) {
                break;
            }
            start = written;
            if ((count & PROGRESS_MASK) == 0) {
                context.report((double) read / text.length);
            }
        }
        if (inData || !sawData) {
            throw new StepException(
                    "line " + line + ": the file is cut off " + (inData ? "in" : "before") + " its data");
        }
    }

    /** Returns false at the end of the file's own text, after which there may be a signature or padding. */
    private boolean followSection(String keyword) {
        if (keyword.equals("DATA;") || keyword.startsWith("DATA(")) {
            inData = true;
            sawData = true;
        } else if (keyword.equals("ENDSEC;")) {
            inData = false;
        } else if (keyword.startsWith("END-ISO")) {
            inData = false;
            return false;
        } else if (inData && !keyword.equals(";")) {
            throw damaged("an entity must start with its number, not with " + Diagnostics.quote(keyword));
        }
        return true;
    }

    /** Copies down the next statement with its semicolon, or returns false if the text ends first. */
    private boolean compactStatement() {
        byte[] bytes = text;
        int start = written;
        int depth = 0;
        int assignments = 0;
        while (true) {
            int from = read;
            int to = written;
            int letter = 0;
            for (; from < bytes.length; from++) {
                letter = bytes[from] & 0xFF;
                if (PLAIN[letter] == 0) {
                    break;
                }
                bytes[to++] = PLAIN[letter];
                depth += DEPTH[letter];
            }
            statementLine = written == start ? line : statementLine;
            read = from + 1;
            written = to;
            if (from >= bytes.length) {
                return false;
            } else if (letter == ';') {
                bytes[written++] = ';';
                if (inData && (depth != 0 || assignments > 1)) {
                    throw damaged(depth != 0 ? "the brackets do not match" : "a semicolon is missing");
                }
                return true;
            }
            assignments += letter == '=' ? 1 : 0;
            compactOther(letter);
        }
    }

    private void compactOther(int letter) {
        if (letter == '\n') {
            line++;
        } else if (letter == '\'') {
            compactString();
        } else if (letter == '/' && peek(read) == '*') {
            for (read++; read < text.length && (text[read] != '*' || peek(read + 1) != '/'); read++) {
                line += text[read] == '\n' ? 1 : 0;
            }
            read += 2;
        } else if (letter == '/' || letter == '=') {
            text[written++] = (byte) letter;
        } else if (letter < '\t' && inData) {
            throw binary();
        }
    }

    private void compactString() {
        text[written++] = '\'';
        while (read < text.length) {
            byte letter = text[read++];
            if (letter == '\'') {
                int next = read;
                while (peek(next) == '\r' || peek(next) == '\n') {
                    next++;
                }
                if (peek(next) == '\'') {
                    read = next + 1;
                } else if (endsValue(next)) {
                    text[written++] = '\'';
                    return;
                }
                // Some systems do not double the apostrophe in a name.
                text[written++] = APOSTROPHE;
            } else if (letter == '\n') {
                line++;
            } else if (letter == 0 && inData) {
                throw binary();
            } else if (letter != '\r') {
                text[written++] = letter;
            }
        }
    }

    private boolean endsValue(int from) {
        int at = from;
        while (peek(at) > 0 && peek(at) <= ' ') {
            at++;
        }
        return peek(at) == ',' || peek(at) == ')' || (peek(at) == '/' && peek(at + 1) == '*');
    }

    private int peek(int at) {
        return at < text.length ? text[at] : 0;
    }

    private void index(int start) {
        long id = 0;
        int at = start + 1;
        while (text[at] >= '0' && text[at] <= '9' && id <= Integer.MAX_VALUE) {
            id = 10 * id + (text[at++] - '0');
        }
        if (at == start + 1 || text[at] != '=' || id > Integer.MAX_VALUE || text[written - 2] != ')') {
            throw damaged("this is not an entity of the form #1=NAME(...);");
        }
        int open = ++at;
        while (text[open] != '(' && open < written - 1) {
            open++;
        }
        ids.add((int) id);
        offsets.add(open);
        typeNumbers.add(
                open > at
                        ? types.simple(text, at, open)
                        : types.complex(Values.partsOf(text, open).keySet()));
    }

    private StepException binary() {
        return new StepException("line " + line + ": there are zeros or other binary data in the text");
    }

    private StepException damaged(String reason) {
        return new StepException("line " + statementLine + ": " + reason);
    }
}
