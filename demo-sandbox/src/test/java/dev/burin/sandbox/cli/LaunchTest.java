package dev.burin.sandbox.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

    private String burin(int status, String... arguments) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(
                java, "-Djava.awt.headless=true", "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(status);
        return output;
    }
}
