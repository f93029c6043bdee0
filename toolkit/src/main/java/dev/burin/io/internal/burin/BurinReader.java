package dev.burin.io.internal.burin;

import dev.burin.geometry.Shape;
import dev.burin.image.RasterImage;
import dev.burin.image.internal.ImageDecoder;
import dev.burin.io.ImportException;
import dev.burin.io.ImportFormat;
import dev.burin.io.ImportJob;
import dev.burin.io.ImportStatus;
import dev.burin.io.internal.Diagnostics;
import dev.burin.io.internal.parse.InputFile;
import dev.burin.io.internal.parse.Pipeline;
import dev.burin.scene.Document;
import dev.burin.scene.UserData;
import dev.burin.task.TaskContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/** Reads a whole document. Chunks that it does not know become the document's attachments. */
public final class BurinReader implements ImportFormat {
    /** Decodes one chunk's plain bytes. */
    private interface Decoding<T> {
        T decode(Input in) throws IOException;
    }

    /** For the service loader. */
    public BurinReader() {}

    @Override
    public String name() {
        return "Burin scene";
    }

    @Override
    public List<String> extensions() {
        return List.of("burin");
    }

    @Override
    public boolean recognizes(ByteBuffer start, long length) {
        return start.limit() >= Long.BYTES
                && start.order(ByteOrder.LITTLE_ENDIAN).getLong(0) == Chunk.MAGIC;
    }

    @Override
    public Document read(ImportJob job) throws IOException {
        try (var file = InputFile.open(job.file())) {
            checkHeader(file.read(0, Chunk.FILE_HEADER_BYTES), job);
            List<Chunk> chunks = listChunks(file, job);
            List<RasterImage> images =
                    decodeAll(chunks, Chunk.IMAGE, file, job, job.context().stage(0, 0.05), in -> image(in, job));
            var triangles = new AtomicLong();
            List<Optional<Shape>> shapes = decodeAll(
                            chunks,
                            Chunk.SHAPES,
                            file,
                            job,
                            job.context().stage(0.05, 0.95),
                            in -> in.list(() -> ShapeCodecs.read(in, images, triangles, job)))
                    .stream()
                    .flatMap(List::stream)
                    .toList();
            List<Document> documents = decodeAll(
                    chunks,
                    Chunk.SCENE,
                    file,
                    job,
                    job.context().stage(0.95, 1),
                    in -> new SceneDecoder(job, images, shapes).decode(in));
            if (documents.size() != 1) {
                throw job.malformed(
                        "the file is damaged: it has " + Diagnostics.count(documents.size(), "scene chunk") + ", not one");
            }
            Map<String, UserData> attachments = new LinkedHashMap<>();
            for (Chunk chunk : chunks) {
                if (!Chunk.KNOWN.contains(chunk.name())
                        && attachments.put(chunk.name(), UserData.of(chunk.read(file, job))) != null) {
                    throw Chunk.damage(chunk.offset(), "an earlier one has its name", job);
                }
            }
            return documents.get(0).withAttachments(attachments);
        }
    }

    private void checkHeader(ByteBuffer header, ImportJob job) throws ImportException {
        if (header.limit() < Chunk.FILE_HEADER_BYTES
                || !recognizes(header, 0)
                || header.getInt(8) != ~header.getInt(12)
                || header.getInt(8) < 1) {
            throw job.malformed("the first 16 bytes are not the header of a Burin scene");
        }
        if (header.getInt(8) > Chunk.VERSION) {
            throw job.failure(
                    ImportStatus.NEWER_VERSION,
                    "it is in version " + header.getInt(8)
                            + " of the Burin format, and this release reads up to version " + Chunk.VERSION
                            + ". Update Burin to open it.");
        }
    }

    private static List<Chunk> listChunks(InputFile file, ImportJob job) throws IOException {
        List<Chunk> chunks = new ArrayList<>();
        long unpacked = 0;
        Chunk chunk = Chunk.at(Chunk.FILE_HEADER_BYTES, file, job);
        while (!chunk.name().equals(Chunk.END)) {
            job.context().checkCancelled();
            chunks.add(chunk);
            unpacked += chunk.plainBytes();
            job.checkUnpackedBytes(unpacked);
            chunk = Chunk.at(chunk.end(), file, job);
        }
        chunk.read(file, job);
        if (chunk.end() < file.length()) {
            job.warn("ignored " + Diagnostics.count(file.length() - chunk.end(), "byte") + " after the end of the scene");
        }
        return chunks;
    }

    private static <T> List<T> decodeAll(
            List<Chunk> all, String name, InputFile file, ImportJob job, TaskContext context, Decoding<T> decoding)
            throws IOException {
        List<Chunk> chunks =
                all.stream().filter(chunk -> chunk.name().equals(name)).toList();
        List<T> results = new ArrayList<>();
        Pipeline.run(
                context,
                chunks.size(),
                () -> file,
                (input, index) -> {
                    try {
                        return decoding.decode(new Input(chunks.get(index).read(input, job), context));
                    } catch (IllegalArgumentException wrong) {
                        throw Chunk.damage(chunks.get(index).offset(), Diagnostics.causeOf(wrong), job);
                    }
                },
                results::add);
        return results;
    }

    private static RasterImage image(Input in, ImportJob job) throws ImportException {
        String name = in.text();
        try {
            return ImageDecoder.decode(
                            new ByteArrayInputStream(in.bytes()), job.limits().imagePixels(), job.context())
                    .withName(name);
        } catch (ImageDecoder.DecodeException refusal) {
            boolean large = refusal.reason() == ImageDecoder.DecodeException.Reason.TOO_LARGE;
            throw job.failure(
                    large ? ImportStatus.OVER_LIMIT : ImportStatus.MALFORMED,
                    Diagnostics.quote(name) + ": " + Diagnostics.causeOf(refusal));
        }
    }
}
