package dev.burin.sandbox.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.geometry.Bounds;
import dev.burin.geometry.Shapes;
import dev.burin.io.Exporter;
import dev.burin.io.Importer;
import dev.burin.measure.Measurement;
import dev.burin.measure.Measurements;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.StandardView;
import dev.burin.view.View;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SectionOptionTest {
    @TempDir
    Path folder;

    @Test
    void removesTheHalfNearerTheEye() throws IOException {
        assertKeeps(new Vector3d(), new Vector3d(12.5, 30, 20), "--section", "x=12.5");
        assertKeeps(
                new Vector3d(0, 15, 5),
                new Vector3d(40, 30, 20),
                "--section",
                "Y",
                "--section",
                "z=5",
                "--view",
                "1,-1,-1");
    }

    @Test
    void refusesWhatIsNoAxisAndFilesThatCannotHoldACut() throws IOException {
        assertThat(export("out.pdf", "--section", "w")).isEqualTo(2);
        assertThat(export("out.pdf", "--section", "x=1e999")).isEqualTo(2);
        assertThat(export("out.stl", "--section", "x")).isEqualTo(2);
    }

    @Test
    void aPageHasTheHatchingAsStrokesAndTheLabelsAsText() throws IOException {
        assertThat(export("out.pdf", "--section", "y", "--view", "front", "--style", "hidden-line"))
                .isZero();

        try (PDDocument pdf =
                org.apache.pdfbox.Loader.loadPDF(folder.resolve("out.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("40.00 mm", "ΔX 40.00", "Ø10.00 mm", "600.00 mm²");

            assertThat(diagonalStrokes(pdf.getPage(0))).isGreaterThan(40);
        }
    }

    private static int diagonalStrokes(PDPage page) throws IOException {
        List<Object> tokens = new org.apache.pdfbox.pdfparser.PDFStreamParser(page).parse();
        IntPredicate isStroke = at -> tokens.get(at).toString().endsWith("{m}")
                && tokens.get(at + 3).toString().endsWith("{l}");
        IntToDoubleFunction span = at ->
                Math.abs(((COSNumber) tokens.get(at + 3)).floatValue() - ((COSNumber) tokens.get(at)).floatValue());
        return (int) IntStream.range(2, tokens.size() - 3)
                .filter(isStroke)
                .filter(at -> Math.abs(span.applyAsDouble(at - 2) / span.applyAsDouble(at - 1) - 1) < 0.001)
                .count();
    }

    private void assertKeeps(Vector3dc least, Vector3dc greatest, String... options) throws IOException {
        assertThat(export("out.burin", options)).isZero();
        Bounds kept = new View(Importer.of(folder.resolve("out.burin")).read().document()).bounds();
        assertThat(kept.min().distance(least) + kept.max().distance(greatest)).isLessThan(1e-5);
    }

    private int export(String output, String... options) throws IOException {
        var view = new View();
        view.setUnit(LengthUnit.MILLIMETER);
        view.model().insert(Shapes.box(new Vector3d(), new Vector3d(40, 30, 20)));
        view.lookFrom(StandardView.ISOMETRIC);
        Measurements measurements = Measurements.of(view);
        measurements.add(Measurement.pointToPoint(new Vector3d(), new Vector3d(40, 0, 0)));
        measurements.add(
                Measurement.diameter(List.of(new Vector3d(5, 0, 5), new Vector3d(10, 0, 10), new Vector3d(15, 0, 5))));
        measurements.add(
                Measurement.area(List.of(new Vector3d(0, 0, 20), new Vector3d(40, 0, 20), new Vector3d(40, 30, 20))));
        Path input = folder.resolve("block.burin");
        Exporter.of(view).write(input);
        Stream<String> words = Stream.of(
                "export", input.toString(), "-o", folder.resolve(output).toString());
        var quiet = new PrintWriter(Writer.nullWriter());
        return Main.run(quiet, quiet, Stream.concat(words, Stream.of(options)).toArray(String[]::new));
    }
}
