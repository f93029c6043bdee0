package dev.burin.sandbox.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the launcher in an empty checkout, with programs that only echo in place of Java and Maven. */
@DisabledOnOs(OS.WINDOWS)
class LauncherScriptTest {
    @TempDir
    Path root;

    @BeforeEach
    void layOutCheckout() throws IOException {
        write("burin", Files.readString(Path.of("../burin")));
        write("scripts/jvm.options", "# batch -no\n\nalways -a\nbatch -b -c\nwindow -w\n");
        write("bin/java", "#!/bin/sh\necho \"$@\"\n");
        write("bin/mvn", "#!/bin/sh\necho built\n");
        for (String source : List.of("pom.xml", "toolkit/pom.xml", "toolkit/src/main")) {
            Files.setLastModifiedTime(write(source, ""), FileTime.from(Instant.EPOCH));
        }
        Files.setLastModifiedTime(write("demo-sandbox/target/burin.jar", ""), FileTime.fromMillis(10_000));
    }

    @ParameterizedTest
    @CsvSource({
        "export a, '', -a -b -c -XX:",
        "bench load, '', -a -XX:",
        "part.step, '', -a -w -XX:",
        "export a, -XX:+UseZGC, -a -XX:"
    })
    void passesTheOptionsThatApply(String words, String javaOpts, String expected) throws Exception {
        assertThat(launch(words, javaOpts))
                .startsWith(expected)
                .contains(javaOpts)
                .endsWith("burin.jar " + words);
    }

    @Test
    void rebuildsOnlyAJarThatIsOlderThanItsSources() throws Exception {
        assertThat(launch("info a", "")).doesNotContain("built");
        Files.setLastModifiedTime(root.resolve("toolkit/src/main"), FileTime.fromMillis(20_000));
        assertThat(launch("info a", "")).contains("built");
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Path file = Files.writeString(root.resolve(name), text);
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return file;
    }

    private String launch(String words, String javaOpts) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of("bash", root.resolve("burin").toString()));
        command.addAll(List.of(words.split(" ")));
        var builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", root.toString());
        builder.environment().put("JAVA_OPTS", javaOpts);
        builder.environment().merge("PATH", root.resolve("bin") + ":", (usual, own) -> own + usual);
        Process process = builder.start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        return said.strip();
    }
}
