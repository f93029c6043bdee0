package dev.burin.image.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.task.TaskContext;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.Deflater;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeflatedRowsTest {
    @ParameterizedTest
    @CsvSource({"1, 1, true", "1, 70000, false", "70001, 3, true", "1501, 1100, true", "1501, 1100, false"})
    void stripsAndBandsJoinIntoOneSoundStream(int width, int height, boolean opaque) throws IOException {
        var random = new Random(width);
        var pixels = new int[width * height];
        Arrays.setAll(pixels, i -> (random.nextInt(50) == 0 ? random.nextInt() : i / 7777) | (opaque ? 0xFF << 24 : 0));
        var picture = new PixelRows(
                width,
                height,
                opaque,
                (top, rows, band) -> System.arraycopy(pixels, top * width, band, 0, rows * width));

        var stream = new ByteArrayOutputStream();
        DeflatedRows.write(picture, Deflater.BEST_SPEED, stream, TaskContext.unattended());
        // Reading to the end verifies the checksum, which an image reader never reaches.
        try (var plain = new InflaterInputStream(new ByteArrayInputStream(stream.toByteArray()))) {
            assertThat(plain.readAllBytes().length).isEqualTo(height * (1 + width * (opaque ? 3 : 4)));
        }

        var png = new ByteArrayOutputStream();
        PngWriter.write(picture, png, TaskContext.unattended());
        int[] read =
                ImageIO.read(new ByteArrayInputStream(png.toByteArray())).getRGB(0, 0, width, height, null, 0, width);
        assertThat(Arrays.mismatch(read, pixels)).isEqualTo(-1);
    }
}
