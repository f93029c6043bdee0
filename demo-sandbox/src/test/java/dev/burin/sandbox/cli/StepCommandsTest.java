package dev.burin.sandbox.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonParser;
import com.grack.nanojson.JsonParserException;
import dev.burin.geometry.Shapes;
import dev.burin.io.Exporter;
import dev.burin.io.Importer;
import dev.burin.printing.hiddenline.HiddenLines;
import dev.burin.printing.hiddenline.PageLine;
import dev.burin.scene.Attribute;
import dev.burin.scene.Camera;
import dev.burin.scene.Document;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.Segment;
import dev.burin.scene.StandardView;
import dev.burin.scene.TangentEdges;
import dev.burin.view.View;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StepCommandsTest {
    // 8 mm across and 20 long, with a hemisphere for its end.
    private static final String PIN = "../docs/examples/pin.step";

    @TempDir
    Path folder;

    @Test
    void infoGivesTheVolumeAndNamesAndLeavesOutTheDimension() throws JsonParserException {
        JsonObject info = JsonParser.object().from(run("info", PIN, "--json"));

        assertThat(info.getDouble("volume")).isCloseTo(Math.PI * 16 * (16 + 8 / 3.0), withinPercentage(0.3));
        assertThat(info.getArray("names")).containsExactly("pin");
        assertThat(info.getInt("parts")).isOne();
        assertThat(info.getInt("lines")).isZero();
        assertThat(info.getArray("max").getDouble(0)).isCloseTo(4, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void aNameThatAnEditorSavedRawIsKept(String charset) throws IOException, JsonParserException {
        String text = Files.readString(Path.of(PIN)).replace("'pin'", "'Stift für Tür'");
        Path file = Files.writeString(folder.resolve("pin.stp"), text, Charset.forName(charset));

        assertThat(JsonParser.object().from(run("info", file, "--json")).getArray("names"))
                .containsExactly("Stift für Tür");
    }

    @Test
    void infoLeavesOutWhatIsHidden() throws IOException, JsonParserException {
        var model = new Segment();
        model.child("shown").insert(Shapes.box(new Vector3d(), new Vector3d(1, 2, 3)));
        model.child("hidden").set(Attribute.VISIBLE, false).insert(Shapes.box(new Vector3d(), new Vector3d(9)));
        Exporter.of(Document.of(model)).write(folder.resolve("two.burin"));

        JsonObject info = JsonParser.object().from(run("info", folder.resolve("two.burin"), "--json"));

        assertThat(info.getInt("parts")).isOne();
        assertThat(info.getDouble("volume")).isCloseTo(6, within(1e-9));
    }

    @Test
    void eachFinenessComesCloserToTheTrueArea() throws JsonParserException {
        double shortfall = Double.POSITIVE_INFINITY;
        for (String level : List.of("coarse", "page", "fine")) {
            JsonObject info = JsonParser.object().from(run("info", PIN, "--json", "--fineness", level));
            assertThat(Math.PI * (16 + 8 * 16 + 32) - info.getDouble("area")).isBetween(0.0, shortfall / 2);
            shortfall = Math.PI * (16 + 8 * 16 + 32) - info.getDouble("area");
        }
    }

    @ParameterizedTest
    @CsvSource({"--title=pin, true", "--no-pmi, false", "--sheet, false"})
    void theFilesOwnDimensionPrintsUnlessItIsLeftOut(String options, boolean shown) throws IOException {
        Path pdf = folder.resolve("pin.pdf");
        run(Stream.concat(Stream.of("export", PIN, "--style=hidden-line", "-o", pdf), Stream.of(options.split(" ")))
                .toArray());

        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            assertThat(new PDFTextStripper().getText(document).contains("Ø8 m6"))
                    .isEqualTo(shown);
        }
    }

    @ParameterizedTest
    @CsvSource({"thin, 0.25 0.5", "full, 0.5", "none, 0.5"})
    void theDomesEdgeHasTheWeightAskedFor(String weight, String widths) throws IOException {
        Path svg = folder.resolve("pin.svg");
        run(
                "export",
                PIN,
                "-o",
                svg,
                "--style=hidden-line",
                "--view=front",
                "--no-pmi",
                "--outline=1",
                "--tangent-edges",
                weight);

        assertThat(Pattern.compile("stroke-width=\"([\\d.]+)\"")
                        .matcher(Files.readString(svg))
                        .results()
                        .map(width -> Double.valueOf(width.group(1)))
                        .distinct()
                        .sorted()
                        .map(String::valueOf))
                .containsExactly(widths.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"THIN, 1", "FULL, 1", "NONE, 0"})
    void hiddenLinesTellATangentEdgeAndNeverDashIt(TangentEdges weight, int halves) throws IOException {
        var view = new View(Importer.of(Path.of(PIN)).read().segment().set(Attribute.TANGENT_EDGES, weight));
        view.setSize(400, 400);
        view.setStyle(RenderStyle.HIDDEN_DASHED);
        view.setCamera(Camera.of(new Vector3d(0, -50, 60), new Vector3d(0, 0, 10), new Vector3d(0, 0, 1))
                .withField(40, 40));
        Map<PageLine.Kind, Double> lengths = HiddenLines.of(view.snapshot()).solve().stream()
                .collect(Collectors.groupingBy(PageLine::kind, Collectors.summingDouble(PageLine::length)));

        // Half of an ellipse of 40 by 40 sin 45 pixels, by Ramanujan's formula.
        double minor = 40 * Math.sqrt(0.5);
        double half = Math.PI * (3 * (40 + minor) - Math.sqrt((120 + minor) * (40 + 3 * minor))) / 2;
        assertThat(lengths.getOrDefault(PageLine.Kind.TANGENT, 0.0)).isCloseTo(halves * half, within(half / 15));
        assertThat(lengths.get(PageLine.Kind.HIDDEN)).isCloseTo(half, within(half / 15));
    }

    @Test
    void aFitHoldsTheFilesOwnDimension() throws IOException {
        var view = new View(Importer.of(Path.of(PIN)).read().document());
        view.setSize(200, 400);
        view.lookFrom(StandardView.FRONT);

        assertThat(view.camera().target().x()).isCloseTo((30 - 4) / 2.0, within(0.1));
    }

    private static String run(Object... words) {
        var said = new StringWriter();
        String[] arguments = Stream.of(words).map(String::valueOf).toArray(String[]::new);
        assertThat(Main.run(new PrintWriter(said, true), new PrintWriter(new StringWriter()), arguments))
                .isZero();
        return said.toString();
    }
}
