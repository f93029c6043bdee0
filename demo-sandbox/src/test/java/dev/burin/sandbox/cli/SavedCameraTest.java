package dev.burin.sandbox.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.geometry.Shapes;
import dev.burin.io.Exporter;
import dev.burin.io.Importer;
import dev.burin.scene.Camera;
import dev.burin.scene.Document;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.Projection;
import dev.burin.scene.Segment;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A block of 40 x 20 x 30 mm, saved as seen from above in a field of 200 x 100 that is centred on its corner. */
class SavedCameraTest {
    // 200 x 100 within the margins, at a pixel to the millimetre.
    private static final String PAGE = "--paper 220x120 --dpi 25.4";
    private static final Camera SAVED = Camera.of(
                    new Vector3d(0, 0, 230), new Vector3d(0, 0, 30), new Vector3d(0, 1, 0))
            .withField(200, 100);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "PARALLEL, --size 200x100, 100, 30, 40, 20",
        "PARALLEL, --size 200x100 --up z, 100, 30, 40, 20",
        "PARALLEL, --size 200x100 --section z, 100, 30, 40, 20",
        "PERSPECTIVE, --size 200x100 --projection ortho, 100, 30, 40, 20",
        "PARALLEL, " + PAGE + ", 110, 40, 40, 20",
        // A fit stays about a millimetre within the margins.
        "PARALLEL, --paper 100x60 --dpi 25.4 --scale fit, 12, 11, 76, 38",
        "PERSPECTIVE, " + PAGE + " --scale 2:1, 70, 40, 80, 40",
        "PARALLEL, " + PAGE + " --scale 1:1 --view front, 90, 45, 40, 30"
    })
    void theBlockIsWhereTheCameraAndTheOptionsPutIt(
            Projection saved, String options, int x, int y, int width, int height) throws IOException {
        BufferedImage image = ImageIO.read(
                export(SAVED.withProjection(saved), "out.png", options).toFile());

        var ink = new Rectangle(-1, -1);
        for (int i = 0; i < image.getWidth() * image.getHeight(); i++) {
            if ((image.getRGB(i % image.getWidth(), i / image.getWidth()) & 0xFF) < 250) {
                ink.add(i % image.getWidth(), i / image.getWidth());
            }
        }
        assertThat(new double[] {ink.x, ink.y, ink.width, ink.height})
                .containsExactly(new double[] {x, y, width, height}, within(3.0));
    }

    @Test
    void projectionChangesNothingElseAndAnotherUpAxisStartsAfresh() throws IOException {
        assertThat(Importer.of(export(SAVED, "out.burin", "--projection perspective"))
                        .read()
                        .camera())
                .isEqualTo(SAVED.withProjection(Projection.PERSPECTIVE));

        Camera upright =
                Importer.of(export(SAVED, "out.burin", "--up y")).read().camera();
        assertThat(upright.towardEye().distance(new Vector3d(1).normalize())).isLessThan(1e-9);
    }

    private Path export(Camera camera, String name, String options) throws IOException {
        var block = new Segment();
        block.insert(Shapes.box(new Vector3d(), new Vector3d(40, 20, 30)));
        Path model = folder.resolve("block.burin");
        Exporter.of(Document.of(block).withUnit(LengthUnit.MILLIMETER).withCamera(camera))
                .write(model);
        Stream<String> words =
                Stream.of("export", model.toString(), "-o", folder.resolve(name).toString());
        var said = new StringWriter();
        String[] arguments = Stream.concat(words, Stream.of(options.split(" "))).toArray(String[]::new);

        assertThat(Main.run(new PrintWriter(said), new PrintWriter(said), arguments))
                .as(said.toString())
                .isZero();
        return folder.resolve(name);
    }
}
