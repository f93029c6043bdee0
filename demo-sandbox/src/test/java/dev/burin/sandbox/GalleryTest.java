package dev.burin.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.burin.io.Screenshot;
import dev.burin.printing.Hardcopy;
import dev.burin.sandbox.sample.GalleryModel;
import dev.burin.scene.Background;
import dev.burin.view.Renderer;
import dev.burin.view.View;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every shape and attribute looks the same through both renderers and on paper. */
class GalleryTest {
    private static View gallery() {
        var view = new View(GalleryModel.create());
        view.setBackground(Background.WHITE);
        // A4 at 96 pixels to the inch, so that sizes in points agree too.
        view.setSize(1122, 793);
        return view;
    }

    private static BufferedImage screenshot(Renderer renderer) {
        return Screenshot.of(gallery()).withRenderer(renderer).toImage().toBufferedImage();
    }

    /** Returns the greatest difference, in any channel, between the mean colours of two pictures' blocks. */
    private static int worstBlock(BufferedImage one, BufferedImage other, int block) {
        int worst = 0;
        for (int y = 0; y + block <= one.getHeight(); y += block / 2) {
            for (int x = 0; x + block <= one.getWidth(); x += block / 2) {
                int[] a = one.getRGB(x, y, block, block, null, 0, block);
                int[] b = other.getRGB(x, y, block, block, null, 0, block);
                for (int shift : new int[] {0, 8, 16}) {
                    int sum = IntStream.range(0, a.length)
                            .map(i -> ((a[i] >> shift) & 255) - ((b[i] >> shift) & 255))
                            .sum();
                    worst = Math.max(worst, Math.abs(sum) / a.length);
                }
            }
        }
        return worst;
    }

    @Test
    void glDrawsItAsTheSoftwareRendererDoes() {
        assumeTrue(Renderer.GL.isAvailable(), Renderer.GL::details);
        assertThat(worstBlock(screenshot(Renderer.GL), screenshot(Renderer.SOFTWARE), 8))
                .isLessThan(20);
    }

    @Test
    void pdfShowsWhatTheScreenDoesWithItsTextAsText(@TempDir Path folder) throws IOException {
        Path page = folder.resolve("gallery.pdf");
        Hardcopy.of(gallery())
                .withMargin(0)
                .withOutlineFactor(1)
                .withIntersections(false)
                .write(page);
        try (PDDocument pdf = org.apache.pdfbox.Loader.loadPDF(page.toFile())) {
            // Both are drawn three times as fine, where no line is held to the width of a pixel.
            BufferedImage paper = new PDFRenderer(pdf).renderImageWithDPI(0, 288);
            BufferedImage screen = Screenshot.of(gallery())
                    .withSize(paper.getWidth(), paper.getHeight())
                    .toImage()
                    .toBufferedImage();
            assertThat(worstBlock(screen, paper, 24)).isLessThan(25);
            assertThat(new PDFTextStripper().getText(pdf)).contains("mirrored instance", "Γρανάζι", "齿轮", "on a plate");
        }
    }
}
