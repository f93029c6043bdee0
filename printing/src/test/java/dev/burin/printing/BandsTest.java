package dev.burin.printing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.printing.page.Orientation;
import dev.burin.printing.page.Paper;
import dev.burin.printing.page.Scale;
import dev.burin.task.TaskContext;
import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.print.attribute.HashPrintRequestAttributeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Looks at the bitmaps that printers and metafiles receive. */
class BandsTest {
    // 40 x 30 mm at 5:1 and 254 dpi is 2000 x 1500 pixels, which is more than one band by default. The JDK
    // would turn the bitmaps of a landscape page.
    private static final int ROWS = 1500;

    private final Hardcopy page = Hardcopy.of(Scenes.block())
            .withPaper(Paper.A3)
            .withOrientation(Orientation.PORTRAIT)
            .withScale(Scale.of(5, 1))
            .withImageDpi(254);

    @TempDir
    Path folder;

    /** A bitmap's top in hundredths of a millimetre, and its rows from there down. */
    private record Bitmap(int top, List<ByteBuffer> rows) {}

    private List<Bitmap> bitmapsInEmf(Hardcopy hardcopy) throws IOException {
        hardcopy.write(folder.resolve("page.emf"));
        ByteBuffer file =
                ByteBuffer.wrap(Files.readAllBytes(folder.resolve("page.emf"))).order(ByteOrder.LITTLE_ENDIAN);
        List<Bitmap> bitmaps = new ArrayList<>();
        for (int at = 0; at < file.limit(); at += file.getInt(at + 4)) {
            // EMR_STRETCHDIBITS, whose rows run from the bottom up.
            if (file.getInt(at) == 81) {
                int rows = file.getInt(at + 44);
                int stride = file.getInt(at + 60) / rows;
                int last = at + file.getInt(at + 56) + (rows - 1) * stride;
                bitmaps.add(new Bitmap(
                        file.getInt(at + 28),
                        IntStream.range(0, rows)
                                .mapToObj(row -> file.slice(last - row * stride, stride))
                                .toList()));
            }
        }
        return bitmaps;
    }

    private List<Integer> heightsInEmf(Hardcopy hardcopy) throws IOException {
        return bitmapsInEmf(hardcopy).stream()
                .map(bitmap -> bitmap.rows().size())
                .toList();
    }

    private static List<Integer> heightsInPostScript(Hardcopy hardcopy) throws PrinterException {
        var out = new ByteArrayOutputStream();
        PrinterJob job = PrinterJob.getPrinterJob();
        job.setPrintService(Scenes.postScriptPrinter(out));
        hardcopy.print(job, new HashPrintRequestAttributeSet(), TaskContext.unattended());
        return Pattern.compile("(?m)^\\d+ (\\d+) 8\\[")
                .matcher(out.toString(StandardCharsets.ISO_8859_1))
                .results()
                .map(image -> Integer.valueOf(image.group(1)))
                .toList();
    }

    @Test
    void unbandedShadingIsOneImage() throws Exception {
        assertThat(heightsInEmf(page)).hasSizeGreaterThan(1);
        assertThat(heightsInPostScript(page)).hasSizeGreaterThan(1);
        for (List<Integer> heights :
                List.of(heightsInEmf(page.withBanding(false)), heightsInPostScript(page.withBanding(false)))) {
            assertThat(heights)
                    .singleElement()
                    .satisfies(rows -> assertThat(rows).isCloseTo(ROWS, within(2)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 37, 1000})
    void bandsHaveTheHeightAskedFor(int rows) throws Exception {
        for (List<Integer> heights :
                List.of(heightsInEmf(page.withBandRows(rows)), heightsInPostScript(page.withBandRows(rows)))) {
            assertThat(heights.subList(0, heights.size() - 1)).containsOnly(rows);
            assertThat(heights.get(heights.size() - 1)).isBetween(1, rows);
            assertThat(heights.stream().mapToInt(height -> height).sum()).isBetween(ROWS, ROWS * 11 / 10);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 37, 100_000})
    void bandsOfAnEmfJoinIntoTheUnbandedImage(int rows) throws IOException {
        // A row is then two tenths of a millimetre.
        Hardcopy views = Hardcopy.of(Scenes.threeViews()).withImageDpi(127).withSceneBackground(true);
        Bitmap whole = bitmapsInEmf(views.withBanding(false)).get(0);
        List<ByteBuffer> joined = new ArrayList<>();
        for (Bitmap band : bitmapsInEmf(views.withBandRows(rows))) {
            joined.subList((band.top() - whole.top()) / 20, joined.size()).clear();
            joined.addAll(band.rows());
        }

        assertThat(joined).isEqualTo(whole.rows());
    }
}
