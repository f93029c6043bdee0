package dev.burin.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the files that a model names, and nothing outside one folder. Thread-safe. */
final class References {
    private static final Pattern ABSOLUTE = Pattern.compile("/.*|[A-Za-z][A-Za-z0-9+.-]*:.*", Pattern.DOTALL);
    private static final int MAX_STEPS = 64;

    private final Path model;
    private final Path root;

    References(Path model, @Nullable Path root) {
        this.model = model;
        this.root = real(root != null ? root : folderOf(real(folderOf(model))));
    }

    Optional<Path> find(String reference, Path referrer, Consumer<String> warnings) {
        String plain = reference.strip().replaceAll("^[\"']|[\"']$", "");
        List<String> spellings = Stream.of(plain, unescaped(plain), plain.replace("\\ ", " "))
                .map(spelling -> spelling.replace('\\', '/'))
                .distinct()
                .toList();
        List<Path> folders = List.of(folderOf(referrer), folderOf(model));
        Optional<Path> found = spellings.stream()
                .flatMap(spelling -> folders.stream().flatMap(folder -> asWritten(spelling, folder).stream()))
                .findFirst();
        if (found.isEmpty()) {
            found = spellings.stream()
                    .flatMap(spelling -> folders.stream().flatMap(folder -> byLastParts(spelling, folder).stream()))
                    .findFirst();
            found.ifPresent(file -> warnings.accept("\"" + plain + "\" is not there, so \""
                    + folderOf(model).relativize(file) + "\" is used in its place"));
        }
        return found;
    }

    private Optional<Path> asWritten(String path, Path folder) {
        if (!ABSOLUTE.matcher(path).matches()) {
            return follow(folder, steps(path));
        }
        try {
            // Judged by its name alone first, since merely asking about a Windows share reaches the network.
            Path file = Path.of(path.replaceFirst("^file:(//)?(/(?=[A-Za-z]:))?", ""))
                    .normalize();
            boolean inside = file.startsWith(root) || file.startsWith(folderOf(model));
            return inside ? allowed(file) : Optional.empty();
        } catch (InvalidPathException foreign) {
            return Optional.empty();
        }
    }

    private Optional<Path> byLastParts(String path, Path folder) {
        List<String> steps = steps(path);
        for (int first = Math.max(0, steps.size() - 4); first < steps.size(); first++) {
            Optional<Path> found = follow(folder, steps.subList(first, steps.size()));
            if (found.isPresent()) {
                return found;
            }
        }
        return steps.isEmpty() ? Optional.empty() : follow(folder, List.of("textures", steps.get(steps.size() - 1)));
    }

    private static List<String> steps(String path) {
        return Stream.of(path.split("/", MAX_STEPS))
                .filter(step -> !step.isEmpty())
                .toList();
    }

    private Optional<Path> follow(Path folder, List<String> steps) {
        Optional<Path> at = Optional.of(folder);
        for (String step : steps) {
            at = at.flatMap(parent -> entry(parent, step));
        }
        return at.flatMap(this::allowed);
    }

    private static Optional<Path> entry(Path folder, String name) {
        try {
            if (Files.exists(folder.resolve(name))) {
                return Optional.of(folder.resolve(name));
            }
            try (Stream<Path> entries = Files.list(folder)) {
                String wanted = folded(name);
                return entries.filter(entry ->
                                folded(String.valueOf(entry.getFileName())).equals(wanted))
                        .min(Comparator.naturalOrder());
            }
        } catch (IOException | UncheckedIOException | InvalidPathException unusable) {
            return Optional.empty();
        }
    }

    private Optional<Path> allowed(Path file) {
        return Files.isRegularFile(file) && real(file).startsWith(root)
                ? Optional.of(file.normalize())
                : Optional.empty();
    }

    // macOS stores an accent apart from its letter.
    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    private static String unescaped(String path) {
        try {
            return java.net.URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException plainPercentSign) {
            return path;
        }
    }

    private static Path folderOf(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        return Objects.requireNonNullElse(absolute.getParent(), absolute);
    }

    private static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException absent) {
            return file.toAbsolutePath().normalize();
        }
    }
}
