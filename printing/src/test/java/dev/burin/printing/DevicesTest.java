package dev.burin.printing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.burin.geometry.Shapes;
import dev.burin.io.Screenshot;
import dev.burin.printing.page.Orientation;
import dev.burin.printing.page.Paper;
import dev.burin.scene.Attribute;
import dev.burin.task.Task;
import dev.burin.task.TaskContext;
import dev.burin.view.Snapshot;
import dev.burin.view.View;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.print.PageFormat;
import java.awt.print.Printable;
import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.print.attribute.HashPrintRequestAttributeSet;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.poi.hemf.record.emf.HemfHeader;
import org.apache.poi.hemf.record.emf.HemfRecord;
import org.apache.poi.hemf.record.emf.HemfRecordType;
import org.apache.poi.hemf.usermodel.HemfPicture;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads a layout of three views back from every device with another program, and compares it with its screenshot. */
class DevicesTest {
    private static final Snapshot LAYOUT = Scenes.threeViews();
    private static final BufferedImage SCREEN =
            Screenshot.of(LAYOUT).withSize(1200, 800).toImage().toBufferedImage();
    // The layout's own size, with a margin of 96 pixels.
    private static final Hardcopy PAGE = Hardcopy.of(LAYOUT)
            .withPaper(Paper.of(158.75 + 50.8, 105.833 + 50.8))
            .withMargin(25.4)
            .withSceneBackground(true)
            .withOutlineFactor(1)
            .withImageDpi(192);

    @TempDir
    Path folder;

    /** Compares the middle of a page at 192 dpi, in cells of 20 logical pixels. */
    private static void assertMatchesScreen(BufferedImage page) {
        BufferedImage middle = page.getSubimage((page.getWidth() - 1200) / 2, (page.getHeight() - 800) / 2, 1200, 800);
        assertThat(Scenes.worstDifference(middle, SCREEN, 30, 20)).isLessThan(16);
    }

    private static BufferedImage whitePage(Consumer<Graphics2D> painter) {
        var image = new BufferedImage(1584, 1184, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        painter.accept(graphics);
        return image;
    }

    private Path write(Hardcopy page, String name) throws IOException {
        page.write(folder.resolve(name));
        return folder.resolve(name);
    }

    private BufferedImage postScriptPicture(Path job) throws IOException, InterruptedException {
        Path png = folder.resolve("job.png");
        Scenes.run(
                "gs",
                "-q",
                "-dSAFER",
                "-sDEVICE=png16m",
                "-r192",
                "-dGraphicsAlphaBits=4",
                "-o",
                png.toString(),
                job.toString());
        return ImageIO.read(png.toFile());
    }

    @Test
    void pdf() throws IOException {
        assertMatchesScreen(PdfPage.pictureOf(write(PAGE, "page.pdf"), 192));
    }

    @Test
    void pdfOnPaperOfAnotherShape() throws IOException {
        Hardcopy tall = PAGE.withPaper(Paper.of(158.75 + 50.8, 400)).withOrientation(Orientation.PORTRAIT);
        assertMatchesScreen(PdfPage.pictureOf(write(tall, "page.pdf"), 192));
    }

    @Test
    void svg() throws IOException, InterruptedException {
        Path png = folder.resolve("svg.png");
        Scenes.run(
                "rsvg-convert",
                "-d",
                "192",
                "-p",
                "192",
                "-o",
                png.toString(),
                write(PAGE, "page.svg").toString());
        assertMatchesScreen(ImageIO.read(png.toFile()));
    }

    @Test
    void usersTextStaysTextInSvg() throws Exception {
        View view = Scenes.block();
        view.model().insert(Shapes.text(new Vector3d(20, -1, 15), "</text><a b=\"&\">"));
        Path file = write(Hardcopy.of(view).withImageDpi(20).withTitle("<b>\0]]>"), "page.svg");
        var svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());

        assertThat(svg.getElementsByTagName("text").item(0).getTextContent()).isEqualTo("</text><a b=\"&\">");
        assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).isEqualTo("<b> ]]>");
    }

    @Test
    void emf() throws IOException {
        var picture = new HemfPicture(new ByteArrayInputStream(Files.readAllBytes(write(PAGE, "page.emf"))));

        assertThat(picture.getRecords()).hasSize((int) picture.getHeader().getRecords());
        assertThat(picture.getRecords())
                .extracting(HemfRecord::getEmfRecordType)
                .containsSubsequence(
                        HemfRecordType.stretchDiBits, HemfRecordType.polyPolyline, HemfRecordType.extTextOutW);
        HemfHeader header = picture.getHeader();
        assertThat(header.getFrameRectangle().getWidth()).isEqualTo(20_955);
        // A reader that goes by the reference device's pixels must find the same size.
        double millimetersPerPixel = header.getMilliDimension().getWidth()
                / header.getDeviceDimension().getWidth();
        assertThat(header.getBoundsRectangle().getWidth() * millimetersPerPixel).isCloseTo(209.55, within(0.02));
        assertMatchesScreen(whitePage(graphics -> picture.draw(graphics, new Rectangle(1584, 1184))));
    }

    @Test
    void png() throws IOException {
        assertMatchesScreen(ImageIO.read(write(PAGE, "page.png").toFile()));
    }

    @Test
    void hostsGraphics() {
        assertMatchesScreen(whitePage(graphics -> {
            graphics.scale(192 / 72.0, 192 / 72.0);
            PAGE.paint(graphics, new Rectangle(72, 72, 450, 300));
        }));
    }

    @Test
    void printableKeepsToTheFormatsImageableArea() throws PrinterException {
        var paper = new java.awt.print.Paper();
        paper.setSize(444, 594);
        paper.setImageableArea(72, 72, 300, 450);
        var format = new PageFormat();
        format.setPaper(paper);
        format.setOrientation(PageFormat.LANDSCAPE);
        Printable printable = PAGE.withPaper(Paper.A0).withMargin(0).printable();
        BufferedImage page = whitePage(graphics -> {});
        Graphics2D graphics = page.createGraphics();
        graphics.scale(192 / 72.0, 192 / 72.0);

        assertThat(printable.print(graphics, format, 0)).isEqualTo(Printable.PAGE_EXISTS);
        assertThat(printable.print(graphics, format, 1)).isEqualTo(Printable.NO_SUCH_PAGE);
        assertMatchesScreen(page);
    }

    @Test
    void jobArrivesInThePrintQueueWithVectorEdges() throws Exception {
        PrinterJob job = privateQueue();
        Set<Path> before = spooled();
        // On A4 in landscape, this margin leaves the layout its own height.
        PAGE.withPaper(Paper.A4)
                .withMargin((210 - 105.833) / 2)
                .print(job, new HashPrintRequestAttributeSet(), TaskContext.unattended());
        Set<Path> arrived = spooled();
        arrived.removeAll(before);

        assertThat(arrived).hasSize(1);
        Path postScript = arrived.iterator().next();
        assertThat(Files.readAllLines(postScript, StandardCharsets.ISO_8859_1))
                .filteredOn(line -> line.endsWith(" L"))
                .hasSizeGreaterThan(500);
        BufferedImage upright = postScriptPicture(postScript);
        assertThat(upright.getWidth()).isCloseTo(1587, within(3));
        var turned = new BufferedImage(upright.getHeight(), upright.getWidth(), BufferedImage.TYPE_INT_RGB);
        turned.createGraphics().drawImage(upright, new AffineTransform(0, 1, -1, 0, upright.getHeight(), 0), null);
        assertMatchesScreen(turned);
    }

    @Test
    void cancelledOrOversizedJobNeverReachesTheQueue() throws Exception {
        PrinterJob job = privateQueue();
        Set<Path> before = spooled();
        var attributes = new HashPrintRequestAttributeSet();
        Task<PrintResult> task =
                FailureTest.cancelledHalfWay(context -> PAGE.followedBy(PAGE).print(job, attributes, context));

        assertThatThrownBy(() -> task.future().get()).isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> PAGE.withPaper(Paper.A0).print(job, attributes, TaskContext.unattended()))
                .isInstanceOf(PrinterException.class)
                .hasMessageContainingAll("burin-test", "A0", "tiles");
        assertThat(spooled()).isEqualTo(before);
    }

    @Test
    void pageableAsksThePrinterHowFarItReaches() {
        PageFormat format = PAGE.withPaper(Paper.A4)
                .pageable(privateQueue().getPrintService())
                .getPageFormat(0);

        assertThat(format.getOrientation()).isEqualTo(PageFormat.LANDSCAPE);
        assertThat(format.getImageableX()).isBetween(1.0, 40.0);
        assertThat(format.getImageableWidth()).isBetween(760.0, 840.0);
    }

    private static PrinterJob privateQueue() {
        assumeTrue(System.getenv("BURIN_TEST_SPOOL") != null, "no private print queue; scripts/test starts one");
        PrinterJob job = PrinterJob.getPrinterJob();
        assertThat(job.getPrintService().getName()).isEqualTo("burin-test");
        return job;
    }

    private static Set<Path> spooled() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getenv("BURIN_TEST_SPOOL")))) {
            return files.filter(file -> file.getFileName().toString().startsWith("d"))
                    .collect(Collectors.toCollection(HashSet::new));
        }
    }

    @Test
    void clipboardGivesAnotherProcessEveryForm() throws Exception {
        assumeFalse(GraphicsEnvironment.isHeadless(), "no display");
        Transferable page = PAGE.transferable(TaskContext.unattended());
        Toolkit.getDefaultToolkit().getSystemClipboard().setContents(page, null);
        Scenes.runJava("256m", Paster.class, folder.toString());

        assertMatchesScreen(PdfPage.pictureOf(folder.resolve("pdf"), 192));
        assertMatchesScreen(ImageIO.read(folder.resolve("png").toFile()));
        assertMatchesScreen(ImageIO.read(folder.resolve("plain").toFile()));
        assertThat(folder.resolve("svg+xml")).hasSameBinaryContentAs(write(PAGE, "page.svg"));
        assertThat(folder.resolve("x-emf")).hasSameBinaryContentAs(write(PAGE, "page.emf"));
    }

    @Test
    void clipboardShowsTheSceneAsItWasInFewPixels() throws Exception {
        View view = Scenes.block();
        view.model().set(Attribute.LIT, false).set(Attribute.FACE_COLOR, Color.RED);
        Transferable page =
                Hardcopy.of(view).withPaper(Paper.A0).withImageDpi(1200).transferable();
        view.model().clear();
        var image = (BufferedImage) page.getTransferData(DataFlavor.imageFlavor);

        assertThat(image.getWidth() * image.getHeight()).isBetween(3_000_000, 4_010_000);
        assertThat(new Color(image.getRGB(image.getWidth() / 2, image.getHeight() / 2)))
                .isEqualTo(Color.RED);
    }

    /** Saves each form on the clipboard in a folder. */
    static final class Paster {
        private Paster() {}

        public static void main(String[] arguments) throws Exception {
            Clipboard clipboard = Toolkit.getDefaultToolkit().getSystemClipboard();
            for (String type : List.of("application/pdf", "image/svg+xml", "image/x-emf", "image/png")) {
                var flavor = new DataFlavor(type + ";class=java.io.InputStream");
                Files.copy((InputStream) clipboard.getData(flavor), Path.of(arguments[0], flavor.getSubType()));
            }
            ImageIO.write(
                    (BufferedImage) clipboard.getData(DataFlavor.imageFlavor), "png", new File(arguments[0], "plain"));
        }
    }
}
