package dev.burin.printing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.burin.geometry.Shapes;
import dev.burin.scene.Attribute;
import dev.burin.scene.Background;
import dev.burin.scene.Segment;
import dev.burin.scene.StandardView;
import dev.burin.task.TaskContext;
import dev.burin.view.Renderer;
import dev.burin.view.View;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportOutputTest {
    @TempDir
    Path folder;

    private static View ball() {
        var model = new Segment("ball")
                .set(Attribute.FACE_COLOR, Color.YELLOW)
                .set(Attribute.LIT, false)
                .set(Attribute.EDGES_VISIBLE, false);
        model.insert(Shapes.sphere(new Vector3d(), 1));
        return new View(model);
    }

    private static Hardcopy small(View view) {
        return Hardcopy.of(view).withImageDpi(40);
    }

    private static byte[] bytesOf(Hardcopy hardcopy, String name) throws IOException {
        var out = new ByteArrayOutputStream();
        hardcopy.write(out, name);
        return out.toByteArray();
    }

    private static BufferedImage rendered(byte[] pdf) throws IOException {
        try (PDDocument document = org.apache.pdfbox.Loader.loadPDF(pdf)) {
            return new PDFRenderer(document).renderImageWithDPI(0, 40, ImageType.ARGB);
        }
    }

    /** A yellow ball must be yellow to its very edge, with nothing around it. */
    private static void assertBallAlone(BufferedImage image) {
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        assertThat(pixels[0] >>> 24).isZero();
        assertThat(IntStream.of(pixels)
                        .filter(pixel -> pixel >>> 24 > 60)
                        .mapToObj(Color::new)
                        .distinct())
                .contains(Color.YELLOW)
                .allMatch(color -> color.getGreen() > 240 && color.getBlue() < 120);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pdf", "svg", "emf", "dxf", "png"})
    void streamGetsWhatAFileWouldAndOnlyPdfTakesSeveralPages(String extension) throws IOException {
        Hardcopy page = small(Scenes.block());
        assertThat(page.write(folder.resolve("a." + extension)).file()).hasBinaryContent(bytesOf(page, extension));

        var out = new ByteArrayOutputStream();
        if (!extension.equals("pdf")) {
            assertThatThrownBy(() -> page.followedBy(page).write(out, extension))
                    .hasMessageContaining("there are 2");
            assertThat(out.size()).isZero();
        }
    }

    @Test
    void paintPutsNothingBehindTheFigure() {
        var image = new BufferedImage(200, 150, BufferedImage.TYPE_INT_ARGB);
        small(ball()).withImageDpi(72).paint(image.createGraphics(), new Rectangle(200, 150));

        assertBallAlone(image);
    }

    @Test
    void transparentBackgroundThatIsKeptLeavesThePaperOut() throws IOException {
        View view = ball();
        view.setBackground(Background.TRANSPARENT);
        Hardcopy clear = small(view).withSceneBackground(true);

        assertBallAlone(ImageIO.read(new ByteArrayInputStream(bytesOf(clear, "png"))));
        assertBallAlone(rendered(bytesOf(clear, "pdf")));
        String svg = new String(bytesOf(clear, "svg"), StandardCharsets.UTF_8);
        assertThat(svg).doesNotContain("<rect");
        assertBallAlone(ImageIO.read(
                new ByteArrayInputStream(Base64.getDecoder().decode(svg.replaceAll("(?s).*base64,([^\"]*).*", "$1")))));
        assertThat(clear.toBufferedImage(0, 20, TaskContext.unattended()).getRGB(60, 20))
                .isEqualTo(-1);
        assertThat(ImageIO.read(new ByteArrayInputStream(bytesOf(small(view), "png")))
                        .getRGB(0, 0))
                .isEqualTo(-1);
    }

    @Test
    void glyphsAndMarkersAreDefinedOnce() throws IOException {
        var view = new View();
        for (int i = 0; i < 100; i++) {
            int row = i / 10;
            view.model().insert(Shapes.text(new Vector3d(i % 10, 0, row), "N " + i));
            view.model().insert(Shapes.marker(new Vector3d(i % 10, 0, row + 0.5)));
        }
        view.lookFrom(StandardView.FRONT);

        String svg = new String(bytesOf(small(view), "svg"), StandardCharsets.UTF_8);
        // Ten digits, a letter and a dot.
        assertThat(svg.split("<defs>")).hasSize(1 + 12);
        assertThat(svg.split("<use ")).hasSize(1 + 190 + 100 + 100);
        assertThat(new String(bytesOf(small(view), "pdf"), StandardCharsets.ISO_8859_1))
                .containsOnlyOnce("/Subtype /Form");
    }

    @ParameterizedTest
    @EnumSource(Renderer.class)
    void denseCloudPrintsWithTheShadingAndIsHiddenByFaces(Renderer renderer) throws IOException {
        assumeTrue(renderer.isAvailable(), renderer::details);
        View view = ball();
        var random = new Random(18);
        double[] wall = IntStream.range(0, 3 * 60_000)
                .mapToDouble(i -> i % 3 == 1 ? 2 : 4 * random.nextDouble() - 2)
                .toArray();
        view.model()
                .set(Attribute.MARKER_COLOR, Color.WHITE)
                .set(Attribute.MARKER_SIZE, 6.0)
                .insert(Shapes.points(wall));
        view.model().insert(Shapes.marker(new Vector3d(0, -2, 0.8)));
        view.setBackground(Background.solid(Color.BLACK));
        view.lookFrom(StandardView.FRONT);
        Hardcopy page = small(view).withRenderer(renderer);

        byte[] pdf = bytesOf(page, "pdf");
        assertThat(pdf.length).isLessThan(60_000);
        BufferedImage image = rendered(pdf);
        assertThat(new Color(image.getRGB(image.getWidth() / 2, image.getHeight() / 2)))
                .isEqualTo(Color.YELLOW);
        // White on a dark screen is dark on paper.
        assertThat(new Color(image.getRGB(image.getWidth() / 2, image.getHeight() / 6)).getRed())
                .isLessThan(60);
        assertThat(new String(bytesOf(page, "svg"), StandardCharsets.UTF_8)).containsOnlyOnce("<use ");
    }
}
