package dev.burin.sandbox.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.annotation.Mark;
import dev.burin.annotation.Markup;
import dev.burin.geometry.Mesh;
import dev.burin.geometry.Shapes;
import dev.burin.geometry.internal.Recognition;
import dev.burin.io.Exporter;
import dev.burin.io.Importer;
import dev.burin.scene.Document;
import dev.burin.scene.Geometry;
import dev.burin.scene.Key;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.Segment;
import dev.burin.scene.ViewState;
import dev.burin.view.View;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A stack of three blocks, saved with two named views and last seen as a wireframe with one block hidden. */
class SavedViewsTest {
    private final StringWriter said = new StringWriter();

    @TempDir
    Path folder;

    @BeforeEach
    void save() throws IOException {
        var model = new Segment("stack");
        for (int z = 0; z < 30; z += 10) {
            model.addChild("block").insert(Shapes.box(new Vector3d(0, 0, z), new Vector3d(40, 20, z + 10)));
        }
        var view = new View(model);
        Exporter.of(view).write(folder.resolve("plain.burin"));
        view.setStyle(RenderStyle.HIDDEN_LINE);
        view.namedViews().add("Whole");
        view.instances().hide(List.of(model.children().get(2).ownerPath()));
        view.namedViews().add("Open");
        view.setStyle(RenderStyle.WIREFRAME);
        Exporter.of(view).write(folder.resolve("in.burin"));
    }

    private int export(String line) {
        Stream<String> words = Stream.of(line.split(" "))
                .map(word ->
                        word.matches("[a-z]+\\.[a-z]+") ? folder.resolve(word).toString() : word);
        return Main.run(
                new PrintWriter(said),
                new PrintWriter(said),
                Stream.concat(Stream.of("export"), words).toArray(String[]::new));
    }

    private Document converted(String line) throws IOException {
        assertThat(export(line + " -o out.burin")).as("%s", said).isZero();
        return Importer.of(folder.resolve("out.burin")).read().document();
    }

    @ParameterizedTest
    @CsvSource({
        "--all-views, 2, Whole Open",
        "--named-view Open, 1, Open",
        "--unit mm --scale 1:2, 1, ''",
        "--unit mm --scale 1:2 --scale-caption, 1, Scale 1:2"
    })
    void pagesCarryWhatWasAskedFor(String options, int pages, String text) throws IOException {
        assertThat(export("in.burin -o out.pdf " + options)).as("%s", said).isZero();
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("out.pdf").toFile())) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(pages);
            assertThat(new PDFTextStripper().getText(pdf)).isEqualToNormalizingWhitespace(text);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "in.burin, WIREFRAME, 1",
        "in.burin --style shaded --view top, SHADED, 1",
        "in.burin --named-view Whole, HIDDEN_LINE, 0"
    })
    void savedStateHoldsButForWhatAnOptionChanges(String line, RenderStyle style, int hidden) throws IOException {
        ViewState state = converted(line).currentState().orElseThrow();
        assertThat(state.style()).isEqualTo(style);
        assertThat(state.hiddenParts()).hasSize(hidden);
    }

    @ParameterizedTest
    @CsvSource({
        "--explode plain.burin, 1",
        "plain.burin --explode, 1",
        "--explode 0.5 plain.burin, 0.5",
        "--explode=.75 plain.burin, 0.75"
    })
    void explodingMovesThePartsAndNotTheModel(String line, double amount) throws IOException {
        var view = new View(converted(line));
        assertThat(view.explosion().amount()).isEqualTo(amount);
        assertThat(view.model().bounds().max()).isEqualTo(new Vector3d(40, 20, 30));
        assertThat(view.bounds().diagonal()).isGreaterThan(view.model().bounds().diagonal());
    }

    @Test
    void meshFileLeavesOutWhatTheViewHid() throws IOException {
        assertThat(export("in.burin -o out.stl")).isZero();
        assertThat(Importer.of(folder.resolve("out.stl"))
                        .read()
                        .segment()
                        .bounds()
                        .max()
                        .z())
                .isEqualTo(20);
    }

    @Test
    void markBesideTheSavedFieldIsOnThePage() throws IOException {
        var view = new View(converted("plain.burin"));
        view.setSize(1400, 600);
        Markup.of(view).add(Mark.text(view, 10, 300, "far left"));
        Exporter.of(view).write(folder.resolve("in.burin"));
        assertThat(export("in.burin -o out.pdf --portrait --style hidden-line")).isZero();
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("out.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("far left");
        }
    }

    @Test
    void statedCreaseAngleStopsASavedMeshFromBeingRecognised() throws IOException {
        export("plain.burin -o mesh.stl");
        export("mesh.stl -o mesh.burin");
        for (String crease : List.of("", " --crease 20")) {
            Key body = converted("mesh.burin" + crease)
                    .model()
                    .search()
                    .ofShape(Mesh.class)
                    .first()
                    .orElseThrow();
            assertThat(Recognition.isRequested(((Geometry) body).shape())).isEqualTo(crease.isEmpty());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "plain.burin -o out.pdf --all-views | 1 | plain.burin: there are no named views",
                "in.burin -o out.pdf --named-view Shut | 1 | from: \"Whole\", \"Open\"",
                "in.burin -o out.svg --all-views | 2 | write a PDF",
                "in.burin -o out.pdf --all-views --view top | 2 | contradict",
                "in.burin -o out.stl --explode | 2 | cannot hold an explosion",
                "in.burin -o out.pdf --explode 2 | 2 | from 0 to 1",
                "in.burin -o out.pdf --explode=far | 2 | far",
                "in.burin -o out.pdf --scale-caption | 2 | needs a true scale"
            })
    void refusalSaysWhy(String line, int status, String reason) {
        assertThat(export(line)).isEqualTo(status);
        assertThat(said.toString()).contains(reason);
    }
}
