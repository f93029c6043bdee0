package dev.burin.io.internal.stl;

import dev.burin.geometry.internal.triangulation.Triangulator;
import dev.burin.io.ImportJob;
import dev.burin.io.internal.material.FileColors;
import dev.burin.io.internal.parse.TextFile;
import dev.burin.io.internal.parse.Tokens;
import dev.burin.task.TaskContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses one chunk of an ASCII STL. Chunks start at a facet, and need know nothing of those before them. */
final class AsciiStl {
    private static final Pattern NEXT_KEYWORD = Pattern.compile("(?i)(^|\\s)(facet\\s+normal|endsolid|solid)(\\s|$)");
    private static final int USUAL_FACETS = 2500;

    private final Tokens tokens;
    // The first continues the solid of the chunk before, and each other begins one.
    private final List<StlSolid> solids = new ArrayList<>();
    private StlSolid solid = new StlSolid("", USUAL_FACETS);
    private double[] loop = new double[9];
    private int loopSize;
    private boolean inFacet;
    private boolean ended;
    private boolean anyWords;
    private boolean strayText;

    private AsciiStl(Tokens tokens) {
        this.tokens = tokens;
        solids.add(solid);
    }

    static List<StlSolid> read(ImportJob job, TaskContext context) throws IOException {
        List<StlSolid> all = new ArrayList<>(List.of(new StlSolid("", 0)));
        var ended = new AtomicBoolean();
        var facets = new AtomicLong();
        try (var file = TextFile.open(job, job.file())) {
            file.parse(context, 0, "facet", tokens -> new AsciiStl(tokens).parse(), chunk -> {
                job.checkTriangles(facets.addAndGet(
                        chunk.solids.stream().mapToLong(StlSolid::count).sum()));
                all.get(all.size() - 1).append(chunk.solids.get(0));
                all.addAll(chunk.solids.subList(1, chunk.solids.size()));
                if (chunk.strayText) {
                    job.warn("text after \"endsolid\" was ignored");
                }
                ended.set(chunk.anyWords ? chunk.ended : ended.get());
            });
        }
        if (!ended.get()) {
            if (facets.get() == 0) {
                throw job.malformed("the file ends before its first facet");
            }
            job.warn("there is no \"endsolid\" at the end, so the file may be cut short");
        }
        return all;
    }

    private AsciiStl parse() throws IOException {
        while (tokens.nextWord()) {
            anyWords = true;
            if (tokens.take("vertex")) {
                addVertex();
            } else if (tokens.take("facet")) {
                endFacet();
                inFacet = true;
                ended = false;
                skipNormal();
            } else if (tokens.take("outer") || tokens.take("loop")) {
                inFacet = true;
            } else if (tokens.take("endloop") || tokens.take("endfacet")) {
                endFacet();
            } else {
                parseRareWord();
            }
        }
        if (inFacet && loopSize < 3) {
            throw tokens.malformed("the file is cut short: a facet ends after " + loopSize + " of its 3 vertices");
        }
        endFacet();
        return this;
    }

    private void parseRareWord() throws IOException {
        if (tokens.take("solid")) {
            endFacet();
            ended = false;
            solid = new StlSolid(name(), 0);
            solids.add(solid);
        } else if (tokens.take("endsolid")) {
            endSolid();
        } else if (tokens.take("end")) {
            endFacet();
            if (tokens.hasMoreOnLine() && !tokens.take("loop") && !tokens.take("facet")) {
                endSolid();
            }
        } else if (tokens.take("color") || tokens.take('#') || tokens.take(';') || tokens.take('/')) {
            tokens.skipLine();
        } else if (ended) {
            strayText = true;
            tokens.skipLine();
        } else {
            throw tokens.expected(inFacet ? "\"vertex\" or \"endloop\"" : "\"solid\", \"facet\" or \"endsolid\"");
        }
    }

    private void skipNormal() {
        for (int word = 0; word < 4 && tokens.nextWord(); word++) {
            int first = tokens.peek() | 0x20;
            if (first == 'o' || first == 'v') {
                return;
            }
            tokens.skipWord();
        }
    }

    private void addVertex() throws IOException {
        inFacet = true;
        if (3 * loopSize == loop.length) {
            loop = Arrays.copyOf(loop, 2 * loop.length);
        }
        for (int axis = 0; axis < 3; axis++) {
            tokens.nextWord();
            loop[3 * loopSize + axis] = tokens.number();
        }
        loopSize++;
    }

    private void endFacet() throws IOException {
        if (loopSize == 3) {
            solid.add(loop, 0, 1, 2, FileColors.NONE);
        } else if (loopSize > 3) {
            int[] corners = Triangulator.triangulate(Arrays.copyOf(loop, 3 * loopSize), new int[0]);
            for (int i = 0; i < corners.length; i += 3) {
                solid.add(loop, corners[i], corners[i + 1], corners[i + 2], FileColors.NONE);
            }
        } else if (inFacet) {
            throw tokens.malformed("a facet ends after " + loopSize + " of its 3 vertices");
        }
        loopSize = 0;
        inFacet = false;
    }

    private void endSolid() throws IOException {
        endFacet();
        ended = true;
        name();
    }

    /** Reads the rest of the line, unless the whole file is on it. */
    private String name() {
        long start = tokens.offset();
        String line = tokens.restOfLine();
        if (line.toLowerCase(Locale.ROOT).contains("facet normal")) {
            Matcher keyword = NEXT_KEYWORD.matcher(line);
            line = keyword.find() ? line.substring(0, keyword.start()) : line;
            tokens.rewind(start);
            for (int words = line.isEmpty() ? 0 : line.split("\\s+", -1).length; words > 0; words--) {
                tokens.word();
            }
        }
        return line.replaceFirst("^\"(.*)\"$", "$1");
    }
}
