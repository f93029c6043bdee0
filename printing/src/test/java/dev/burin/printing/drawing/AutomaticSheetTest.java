package dev.burin.printing.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.Plane;
import dev.burin.geometry.Shapes;
import dev.burin.io.Exporter;
import dev.burin.io.Importer;
import dev.burin.printing.Hardcopy;
import dev.burin.printing.drafting.Drafter;
import dev.burin.printing.drawing.internal.layout.SheetPlanner;
import dev.burin.printing.drawing.internal.model.Subject;
import dev.burin.printing.page.Paper;
import dev.burin.scene.Attribute;
import dev.burin.scene.Document;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.Segment;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.print.DocFlavor;
import javax.print.PrintException;
import javax.print.SimpleDoc;
import javax.print.StreamPrintServiceFactory;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads what a drafted sheet prints, against the sizes that its part was modelled with. */
class AutomaticSheetTest {
    private static final double MM = 72 / 25.4;

    @TempDir
    Path folder;

    private static Document of(Mesh mesh) {
        var model = new Segment("model");
        model.child("part").insert(mesh);
        return Document.of(model).withUnit(LengthUnit.MILLIMETER);
    }

    private static Drafter features(Document document) {
        return Drafter.of(document).withDimensions(Drafter.Dimensions.FEATURES);
    }

    private static InkedSheet ink(Document document, Drawing drawing) {
        return new InkedSheet(
                new SheetPlanner(Subject.of(document)), drawing.sheets().get(0));
    }

    /** Turns pairs of an X and a radius about the X axis, as a host would: triangles and nothing else. */
    private static Mesh turned(double... profile) {
        int sides = 48;
        double[] xyz = IntStream.range(0, profile.length / 2 * sides)
                .mapToObj(i -> new Vector3d(profile[i / sides * 2], profile[i / sides * 2 + 1], 0)
                        .rotateX(2 * Math.PI * (i % sides) / sides))
                .flatMapToDouble(point -> DoubleStream.of(point.x, point.y, point.z))
                .toArray();
        int last = xyz.length / 3 - sides;
        IntStream walls = IntStream.range(0, last).flatMap(i -> {
            int next = i - i % sides + (i + 1) % sides;
            return IntStream.of(i, next, next + sides, i, next + sides, i + sides);
        });
        IntStream ends =
                IntStream.range(1, sides - 1).flatMap(i -> IntStream.of(0, i + 1, i, last, last + i, last + i + 1));
        return Mesh.of(xyz, IntStream.concat(walls, ends).toArray());
    }

    @Test
    void hostsOwnShaftGetsItsDiametersAndItsGrooveDoesNotLookLikeAThread() {
        Document shaft = of(turned(0, 14, 62, 14, 62, 11, 65, 11, 65, 12.5, 110, 12.5));
        Drawing drawing = features(shaft).draft().drawing();
        InkedSheet sheet = ink(shaft, drawing);

        assertThat(sheet.texts()).contains("Ø28", "Ø22", "Ø25", "110");
        assertThat(sheet.dimensions)
                .hasSize(drawing.sheets().get(0).items(SheetDimension.class).size());
        assertThat(sheet.layout.items().stream()
                        .filter(item ->
                                item.boxes().stream().anyMatch(sheet.word("Ø22").shape()::intersects))
                        .flatMap(item -> item.lines().stream()))
                .isNotEmpty()
                .noneMatch(line -> Math.abs(line.getY1() - line.getY2()) < 0.01
                        && Math.abs(line.getX1() - line.getX2()) > 20 * MM);
    }

    @Test
    void savedDrawingReadsTheSameAfterItsPartIsMovedAndTurned() throws IOException {
        Document block = of(TurnedAndBored.block());
        Drawing drawing = features(block)
                .withSections(List.of(Plane.of(new Vector3d(20, 0, 0), new Vector3d(1, 0, 0))))
                .draft()
                .drawing();
        InkedSheet before = ink(block, drawing);
        block.model()
                .child("part")
                .setMatrix(new Matrix4d().translate(500, 20, 30).rotateXYZ(0.3, 0.2, 0.5));
        Path file = folder.resolve("block.burin");
        Exporter.of(drawing.storeIn(block)).write(file);
        Document opened = Importer.of(file).read().document();
        InkedSheet after = ink(opened, Drawing.storedIn(opened).orElseThrow());

        assertThat(after.layout.warnings()).isEmpty();
        assertThat(after.texts()).contains("80", "50", "20", "A-A").containsExactlyInAnyOrderElementsOf(before.texts());
    }

    @Test
    void massAppearsOnceThePartIsGivenADensity() {
        Document bar = of(Shapes.box(new Vector3d(), new Vector3d(100, 50, 20)).mesh());
        Drawing drawing = Drafter.of(bar).draft().drawing();
        assertThat(ink(bar, drawing).texts()).noneMatch(text -> text.endsWith(" g"));

        bar.model().set(Attribute.DENSITY, 2700.0);
        assertThat(ink(bar, drawing).texts()).contains("270 g");
    }

    @Test
    void sheetPrintsAsPostScriptOnItsOwnPaper() throws PrintException {
        Document block = of(TurnedAndBored.block());
        Hardcopy pages = Hardcopy.of(
                block, features(block).withSheet(Sheet.of(Paper.A3)).draft().drawing());
        var out = new ByteArrayOutputStream();
        DocFlavor flavor = DocFlavor.SERVICE_FORMATTED.PAGEABLE;
        StreamPrintServiceFactory.lookupStreamPrintServiceFactories(flavor, "application/postscript")[0]
                .getPrintService(out)
                .createPrintJob()
                .print(new SimpleDoc(pages.pageable(), flavor, null), null);

        assertThat(out.toString(StandardCharsets.ISO_8859_1))
                .containsOnlyOnce("%%Page: ")
                .containsPattern("PageSize .841.\\d* 1190");
    }
}
