package dev.burin.io.internal.obj;

import dev.burin.geometry.internal.collect.IntList;
import dev.burin.io.internal.parse.Tokens;
import java.io.IOException;

/** The vertex, texture or normal index of each corner in one chunk of a file, counted from 0. */
final class ObjIndices {
    static final int NONE = -1;

    /** It ends with the last corner that has an index. */
    final IntList values = new IntList();

    // A negative index counts back from what was read so far, of which a chunk knows only its own share.
    private final IntList relativeCorners = new IntList(0);

    long greatest;
    long greatestOffset;
    long least = Long.MAX_VALUE;
    long leastOffset;

    /** Reads and returns the index of a corner as written, given how many values of its kind the chunk has had. */
    long read(Tokens tokens, int corner, int known) throws IOException {
        long index = tokens.integer();
        values.padTo(corner, NONE);
        if (index > greatest) {
            greatest = index;
            greatestOffset = tokens.offset();
        } else if (index < 0) {
            relativeCorners.add(corner);
            if (known + index < least) {
                least = known + index;
                leastOffset = tokens.offset();
            }
        }
        values.add((int)
                (index < 0 ? Math.max(-Integer.MAX_VALUE, known + index) : Math.min(Integer.MAX_VALUE, index - 1)));
        return index;
    }

    /** Adds the indices to the file's, given the corners and the values of their kind in earlier chunks. */
    void appendTo(IntList all, int earlierCorners, int earlierValues) {
        for (int i = 0; i < relativeCorners.size(); i++) {
            values.set(relativeCorners.get(i), values.get(relativeCorners.get(i)) + earlierValues);
        }
        while (!values.isEmpty() && all.size() < earlierCorners) {
            all.add(NONE);
        }
        all.addAll(values.toArray());
    }
}
