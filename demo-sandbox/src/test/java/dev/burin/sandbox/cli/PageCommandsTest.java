package dev.burin.sandbox.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.burin.geometry.Shapes;
import dev.burin.io.Exporter;
import dev.burin.scene.Document;
import dev.burin.scene.Segment;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageCommandsTest {
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int run(String command, String options) throws IOException {
        var block = new Segment();
        block.insert(Shapes.box(new Vector3d(), new Vector3d(40, 20, 30)));
        Path model = folder.resolve("block.stl");
        Exporter.of(Document.of(block)).write(model);
        Stream<String> rest = Stream.of(options.split(" "))
                .map(word -> word.startsWith("out.") ? folder.resolve(word).toString() : word);
        String[] arguments =
                Stream.concat(Stream.of(command, model.toString()), rest).toArray(String[]::new);
        return Main.run(new PrintWriter(new StringWriter()), new PrintWriter(err), arguments);
    }

    @Test
    void pageOptionsGiveATrueSizeOnTheStatedPaper() throws IOException {
        assertThat(run("export", "-o out.png --paper 100x200 --portrait --dpi 25.4 --view top --unit cm --scale 1:5"))
                .isZero();
        BufferedImage page = ImageIO.read(folder.resolve("out.png").toFile());

        assertThat(List.of(page.getWidth(), page.getHeight())).containsExactly(100, 200);
        assertThat(IntStream.range(0, 100)
                        .filter(x -> (page.getRGB(x, 100) & 0xFF) < 250)
                        .count())
                .isBetween(80L, 82L);
        assertThat(IntStream.range(0, 200)
                        .filter(y -> (page.getRGB(50, y) & 0xFF) < 250)
                        .count())
                .isBetween(40L, 42L);
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void imageHasTheStatedSize() throws IOException {
        assertThat(run("export", "-o out.png --size 64x48")).isZero();

        assertThat(ImageIO.read(folder.resolve("out.png").toFile()).getHeight()).isEqualTo(48);
    }

    @Test
    void scaleWithNoUnitWarns() throws IOException {
        assertThat(run("export", "-o out.svg --scale 1:1 --style hidden-dashed"))
                .isZero();

        assertThat(err.toString()).contains("warning", "millimetres").hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "-o out.doc; pdf",
                "-o out.pdf --paper A9; Letter",
                "-o out.pdf --scale 1:0; 1:2",
                "-o out.pdf --view 0,0,0; direction",
                "-o out.pdf --style pretty; hidden-line",
                "-o out.pdf --dpi NaN; --dpi",
                "-o out.pdf --no-bands --band-rows 3; contradict",
                "-o out.pdf --size 10x10; --paper",
                "-o out.stl --scale 2; model"
            })
    void wrongUsageSaysWhatIsExpected(String options, String hint) throws IOException {
        assertThat(run("export", options)).isEqualTo(2);

        assertThat(err.toString()).contains(hint);
        assertThat(folder.toFile().list()).containsExactly("block.stl");
    }

    @Test
    void unknownPrinterIsRefusedWithTheKnownOnes() throws IOException {
        assumeTrue(System.getenv("BURIN_TEST_SPOOL") != null, "no private print queue; scripts/test starts one");

        assertThat(run("print", "--printer plotter")).isEqualTo(1);
        assertThat(err.toString())
                .contains("block.stl", "plotter", "burin-test")
                .hasLineCount(1);
    }
}
