package dev.burin.sandbox.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** Names the files of a batch after its inputs, so that none takes the place of another or of an input. */
final class BatchNames {
    private final Path folder;
    private final String extension;
    // In lower case, since many file systems do not tell cases apart.
    private final Set<String> taken = new HashSet<>();

    /** @param folder one that exists */
    BatchNames(Path folder, String extension, List<String> inputs) throws IOException {
        this.folder = folder;
        this.extension = extension;
        Path real = folder.toRealPath();
        for (String input : inputs) {
            Path file = Path.of(input).toAbsolutePath();
            if (Files.isRegularFile(file)) {
                // A link is an input under both its names.
                for (Path name : List.of(file, file.toRealPath())) {
                    if (Objects.requireNonNull(name.getParent()).toRealPath().equals(real)) {
                        taken.add(String.valueOf(name.getFileName()).toLowerCase(Locale.ROOT));
                    }
                }
            }
        }
    }

    static String stemOf(String file) {
        return String.valueOf(Path.of(file).getFileName()).replaceFirst("(?i)(?<=.)\\.[^.]*(\\.gz)?$", "");
    }

    /** Returns part.pdf for part.step or part.step.gz, and if that is taken, part-2.pdf. */
    Path next(String input) {
        String stem = stemOf(input);
        String name = stem + "." + extension;
        for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
            name = stem + "-" + number + "." + extension;
        }
        return folder.resolve(name);
    }
}
