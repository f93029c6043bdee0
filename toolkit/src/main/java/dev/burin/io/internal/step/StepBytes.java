package dev.burin.io.internal.step;

import dev.burin.io.ImportException;
import dev.burin.io.ImportJob;
import dev.burin.io.ImportStatus;
import dev.burin.io.internal.parse.Encodings;
import dev.burin.io.internal.parse.InputFile;
import dev.burin.io.internal.parse.MeteredStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Fetches a file's whole text, unpacking it if it is gzipped. */
final class StepBytes {
    private static final int MAX_LENGTH = Integer.MAX_VALUE - 16;
    private static final int SNIFFED = 2048;

    private StepBytes() {}

    /** Returns the text with one byte for each ASCII character, even if an editor has saved it with more. */
    static byte[] read(ImportJob job, Path path) throws IOException {
        byte[] bytes = unpacked(job, path);
        Charset charset = Encodings.ofStart(ByteBuffer.wrap(bytes));
        return Encodings.isWide(charset) ? new String(bytes, charset).getBytes(StandardCharsets.UTF_8) : bytes;
    }

    private static byte[] unpacked(ImportJob job, Path path) throws IOException {
        try (InputFile file = InputFile.open(path)) {
            if (!isGzip(file.read(0, 2))) {
                var bytes = new byte[checkLength(file.length(), job)];
                file.read(0, bytes, bytes.length);
                return bytes;
            }
        }
        // Unpacking twice costs little, and refuses a small file that unpacks without end before it takes any memory.
        try {
            var length = new AtomicLong();
            try (var in = new MeteredStream(unpacking(path), count -> {
                job.context().checkCancelled();
                job.checkUnpackedBytes(checkLength(length.addAndGet(Math.max(0, count)), job));
            })) {
                in.transferTo(OutputStream.nullOutputStream());
            }
            var bytes = new byte[(int) length.get()];
            try (InputStream in = unpacking(path)) {
                in.readNBytes(bytes, 0, bytes.length);
            }
            return bytes;
        } catch (EOFException | ZipException broken) {
            throw job.malformed("the compressed data is " + (broken instanceof EOFException ? "cut off" : "damaged"));
        }
    }

    /** Returns the start of a file's text, given the start of the file. */
    static ByteBuffer unpackedStart(ByteBuffer start) {
        if (!isGzip(start)) {
            return start;
        }
        var packed = new byte[start.limit()];
        start.get(0, packed);
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            var text = new byte[SNIFFED];
            return ByteBuffer.wrap(text, 0, Math.max(0, in.read(text))).slice();
        } catch (IOException notText) {
            return start;
        }
    }

    private static InputStream unpacking(Path path) throws IOException {
        InputStream in = Files.newInputStream(path);
        try {
            return new GZIPInputStream(in, 1 << 16);
        } catch (IOException badHeader) {
            in.close();
            throw badHeader;
        }
    }

    private static boolean isGzip(ByteBuffer start) {
        return start.limit() >= 2 && start.get(0) == 0x1F && start.get(1) == (byte) 0x8B;
    }

    private static int checkLength(long length, ImportJob job) throws ImportException {
        if (length > MAX_LENGTH) {
            throw job.failure(ImportStatus.OVER_LIMIT, "its text is longer than the limit of 2 GB for STEP");
        }
        return (int) length;
    }
}
