import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * Runs jlink on a folder of jars, some of which have no module descriptor. Since jlink refuses those, copies of them
 * are given the descriptor that jdeps works out. The folder is left as it was.
 */
@SuppressWarnings("DefaultPackage") // It is run as a single source file, from any folder.
public final class Link {
    private Link() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length < 2 || !Files.isDirectory(Path.of(arguments[0]))) {
            System.err.println(
                    "usage: java Link.java FOLDER_OF_JARS --add-modules NAME --output IMAGE [jlink options]");
            System.exit(2);
        }
        Path work = Files.createTempDirectory("link");
        try {
            Path modules = Files.createDirectory(work.resolve("modules"));
            describe(copy(Path.of(arguments[0]), modules), modules, work);
            run("jlink", List.of(arguments).subList(1, arguments.length), "--module-path", modules);
        } finally {
            try (Stream<Path> files = Files.walk(work)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }

    /** Copies the jars, and returns the copies that are automatic modules, by name. */
    private static Map<String, Path> copy(Path from, Path to) throws IOException {
        Map<String, Path> automatic = new TreeMap<>();
        for (ModuleReference module : ModuleFinder.of(from).findAll()) {
            Path jar = Path.of(module.location().orElseThrow());
            Path copy = Files.copy(jar, to.resolve(jar.getFileName()));
            if (module.descriptor().isAutomatic()) {
                automatic.put(module.descriptor().name(), copy);
            }
        }
        return automatic;
    }

    private static void describe(Map<String, Path> automatic, Path modules, Path work) throws IOException {
        if (automatic.isEmpty()) {
            return;
        }
        Path sources = work.resolve("sources");
        // What is missing is optional, such as the library with which PDFBox encrypts.
        run(
                "jdeps",
                automatic.values(),
                "-quiet",
                "--ignore-missing-deps",
                "--multi-release",
                Runtime.version().feature(),
                "--module-path",
                modules,
                "--generate-module-info",
                sources);
        for (Map.Entry<String, Path> module : automatic.entrySet()) {
            Path classes = work.resolve("classes").resolve(module.getKey());
            Path source;
            try (Stream<Path> files = Files.walk(sources.resolve(module.getKey()))) {
                source = files.filter(Files::isRegularFile).findFirst().orElseThrow();
            }
            // PDFBox reaches Unsafe by reflection, which jdeps cannot see.
            String text = Files.readString(source);
            if (!text.contains("jdk.unsupported;")) {
                Files.writeString(source, text.replace("}", "requires jdk.unsupported; }"));
            }
            run(
                    "javac",
                    List.of(source),
                    "-nowarn",
                    "-proc:none",
                    "-p",
                    modules,
                    "--patch-module",
                    module,
                    "-d",
                    classes);
            run("jar", List.of("-C", classes, "module-info.class"), "--update", "--file", module.getValue());
        }
    }

    private static void run(String tool, Collection<?> last, Object... first) throws IOException {
        String[] arguments = Stream.concat(Stream.of(first), last.stream())
                .map(String::valueOf)
                .toArray(String[]::new);
        ToolProvider provider =
                ToolProvider.findFirst(tool).orElseThrow(() -> new IOException("this Java has no " + tool));
        if (provider.run(System.out, System.err, arguments) != 0) {
            throw new IOException(tool + " failed");
        }
    }
}
