package dev.burin.io.internal.burin;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.Shape;
import dev.burin.geometry.internal.Recognition;
import dev.burin.image.RasterImage;
import dev.burin.image.internal.ImageDecoder;
import dev.burin.io.ImportException;
import dev.burin.io.ImportFormat;
import dev.burin.io.ImportJob;
import dev.burin.io.ImportStatus;
import dev.burin.io.internal.Diagnostics;
import dev.burin.io.internal.NamedFormat;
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
public final class BurinReader extends NamedFormat implements ImportFormat {
    /** Decodes one chunk's plain bytes. */
    private interface Decoding<T> {
        T decode(Input in) throws IOException;
    }

    /** An open file, with its format's version and its chunks. */
    private record Contents(InputFile file, int version, List<Chunk> chunks, ImportJob job) {
        /** Decodes the chunks of one name on all cores, as the work between two fractions of the job. */
        <T> List<T> decodeAll(String name, double from, double to, Decoding<T> decoding) throws IOException {
            TaskContext context = job.context().stage(from, to);
            List<Chunk> named =
                    chunks.stream().filter(chunk -> chunk.name().equals(name)).toList();
            List<T> results = new ArrayList<>();
            Pipeline.run(
                    context,
                    named.size(),
                    () -> file,
                    (input, index) -> {
                        try {
                            return decoding.decode(new Input(named.get(index).read(input, job), version, context));
                        } catch (IllegalArgumentException wrong) {
                            throw Chunk.damage(named.get(index).offset(), Diagnostics.causeOf(wrong), job);
                        }
                    },
                    results::add);
            return results;
        }
    }

    public BurinReader() {
        super("Burin scene", "burin");
    }

    @Override
    public boolean recognizes(ByteBuffer start, long length) {
        return start.limit() >= Long.BYTES
                && start.order(ByteOrder.LITTLE_ENDIAN).getLong(0) == Chunk.MAGIC;
    }

    @Override
    public Document read(ImportJob job) throws IOException {
        try (var file = InputFile.open(job.file())) {
            int version = readVersion(file.read(0, Chunk.FILE_HEADER_BYTES), job);
            var contents = new Contents(file, version, listChunks(file, job), job);
            List<RasterImage> images = contents.decodeAll(Chunk.IMAGE, 0, 0.05, in -> image(in, job));
            var triangles = new AtomicLong();
            List<Optional<Shape>> shapes = new ArrayList<>();
            contents.decodeAll(
                            Chunk.SHAPES,
                            0.05,
                            0.95,
                            in -> in.list(() ->
                                    ShapeCodecs.read(in, images, triangles, job).map(shape -> asAsked(shape, job))))
                    .forEach(shapes::addAll);
            List<Document> documents =
                    contents.decodeAll(Chunk.SCENE, 0.95, 1, in -> new SceneDecoder(job, images, shapes).decode(in));
            if (documents.size() != 1) {
                throw job.malformed("the file is damaged: it has " + Diagnostics.count(documents.size(), "scene chunk")
                        + ", not one");
            }
            Map<String, UserData> attachments = new LinkedHashMap<>();
            for (Chunk chunk : contents.chunks()) {
                if (!Chunk.KNOWN.contains(chunk.name())
                        && attachments.put(chunk.name(), UserData.of(chunk.read(file, job))) != null) {
                    throw Chunk.damage(chunk.offset(), "an earlier one has its name", job);
                }
            }
            return documents.get(0).withAttachments(attachments);
        }
    }

    /** A stated crease angle takes the place of recognition, as it would have in the file that the mesh came from. */
    private static Shape asAsked(Shape shape, ImportJob job) {
        return shape instanceof Mesh mesh && job.creaseAngle().isPresent() && Recognition.isRequested(mesh)
                ? mesh.withCreaseAngle(job.creaseAngle().getAsDouble())
                : shape;
    }

    private int readVersion(ByteBuffer header, ImportJob job) throws ImportException {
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
        return header.getInt(8);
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
            job.warn("ignored " + Diagnostics.count(file.length() - chunk.end(), "byte")
                    + " after the end of the scene");
        }
        return chunks;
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
