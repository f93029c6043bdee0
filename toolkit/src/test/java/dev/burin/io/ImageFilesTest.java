package dev.burin.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.burin.geometry.Shapes;
import dev.burin.image.RasterImage;
import dev.burin.scene.Attribute;
import dev.burin.scene.Camera;
import dev.burin.scene.Segment;
import dev.burin.task.TaskContext;
import dev.burin.view.View;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImageFilesTest extends FolderFixture {
    @ParameterizedTest
    @CsvSource({"png, true", "png, false", "tga, true", "tga, false", "bmp, true"})
    void losslessFormatsKeepEveryPixelOfSeveralBands(String extension, boolean opaque) throws IOException {
        var random = new Random(3);
        var pixels = new int[1031 * 1100];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = i > 0 && random.nextInt(i % 5000 < 300 ? 1 : 90) > 0
                    ? pixels[i - 1]
                    : random.nextInt() | (opaque ? 0xFF000000 : 0);
        }
        Path file = folder.resolve("a." + extension);
        ImageFiles.write(RasterImage.of(1031, 1100, pixels), file);
        assertThat(ImageFiles.read(file))
                .isEqualTo(RasterImage.of(1031, 1100, pixels).withName("a." + extension));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.JPG", "a.gif", "a.bmp"})
    void formatsWithoutAlphaLayItOverWhite(String name) throws IOException {
        ImageFiles.write(
                RasterImage.of(
                        8, 8, IntStream.generate(() -> 0x80FF0000).limit(64).toArray()),
                folder.resolve(name));
        var color = new Color(ImageFiles.read(folder.resolve(name)).pixels().get(20));
        assertThat(new Vector3d(color.getRed(), color.getGreen(), color.getBlue()).distance(255, 127, 127))
                .isLessThan(4);
    }

    @Test
    void tgaIsReadFromEitherOriginWithOrWithoutRuns() throws IOException {
        String header = "0000%s00000000000000000002000200" + "18%s";
        int red = 0xFFFF0000;
        int blue = 0xFF0000FF;
        assertThat(pixels(header.formatted("02", "00") + "0000ff0000ffff0000ff0000"))
                .containsExactly(blue, blue, red, red);
        assertThat(pixels(header.formatted("0a", "20") + "810000ff81ff0000")).containsExactly(red, red, blue, blue);
        assertThat(pixels(header.formatted("0a", "00") + "820000ff00ff0000")).containsExactly(red, blue, red, red);
    }

    @Test
    void greyKeepsItsLevel() throws IOException {
        var grey = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
        grey.getRaster().setSample(0, 0, 0, 0x40);
        ImageIO.write(grey, "png", folder.resolve("a.png").toFile());
        assertThat(ImageFiles.read(folder.resolve("a.png")).pixels().get(0)).isEqualTo(0xFF404040);
    }

    @Test
    void badImagesAreRefusedWithTheirCause() throws IOException {
        Path whole = write("a.png", Samples.png());
        assertThatThrownBy(() -> ImageFiles.read(whole, ImportLimits.DEFAULT.withImagePixels(1)))
                .hasMessageContaining("the limit is 1");
        assertThatThrownBy(() -> ImageFiles.read(write("b.png", Arrays.copyOf(Samples.png(), 50))))
                .hasMessageContainingAll("b.png", "damaged");
        assertThatThrownBy(() -> ImageFiles.read(write("c.png", "Dear reader, this is no image.")))
                .hasMessageContaining("not a PNG");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.png", "a.jpg", "a.tga", "a.bmp", "a.gif"})
    void imageThatIsCutOffIsRefused(String name) throws IOException {
        Path file = folder.resolve(name);
        ImageFiles.write(RasterImage.of(64, 64, new Random(1).ints(64 * 64).toArray()), file);
        write(name, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) / 2));
        assertThatThrownBy(() -> ImageFiles.read(file)).hasMessageContaining("cut short");
    }

    @Test
    void screenshotIsStretchedUnlessItsProportionsAreKept() throws IOException {
        var model = new Segment()
                .set(Attribute.LIT, false)
                .set(Attribute.FACE_COLOR, Color.RED)
                .set(Attribute.EDGES_VISIBLE, false);
        model.insert(Shapes.box(new Vector3d(-1), new Vector3d(1)));
        var view = new View(model);
        view.setSize(100, 50);
        view.setCamera(Camera.of(new Vector3d(0, 0, 9), new Vector3d(), new Vector3d(0, 1, 0))
                .withField(10, 1));
        Screenshot shot = Screenshot.of(view);
        assertThat(redSize(shot.toImage())).isEqualTo(new Dimension(20, 20));
        assertThat(redSize(shot.withSize(400, 100).toImage())).isEqualTo(new Dimension(80, 40));
        assertThat(redSize(shot.withSize(400, 100).withProportionsKept(true).toImage()))
                .isEqualTo(new Dimension(40, 40));

        Screenshot large = shot.withSize(1500, 900);
        large.write(folder.resolve("a.png"));
        assertThat(RasterImage.of(ImageIO.read(folder.resolve("a.png").toFile())))
                .isEqualTo(large.toImage());
        var joined = new int[1500 * 900];
        large.render(
                (top, rows, band) -> System.arraycopy(band, 0, joined, 1500 * top, 1500 * rows),
                TaskContext.unattended());
        assertThat(RasterImage.of(1500, 900, joined)).isEqualTo(large.toImage());
    }

    private int[] pixels(String hex) throws IOException {
        var pixels = new int[4];
        ImageFiles.read(write("a.tga", HexFormat.of().parseHex(hex))).pixels().get(pixels);
        return pixels;
    }

    private static Dimension redSize(RasterImage image) {
        var box = new Rectangle(0, 0, -1, -1);
        for (int i = 0; i < image.width() * image.height(); i++) {
            if (new Color(image.pixels().get(i)).getGreen() < 100) {
                box.add(new Rectangle(i % image.width(), i / image.width(), 1, 1));
            }
        }
        return box.getSize();
    }
}
