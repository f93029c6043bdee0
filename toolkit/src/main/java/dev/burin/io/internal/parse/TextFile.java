package dev.burin.io.internal.parse;

import dev.burin.io.ImportException;
import dev.burin.io.ImportJob;
import dev.burin.io.ImportStatus;
import dev.burin.task.TaskContext;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** A text file in any encoding and with any line ends, read in chunks that hold whole lines. Thread-safe. */
public final class TextFile implements Closeable {
    /** Parses one chunk. */
    @FunctionalInterface
    public interface Parser<P> {
        P parse(Tokens tokens) throws IOException;
    }

    private static final int CHUNK_BYTES = 1 << 19;
    // Fewer zeros may be what an exporter padded a name with.
    private static final int MIN_LOST_BYTES = 128;
    private static final int WINDOW_BYTES = 1 << 12;

    private final ImportJob job;
    private final InputFile input;
    private final String label;
    private final AtomicLong firstZeros = new AtomicLong(Long.MAX_VALUE);
    private volatile boolean decimalCommas;

    private TextFile(ImportJob job, InputFile input, String label) {
        this.job = job;
        this.input = input;
        this.label = label;
    }

    /** Opens the job's own file, or one that it refers to. */
    public static TextFile open(ImportJob job, Path file) throws IOException {
        Charset charset;
        try (var input = InputFile.open(file)) {
            charset = Encodings.ofStart(input.read(0, Encodings.SAMPLE_BYTES));
        }
        String label = file.equals(job.file()) ? "" : file.getFileName() + ", ";
        InputFile input = Encodings.isWide(charset) ? asUtf8(file, charset, job.context()) : InputFile.open(file);
        return new TextFile(job, input, label);
    }

    private static InputFile asUtf8(Path file, Charset charset, TaskContext context) throws IOException {
        FileChannel copy = FileChannel.open(
                Files.createTempFile("burin", ".txt"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        try (var in = new MeteredStream(Files.newInputStream(file), count -> context.checkCancelled())) {
            var out = new OutputStreamWriter(Channels.newOutputStream(copy), StandardCharsets.UTF_8);
            new InputStreamReader(in, charset).transferTo(out);
            out.flush();
            return new InputFile(copy);
        } catch (IOException | RuntimeException | Error failure) {
            copy.close();
            throw failure;
        }
    }

    /** Returns the bytes, in which ASCII characters stand for themselves. */
    public InputFile input() {
        return input;
    }

    /**
     * Parses chunks on every core and takes them in order.
     *
     * @param from the offset of the first line
     * @param opening the lower-case word that each chunk should start with, or "" for any line
     */
    public <P> void parse(
            TaskContext context, long from, String opening, Parser<P> parser, Pipeline.Consumer<P> consumer)
            throws IOException {
        List<Long> starts = new ArrayList<>(List.of(from));
        long at = from;
        while (at < input.length()) {
            context.checkCancelled();
            at = chunkStart(at + CHUNK_BYTES, opening);
            starts.add(at);
        }
        Pipeline.run(
                context,
                starts.size() - 1,
                () -> new Tokens(this),
                (tokens, index) -> parser.parse(tokens.load(starts.get(index), starts.get(index + 1))),
                consumer);
        if (firstZeros.get() < input.length()) {
            job.warn(place(firstZeros.get()) + ": there are zero bytes in place of text, so the file may be damaged");
        }
        if (decimalCommas) {
            job.warn(label + "numbers have decimal commas, which were read as points");
        }
    }

    /** Returns the error for the line that holds an offset. Lines are counted only now, which keeps parsing quick. */
    public ImportException malformed(long offset, String reason) throws IOException {
        return job.malformed(place(offset) + ": " + reason);
    }

    /** Returns "line 12", after the file's name if it is not the job's own. */
    public String place(long offset) throws IOException {
        long line = 1;
        byte previous = 0;
        for (long at = 0; at < offset; at += CHUNK_BYTES) {
            job.context().checkCancelled();
            for (byte letter :
                    input.read(at, (int) Math.min(CHUNK_BYTES, offset - at)).array()) {
                line += letter == '\r' || (letter == '\n' && previous != '\r') ? 1 : 0;
                previous = letter;
            }
        }
        return label + "line " + line;
    }

    /** Tells whether the text stops in the middle of a line, as a file that was cut short mostly does. */
    public boolean endsInMidLine() throws IOException {
        return input.length() > 0 && input.read(input.length() - 1, 1).get() >= ' ';
    }

    /** Refuses a model with a hole in it. Zeros at its end may be padding, and a library's cost only materials. */
    void noteZeros(long offset, int count) throws IOException {
        if (count >= MIN_LOST_BYTES && label.isEmpty() && offset + count < input.length() - "\r\n".length()) {
            throw malformed(offset, "the file is damaged: it has a block of zero bytes in place of text");
        }
        firstZeros.accumulateAndGet(offset, Math::min);
    }

    void noteDecimalComma() {
        decimalCommas = true;
    }

    private long chunkStart(long from, String opening) throws IOException {
        long first = lineStart(from);
        long at = first;
        while (!opening.isEmpty() && at < input.length() && at - first < CHUNK_BYTES) {
            String line = Encodings.latin1(input.read(at, 256)).stripLeading();
            if (line.regionMatches(true, 0, opening, 0, opening.length())) {
                break;
            }
            at = lineStart(at + 1);
        }
        return at;
    }

    /** Returns the start of the first line that follows some text after an offset, and does not continue that text. */
    private long lineStart(long from) throws IOException {
        byte last = '\\';
        for (long at = from; at < input.length(); at += WINDOW_BYTES) {
            byte[] window = input.read(at, WINDOW_BYTES).array();
            for (int i = 0; i < window.length; i++) {
                if ((window[i] == '\n' || window[i] == '\r') && last != '\\') {
                    return at + i + 1;
                }
                last = window[i] == ' ' || window[i] == '\t' || window[i] == '\r' ? last : window[i];
            }
            // So long a run of zeros is no line. Ending the chunk here lets it be named for what it is.
            if (last == 0 && at - from > CHUNK_BYTES) {
                return at;
            }
            if (at - from > job.limits().lineBytes()) {
                throw job.failure(
                        ImportStatus.OVER_LIMIT,
                        place(from) + " is longer than the limit of "
                                + job.limits().lineBytes() + " bytes");
            }
        }
        return input.length();
    }

    @Override
    public void close() throws IOException {
        input.close();
    }
}
