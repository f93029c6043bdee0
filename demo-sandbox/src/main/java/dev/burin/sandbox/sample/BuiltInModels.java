package dev.burin.sandbox.sample;

import dev.burin.scene.Document;
import java.nio.file.Path;
import java.util.Optional;

/** The models that a word stands for in place of a file. A file of such a name is reached as {@code ./sample}. */
public final class BuiltInModels {
    public static final Path SAMPLE = Path.of("sample");

    private BuiltInModels() {}

    public static Optional<Document> named(String word) {
        return switch (word) {
            case "sample" -> Optional.of(SampleModel.create());
            case "gallery" -> Optional.of(GalleryModel.create());
            default -> Optional.empty();
        };
    }
}
