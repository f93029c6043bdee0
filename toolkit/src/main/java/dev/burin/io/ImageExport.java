package dev.burin.io;

import dev.burin.engine.render.Frames;
import dev.burin.engine.render.Label;
import dev.burin.image.internal.ImageCodec;
import dev.burin.text.internal.TextBlock;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A built-in image format. These are not services, because they reach into a screenshot for bands in any order. */
record ImageExport(ImageCodec codec) implements ExportFormat {
    @Override
    public String name() {
        return codec.name();
    }

    @Override
    public List<String> extensions() {
        return codec.extensions();
    }

    @Override
    public Kind kind() {
        return Kind.IMAGE;
    }

    @Override
    public void write(ExportJob job, OutputStream out) throws IOException {
        TextBlock.missingGlyphWarning(Frames.of(job.snapshot()).views().stream()
                        .flatMap(view -> view.layers().stream())
                        .flatMap(layer -> Label.visibleIn(layer).stream())
                        .map(Label::block))
                .ifPresent(job::warn);
        job.screenshot().encode(codec, out, job.context());
    }
}
