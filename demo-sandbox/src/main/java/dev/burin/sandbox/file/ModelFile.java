package dev.burin.sandbox.file;

import dev.burin.io.ImportException;
import dev.burin.io.ImportResult;
import dev.burin.io.Importer;
import dev.burin.io.Mending;
import dev.burin.sandbox.sample.BuiltInModels;
import dev.burin.scene.Document;
import dev.burin.task.TaskContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * What a file held, or the built-in model that its name stands for.
 *
 * @param format the format's usual extension
 * @param hasOwnCamera whether the document's camera is the file's, rather than one fitted to the model
 */
public record ModelFile(
        Document document, String format, boolean hasOwnCamera, List<String> warnings, Optional<Mending> mending) {
    static final String NATIVE = "burin";
    private static final String BUILT_IN = "built-in";

    /** Reads a file with options, such as {@code importer -> importer.withCreaseAngle(45)}. */
    public static ModelFile read(Path file, UnaryOperator<Importer> options, TaskContext context)
            throws ImportException {
        Document builtIn = BuiltInModels.named(file.toString()).orElse(null);
        if (builtIn != null) {
            return new ModelFile(builtIn, BUILT_IN, builtIn.camera().isPresent(), List.of(), Optional.empty());
        }
        ImportResult result = options.apply(Importer.of(file)).read(context);
        return new ModelFile(
                result.document().withCamera(result.camera()),
                result.format().extensions().get(0),
                result.document().camera().isPresent(),
                result.warnings(),
                Optional.of(result.mending()));
    }

    public boolean isNative() {
        return format.equals(NATIVE);
    }

    boolean isBuiltIn() {
        return format.equals(BUILT_IN);
    }
}
