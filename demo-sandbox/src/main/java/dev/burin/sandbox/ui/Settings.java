package dev.burin.sandbox.ui;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the sandbox remembers between runs, in a properties file. A value that cannot be read gives its default. */
public final class Settings {
    private static final System.Logger LOG = System.getLogger(Settings.class.getName());
    private static final int MAX_RECENT = 9;

    private final Path file;
    private final Properties values = new Properties();

    public Settings(Path file) {
        this.file = file;
        try (Reader reader = Files.newBufferedReader(file)) {
            values.load(reader);
        } catch (IOException | IllegalArgumentException unreadable) {
            LOG.log(System.Logger.Level.DEBUG, "starting with the default settings", unreadable);
        }
    }

    /** Returns the file that the property {@code burin.settings} names, or else the platform's place for one. */
    public static Path usualFile() {
        String system = System.getProperty("os.name", "");
        String home = System.getProperty("user.home", ".");
        String folder = System.getenv(system.startsWith("Windows") ? "APPDATA" : "XDG_CONFIG_HOME");
        if (folder == null || folder.isBlank()) {
            folder = home + (system.startsWith("Mac") ? "/Library/Application Support" : "/.config");
        }
        return Path.of(System.getProperty("burin.settings", folder + "/burin/sandbox.properties"));
    }

    /** Returns the live values, for a library that keeps its options among them. */
    public Properties values() {
        return values;
    }

    public String text(String key, String fallback) {
        return values.getProperty(key, fallback);
    }

    public boolean flag(String key, boolean fallback) {
        return Boolean.parseBoolean(text(key, String.valueOf(fallback)));
    }

    public int number(String key, int fallback) {
        String text = text(key, "");
        return text.matches("-?[0-9]{1,9}") ? Integer.parseInt(text) : fallback;
    }

    public <E extends Enum<E>> Optional<E> choice(String key, Class<E> type) {
        return EnumSet.allOf(type).stream()
                .filter(value -> value.name().equals(text(key, "")))
                .findFirst();
    }

    public Optional<Path> path(String key) {
        try {
            return Optional.ofNullable(values.getProperty(key)).map(Path::of);
        } catch (InvalidPathException unusable) {
            return Optional.empty();
        }
    }

    public void put(String key, Object value) {
        values.setProperty(key, value.toString());
    }

    /** Returns the files that were last opened or saved, the latest first. */
    public List<Path> recentFiles() {
        return IntStream.range(0, MAX_RECENT)
                .mapToObj(i -> path("recent." + i))
                .flatMap(Optional::stream)
                .toList();
    }

    public void addRecentFile(Path recent) {
        List<Path> files = Stream.concat(Stream.of(recent.toAbsolutePath().normalize()), recentFiles().stream())
                .distinct()
                .limit(MAX_RECENT)
                .toList();
        IntStream.range(0, files.size()).forEach(i -> put("recent." + i, files.get(i)));
    }

    public void clearRecentFiles() {
        IntStream.range(0, MAX_RECENT).forEach(i -> values.remove("recent." + i));
    }

    public void save() {
        try {
            var text = new StringWriter();
            values.store(text, "Burin sandbox");
            Files.createDirectories(file.toAbsolutePath().getParent());
            TextFiles.write(file, text.toString());
        } catch (IOException failure) {
            LOG.log(System.Logger.Level.WARNING, "the settings were not saved in " + file + ": " + failure);
        }
    }
}
