package dev.burin.sandbox.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the command in a process of its own, with no display, in an empty folder. */
class LaunchTest {
    @TempDir
    Path folder;

    @Test
    void withNoDisplayTheSampleGoesToANewPdf() throws Exception {
        Path earlier = Files.writeString(folder.resolve("sample.pdf"), "keep me");

        assertThat(burin(0)).contains("no display", "sample-2.pdf");

        assertThat(earlier).hasContent("keep me");
        try (PDDocument pdf =
                org.apache.pdfbox.Loader.loadPDF(folder.resolve("sample-2.pdf").toFile())) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(1);
        }
    }

    @Test
    void mistypedCommandAndMissingFileAreToldApart() throws Exception {
        assertThat(burin(2, "exprot")).contains("exprot is neither a command nor a file");
        assertThat(burin(1, "lost.stl").lines()).containsExactly("burin: lost.stl: there is no such file");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void doctorExplainsTheRenderer() throws Exception {
        assertThat(burin(0, "doctor")).contains("software, because OpenGL needs a display", "Printers", "stl", "pdf");
    }

    @Test
    void onlyTheTopHelpHasTheGeneralExamples() {
        var top = new StringWriter();
        var info = new StringWriter();
        Main.run(new PrintWriter(top), new PrintWriter(top), "--help");
        Main.run(new PrintWriter(info), new PrintWriter(info), "info", "--help");

        assertThat(top.toString()).contains("Examples:", "burin export part.stl", "doctor");
        assertThat(info.toString()).contains("burin info").doesNotContain("burin export");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--version", "info sample --json"})
    void outputToAFullDiskFails(String line) throws Exception {
        var full = new File("/dev/full");
        assumeTrue(full.exists(), "needs /dev/full");

        Process process = java(List.of(Main.class.getName()), line.split(" "))
                .redirectOutput(full)
                .start();

        assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
                .startsWith("burin: standard output: ")
                .hasLineCount(1);
        assertThat(process.waitFor()).isEqualTo(1);
    }

    @Test
    void macOsHearsTheNameBeforeAwtStarts() throws Exception {
        Process process = java(List.of("-verbose:class", PropertyWatch.class.getName()), "doctor")
                .start();

        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .filter(line -> line.matches("apple.*|.* java\\.awt\\.(Toolkit|GraphicsEnvironment) .*")))
                .hasSizeGreaterThan(2)
                .startsWith("apple.awt.application.name=Burin", "apple.laf.useScreenMenuBar=true");
    }

    /** Runs the command, and prints each property as it is set, among the JVM's own lines on loading classes. */
    static final class PropertyWatch {
        private PropertyWatch() {}

        public static void main(String[] arguments) {
            var watched = new Properties() {
                @Override
                public synchronized Object setProperty(String key, String value) {
                    System.out.println(key + "=" + value);
                    return super.setProperty(key, value);
                }
            };
            watched.putAll(System.getProperties());
            System.setProperties(watched);
            Main.main(arguments);
        }
    }

    private String burin(int status, String... arguments) throws IOException, InterruptedException {
        Process process = java(List.of(Main.class.getName()), arguments)
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(status);
        return output;
    }

    private ProcessBuilder java(List<String> program, String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(
                List.of(java, "-Djava.awt.headless=true", "-cp", System.getProperty("java.class.path")));
        command.addAll(program);
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).directory(folder.toFile());
    }
}
