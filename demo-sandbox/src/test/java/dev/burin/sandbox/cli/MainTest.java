package dev.burin.sandbox.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.geometry.Shapes;
import dev.burin.io.Exporter;
import dev.burin.scene.Document;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.Segment;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void infoGivesTheSameJsonInAnyLocale() throws IOException {
        Files.writeString(folder.resolve("a.mtl"), "newmtl m\nKd 1 0 0\nd 0.5");
        Path file = Files.writeString(
                folder.resolve("a.obj"),
                "mtllib a.mtl ä.mtl\nusemtl m\nv 0 0 0\nv 1.5 0 0\nv 0 1 0\nf 1 2 3\nl 1 2 3\np 1");
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertThat(run("info", file.toString(), "--json")).isZero();
        } finally {
            Locale.setDefault(before);
        }
        assertThat(out.toString()).isEqualToIgnoringWhitespace("""
                {"format": "obj", "unit": null, "parts": 1, "triangles": 1, "lines": 2, "points": 1, "area": 0.75,
                 "volume": 0, "names": ["a", "body 1"],
                 "min": [0, 0, 0], "max": [1.5, 1, 0], "size": [1.5, 1, 0], "colors": [[1, 0, 0]], "opacities": [0.5],
                 "textures": [], "mending": {"cracks": 0, "tJunctions": 0, "duplicates": 0, "reversedTriangles": 0,
                 "missingFacets": 0, "joinedGroups": 0, "openings": 1, "summary": "The surface has 1 opening."},
                 "warnings": ["the material library \\"\\u00e4.mtl\\" was not found"]}""");
        assertThat(err.toString()).contains("a.obj: warning: ").hasLineCount(1);
    }

    @Test
    void infoCountsEveryInstanceAsItIsPlaced() throws IOException {
        var cube = new Segment("cube");
        cube.insert(Shapes.box(new Vector3d(), new Vector3d(1)));
        var model = new Segment();
        model.addChild("large").scale(2, 2, 2).include(cube);
        model.addChild("long").scale(-3, 1, 1).include(cube);
        Exporter.of(Document.of(model).withUnit(LengthUnit.INCH)).write(folder.resolve("a.burin"));
        assertThat(run("info", folder.resolve("a.burin").toString())).isZero();
        assertThat(out.toString())
                .containsIgnoringWhitespaces("unit in parts 2 triangles 24", "area 38 volume 11", "min -3, 0, 0");
    }

    @Test
    void failureIsOneLineThatNamesTheFile() throws IOException {
        assertThat(run(
                        "info",
                        Files.writeString(folder.resolve("bad.stl"), "solid\nvertex 1 x")
                                .toString()))
                .isEqualTo(1);
        assertThat(err.toString())
                .startsWith("burin: ")
                .contains("bad.stl: line 2")
                .hasLineCount(1);
        assertThat(out.toString()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"info", "info a.stl --colour", "bench", "bench nothing"})
    void wrongUsageExitsWithTwo(String line) {
        assertThat(run(line.split(" "))).isEqualTo(2);
        assertThat(err.toString()).contains("--help");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "export --help", "--version", "doctor", "info sample", "bench pick sample"})
    void anyOutputThatCannotBeWrittenIsAFailure(String line) throws IOException {
        Writer broken = Writer.nullWriter();
        broken.close();

        assertThat(Main.run(new PrintWriter(broken), new PrintWriter(err), line.split(" ")))
                .isEqualTo(1);
        assertThat(err.toString()).contains("standard output").hasLineCount(1);
    }

    @Test
    void versionIsPrinted() {
        assertThat(run("--version")).isZero();
        assertThat(out.toString()).startsWith("burin ");
    }

    @Test
    void loadBenchmarkCountsCreasesAndBoundaries() throws IOException {
        Path fold = Files.writeString(folder.resolve("a.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 2 3\nf 1 3 4");
        assertThat(run("bench", "load", fold.toString(), "--json")).isZero();
        assertThat(out.toString().strip())
                .matches("\\{\"task\": \"load\", \"cold_ms\": [\\d.]+, \"median_ms\": [\\d.]+, \"edges\": 5}");
    }

    @Test
    void facesBenchmarkCountsWhatIsRecognised() throws IOException {
        Path ramp = Files.writeString(
                folder.resolve("a.obj"), "v 0 0 0\nv 0 5 0\nv 6 0 0\nv 6 5 0\nv 9 0 1\nv 9 5 1\nf 1 3 4 2\nf 3 5 6 4");
        assertThat(run("bench", "faces", ramp.toString(), "--json")).isZero();
        assertThat(out.toString()).contains("\"faces\": 2, \"free_form\": 0, \"edges\": 7");
    }

    @Test
    void fieldBenchmarkAlsoTimesBuildingTheMesh() {
        assertThat(run("bench", "field", "../docs/examples/block.obj", "--json"))
                .isZero();
        assertThat(out.toString()).contains("\"median_ms\": ", "\"build_ms\": ", "\"triangles\": 12");
    }

    private int run(String... arguments) {
        return Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
    }
}
