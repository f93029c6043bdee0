package dev.burin.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds each module-info.java to its sources, since the compiler and the other tests work on the class path. */
class ModulesTest {
    private static final Pattern HIDDEN =
            Pattern.compile("^dev\\.burin\\.(engine|printing\\.device)\\b|\\.internal\\b");
    private static final Set<String> READ_WITH_DESKTOP =
            Set.of("java.base", "java.desktop", "java.datatransfer", "java.xml");
    private static final String TO_PRINTING = " to dev.burin.printing;";

    @ParameterizedTest
    @ValueSource(strings = {"toolkit", "printing"})
    void exportsTheApiAlone(String module) throws IOException {
        List<String> wanted = packages(module, "java", ".java").stream()
                .filter(HIDDEN.asPredicate().negate())
                .map(name -> "exports " + name + ";")
                .toList();

        assertThat(wanted).isNotEmpty();
        assertLines(module, "exports (?!.*" + TO_PRINTING + ").*", wanted);
    }

    @Test
    void toolkitExportsToPrintingTheHiddenPackagesThatItUses() throws IOException {
        Set<String> used =
                typesUsedBy("printing").map(JavaClass::getPackageName).collect(Collectors.toSet());
        List<String> wanted = packages("toolkit", "java", ".java").stream()
                .filter(HIDDEN.asPredicate().and(used::contains))
                .map(name -> "exports " + name + TO_PRINTING)
                .toList();

        assertThat(wanted).isNotEmpty();
        assertLines("toolkit", "exports .*" + TO_PRINTING, wanted);
    }

    @ParameterizedTest
    @ValueSource(strings = {"toolkit", "printing"})
    void requiresThePartsOfTheJdkThatItUses(String module) throws IOException {
        Set<String> used = typesUsedBy(module).map(JavaClass::getPackageName).collect(Collectors.toSet());
        List<String> found = lines(module);

        assertThat(ModuleLayer.boot().modules().stream()
                        .filter(part -> !Collections.disjoint(part.getPackages(), used))
                        .map(Module::getName)
                        .filter(name -> !READ_WITH_DESKTOP.contains(name))
                        .map(name -> "requires " + name + ";")
                        .filter(line -> !found.contains(line)))
                .as("lines to add to %s/src/main/module/module-info.java", module)
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"toolkit", "printing"})
    void providesWhatTheClassPathFindsInTheSameOrder(String module) throws IOException {
        List<String> wanted = new ArrayList<>();
        for (Path service : files(folder(module, "resources/META-INF/services"))) {
            String providers =
                    String.join(", ", Files.readString(service).strip().split("\\s+"));
            wanted.add("provides " + service.getFileName() + " with " + providers.replace('$', '.') + ";");
        }

        assertLines(module, "provides .*", wanted);
    }

    @Test
    void toolkitUsesEveryService() throws IOException {
        List<String> wanted = files(folder("toolkit", "resources/META-INF/services")).stream()
                .map(service -> "uses " + service.getFileName() + ";")
                .toList();

        assertLines("toolkit", "uses .*", wanted);
    }

    @Test
    void printingOpensItsStringsToTheToolkit() throws IOException {
        List<String> wanted = packages("printing", "resources", ".properties").stream()
                .map(name -> "opens " + name + " to dev.burin.toolkit;")
                .toList();

        assertLines("printing", "opens .*", wanted);
    }

    private static Stream<JavaClass> typesUsedBy(String module) throws IOException {
        Set<String> own = packages(module, "java", ".java");
        return LayeringTest.BURIN.stream()
                .filter(type -> own.contains(type.getPackageName()))
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(use -> use.getTargetClass().getBaseComponentType());
    }

    private static void assertLines(String module, String kind, List<String> wanted) throws IOException {
        List<String> found =
                lines(module).stream().filter(line -> line.matches(kind)).toList();
        Stream<String> missing = wanted.stream().filter(line -> !found.contains(line));
        Stream<String> extra = found.stream().filter(line -> !wanted.contains(line));

        assertThat(Stream.concat(missing.map("add: "::concat), extra.map("remove: "::concat)))
                .as("changes to %s/src/main/module/module-info.java", module)
                .isEmpty();
    }

    /** Returns the directives, each on one line. */
    private static List<String> lines(String module) throws IOException {
        String source = Files.readString(folder(module, "module").resolve("module-info.java"))
                .replaceAll("//.*|(?s:/\\*.*?\\*/)", "");
        return Stream.of(source.substring(source.indexOf('{') + 1).split("(?<=;)"))
                .map(directive -> directive.strip().replaceAll("\\s+", " "))
                .toList();
    }

    private static Set<String> packages(String module, String kind, String extension) throws IOException {
        Path root = folder(module, kind);
        Set<String> names = new TreeSet<>();
        for (Path file : files(root.resolve("dev"))) {
            if (file.toString().endsWith(extension)) {
                names.add(root.relativize(file.getParent()).toString().replaceAll("[/\\\\]", "."));
            }
        }
        return names;
    }

    private static Path folder(String module, String name) {
        return Path.of("..", module, "src/main", name);
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }
}
