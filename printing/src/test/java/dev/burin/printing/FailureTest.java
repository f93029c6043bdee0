package dev.burin.printing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.burin.io.ExportFormat;
import dev.burin.io.Exporter;
import dev.burin.printing.page.DrawingSheet;
import dev.burin.printing.page.Paper;
import dev.burin.task.Task;
import dev.burin.view.View;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FailureTest {
    private final Hardcopy page = Hardcopy.of(Scenes.block()).withImageDpi(200);

    @TempDir
    Path folder;

    /** Runs work on this thread, and cancels it once it reports that it is half done. */
    static <T> Task<T> cancelledHalfWay(Task.Work<T> work) {
        var pending = new ArrayDeque<Runnable>();
        Task<T> task = Task.start(work, pending::add);
        task.addProgressListener(fraction -> {
            if (fraction > 0.5) {
                task.cancel();
            }
        });
        pending.remove().run();
        return task;
    }

    private void assertUntouched(Path file) {
        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pdf", "svg", "emf", "dxf", "png"})
    void cancelLeavesTheEarlierFile(String extension) throws IOException {
        Path file = Files.writeString(folder.resolve("page." + extension), "earlier");
        Task<Path> task = cancelledHalfWay(context -> {
            page.write(file, context);
            return file;
        });

        assertThatThrownBy(() -> task.future().get()).isInstanceOf(CancellationException.class);
        assertUntouched(file);
    }

    @Test
    void rasterThatCannotBeHeldWholeIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("page.pdf"), "earlier");

        assertThatThrownBy(() -> page.withPaper(Paper.A0)
                        .withImageDpi(4800)
                        .withBanding(false)
                        .write(file))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll("page.pdf", "not enough memory", "use bands");
        assertUntouched(file);
    }

    @Test
    void formatSaysWhatItCannotHold() {
        assertThatThrownBy(() -> page.followedBy(page).write(folder.resolve("two.svg")))
                .hasMessageContainingAll("two.svg", "one page", "PDF");
        assertThatThrownBy(() -> page.write(folder.resolve("page.stl")))
                .hasMessageContainingAll("page.stl", "pdf, svg, emf");
        assertThatThrownBy(() -> page.withPaper(Paper.A0).withImageDpi(2400).write(folder.resolve("huge.emf")))
                .hasMessageContaining("2 GB");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void optionsThatMakeNoSenseAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> page.withImageDpi(Double.NaN))
                .withMessageContaining("dpi");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> page.withMargin(105).pageCount())
                .withMessageContaining("margins");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> page.withTiles(Paper.of(30, 30)).pageCount())
                .withMessageContaining("too small");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Hardcopy.of(new View())
                        .withSheet(DrawingSheet.FIRST_ANGLE)
                        .pageCount())
                .withMessageContaining("needs a model");
    }

    @Test
    void registryWritesPages() throws IOException {
        Exporter.of(Scenes.block()).write(folder.resolve("PAGE.PDF"));

        assertThat(PdfPage.read(folder.resolve("PAGE.PDF"), 0).order).containsExactly("image", "stroke");
        assertThat(Exporter.formats())
                .filteredOn(format -> format.kind() == ExportFormat.Kind.PAGE)
                .extracting(ExportFormat::name)
                .containsExactly("PDF", "SVG", "EMF", "DXF");
    }

    @Test
    void everyFileStreamsARasterLargerThanTheHeap() throws IOException, InterruptedException {
        Scenes.runJava("48m", LargePage.class, folder.toString());

        assertThat(Files.size(folder.resolve("large.emf"))).isGreaterThan(48L << 20);
    }

    /** Writes a page with 20 million pixels of shading. */
    static final class LargePage {
        private LargePage() {}

        public static void main(String[] arguments) throws IOException {
            Hardcopy page = Hardcopy.of(Scenes.block()).withPaper(Paper.A0).withImageDpi(135);
            for (String extension : List.of("pdf", "svg", "emf")) {
                page.write(Path.of(arguments[0], "large." + extension));
            }
        }
    }
}
