package dev.burin.io.internal.burin;

import dev.burin.geometry.Shape;
import dev.burin.geometry.internal.Packing;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.image.RasterImage;
import dev.burin.image.internal.ImageCodec;
import dev.burin.io.ExportFormat;
import dev.burin.io.ExportJob;
import dev.burin.io.internal.NamedFormat;
import dev.burin.io.internal.parse.Pipeline;
import dev.burin.scene.UserData;
import dev.burin.task.TaskContext;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes a whole document. The same document gives the same bytes. */
public final class BurinWriter extends NamedFormat implements ExportFormat {
    // Shapes are grouped so that small ones compress together, and a file still has a chunk for every core.
    private static final int CHUNK_VERTICES = 1 << 14;

    public BurinWriter() {
        super("Burin scene", "burin");
    }

    @Override
    public Kind kind() {
        return Kind.MODEL;
    }

    @Override
    public void write(ExportJob job, OutputStream out) throws IOException {
        TaskContext context = job.context();
        var encoder = new SceneEncoder(job.document());
        byte[] scene = encoder.encode(context);
        if (encoder.shapes.all().stream()
                .anyMatch(shape -> Packing.of(shape) instanceof PackedMesh mesh && mesh.field() != null)) {
            job.warn("a scalar field is saved as it looks, without its values, its legend or the colours of its caps");
        }
        out.write(Chunk.fileHeader());
        for (RasterImage image : encoder.images.all()) {
            byte[] png = ImageCodec.PNG.encode(image, context.stage(0, 0));
            out.write(Chunk.encode(
                    Chunk.IMAGE, new Output().text(image.name()).bytes(png).toArray(), context));
        }
        List<List<Shape>> batches = batches(encoder.shapes.all());
        Pipeline.run(
                context,
                batches.size(),
                () -> encoder.images,
                (images, index) -> {
                    var shapes = new Output();
                    shapes.<Shape>list(batches.get(index), shape -> ShapeCodecs.write(shape, shapes, images));
                    return Chunk.encode(Chunk.SHAPES, shapes.toArray(), context);
                },
                out::write);
        out.write(Chunk.encode(Chunk.SCENE, scene, context));
        for (Map.Entry<String, UserData> attachment :
                job.document().attachments().entrySet()) {
            if (Chunk.KNOWN.contains(attachment.getKey())) {
                throw new IOException(
                        "an attachment cannot be called " + attachment.getKey() + ", which the format uses");
            }
            out.write(Chunk.encode(attachment.getKey(), attachment.getValue().bytes(), context));
        }
        out.write(Chunk.encode(Chunk.END, new byte[0], context));
    }

    private static List<List<Shape>> batches(List<Shape> shapes) {
        List<List<Shape>> batches = new ArrayList<>();
        long vertices = CHUNK_VERTICES;
        for (Shape shape : shapes) {
            if (vertices >= CHUNK_VERTICES) {
                batches.add(new ArrayList<>());
                vertices = 0;
            }
            batches.get(batches.size() - 1).add(shape);
            vertices += Packing.of(shape).vertices().count();
        }
        return batches;
    }
}
