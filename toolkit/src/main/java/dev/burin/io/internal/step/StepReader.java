package dev.burin.io.internal.step;

import dev.burin.io.ImportFormat;
import dev.burin.io.ImportJob;
import dev.burin.io.internal.parse.Encodings;
import dev.burin.scene.Document;
import dev.burin.scene.Segment;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.regex.Pattern;

/** Reads STEP, plain or gzipped. */
public final class StepReader implements ImportFormat {
    private static final double INDEXED = 0.15;
    // IFC and others share the syntax. Some systems put a comment first.
    private static final Pattern START = Pattern.compile("(?s)(/\\*.*\\*/\\s*)?iso-10303-21");
    private static final Pattern IFC = Pattern.compile("file_schema\\s*\\(\\s*\\(\\s*'ifc");

    /** For the service loader. */
    public StepReader() {}

    @Override
    public String name() {
        return "STEP";
    }

    @Override
    public List<String> extensions() {
        return List.of("step", "stp", "stpz", "p21");
    }

    @Override
    public boolean recognizes(ByteBuffer start, long length) {
        String text = Encodings.sniff(StepBytes.unpackedStart(start));
        return START.matcher(text).lookingAt() && !IFC.matcher(text).find();
    }

    @Override
    public Document read(ImportJob job) throws IOException {
        var file = new ExchangeFile(job, job.file(), job.context().stage(0, INDEXED));
        var products = new ProductReader(file, new ExternalFiles(job));
        Product root = products.read(0);
        var assembly = new AssemblyBuilder(job);
        Segment model = assembly.build(root, job.context().stage(INDEXED, 1));
        Document document = Document.of(model).withUnit(file.unit);
        new PmiReader(file, products, assembly).addTo(document, root);
        return document;
    }
}
