package dev.burin.printing.device.dxf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burin.geometry.Shapes;
import dev.burin.io.Exporter;
import dev.burin.printing.Hardcopy;
import dev.burin.printing.device.Clip;
import dev.burin.printing.device.Contour;
import dev.burin.printing.device.DimensionFacts;
import dev.burin.printing.device.Hatch;
import dev.burin.printing.device.PageLayer;
import dev.burin.printing.device.Pen;
import dev.burin.printing.device.dxf.DxfReading.Item;
import dev.burin.printing.hiddenline.RoundParts;
import dev.burin.printing.page.DrawingSheet;
import dev.burin.printing.page.Paper;
import dev.burin.printing.page.Scale;
import dev.burin.printing.page.internal.PageText;
import dev.burin.printing.page.internal.VectorGroup;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.Projection;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.StandardView;
import dev.burin.task.TaskContext;
import dev.burin.text.TextAlignment;
import dev.burin.view.View;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DxfTest {
    private static final Pen THIN = Pen.solid(Color.BLACK, 0.7);

    @TempDir
    Path folder;

    /** Returns a plate 900 by 400, which no usual paper holds at full size, with its middle at 1000, 50. */
    private static View plate() {
        var view = new View();
        view.model().translate(1000, 50, 0).insert(RoundParts.plate(900, 400, 30, 12));
        view.setUnit(LengthUnit.MILLIMETER);
        view.setStyle(RenderStyle.HIDDEN_LINE);
        view.lookFrom(StandardView.TOP);
        return view;
    }

    private DxfReading written(Hardcopy page) throws IOException {
        page.write(folder.resolve("a.dxf"));
        return new DxfReading(folder.resolve("a.dxf"));
    }

    /** Writes marks with a point of the page as a unit, and Y turned up about 0. */
    private DxfReading written(Consumer<VectorGroup> painter) throws IOException {
        var page = new Rectangle2D.Double(-500, -500, 1000, 1000);
        var marks = new VectorGroup(PageLayer.DIMENSIONS, Clip.of(page));
        painter.accept(marks);
        try (OutputStream out = Files.newOutputStream(folder.resolve("a.dxf"));
                var device = new DxfDevice(out, new ModelSpace(false, 1, at(0, 0)))) {
            marks.draw(device, page, 0, 0, TaskContext.unattended());
            device.endPage();
            device.finish();
        }
        return new DxfReading(folder.resolve("a.dxf"));
    }

    private static Point2D at(double x, double y) {
        return new Point2D.Double(x, y);
    }

    private static DimensionFacts.Label label(String before, String number, String after, double value) {
        return new DimensionFacts.Label(before, number, after, value, at(5, 5), 10, 8);
    }

    private static double lengthOf(Item linear) {
        double angle = Math.toRadians(linear.number(50));
        return Math.abs((linear.number(14) - linear.number(13)) * Math.cos(angle)
                + (linear.number(24) - linear.number(23)) * Math.sin(angle));
    }

    @Test
    void plateIsClosedLoopsAtItsTrueSizeAndPlaceEachEntityOnce() throws IOException {
        DxfReading dxf = written(Hardcopy.of(plate()).withStyle(RenderStyle.HIDDEN_DASHED));

        assertThat(dxf.variable("$INSUNITS")).isEqualTo("4");
        assertThat(dxf.entities()).hasSize(9).allMatch(entity -> entity.text(8).equals("EDGES"));
        assertThat(dxf.entities("ARC")).hasSize(4).allSatisfy(arc -> {
            assertThat(arc.number(40)).isCloseTo(30, within(1e-3));
            assertThat((arc.number(51) - arc.number(50) + 360) % 360).isCloseTo(90, within(0.01));
        });
        Item hole = dxf.entities("CIRCLE").get(0);
        assertThat(hole.point(10).distance(1000, 50)).isLessThan(1e-4);
        assertThat(hole.number(40)).isCloseTo(12, within(1e-4));
        List<Point2D> ends = Stream.concat(dxf.entities("LINE").stream(), dxf.entities("ARC").stream())
                .flatMap(Item::ends)
                .toList();
        assertThat(ends)
                .hasSize(16)
                .allMatch(end -> ends.stream()
                                .filter(other -> other.distance(end) < 1e-6)
                                .count()
                        == 2);
        assertThat(ends.stream().mapToDouble(Point2D::getX).max().orElseThrow()).isCloseTo(1450, within(1e-3));
    }

    @Test
    void statedScaleAndUnitSetTheSizeWhateverThePaper() throws IOException {
        Hardcopy page = Hardcopy.of(plate()).withTiles(Paper.A5);

        assertThat(written(page.withScale(Scale.of(1, 2)))
                        .entities("CIRCLE")
                        .get(0)
                        .number(40))
                .isCloseTo(6, within(1e-4));
        assertThat(written(page.withUnit(LengthUnit.CENTIMETER))
                        .entities("CIRCLE")
                        .get(0)
                        .number(40))
                .isCloseTo(120, within(1e-3));
        DxfReading inches = written(page.withUnit(LengthUnit.INCH).withScale(Scale.of(1, 1)));
        assertThat(inches.variable("$INSUNITS")).isEqualTo("1");
        assertThat(inches.entities()).hasSize(9);
        assertThat(inches.entities("CIRCLE").get(0).number(40)).isCloseTo(12, within(1e-4));
    }

    @Test
    void slantedRimIsOneEllipseAndHiddenEdgesAreDashed() throws IOException {
        var view = new View();
        view.model().insert(RoundParts.frustum(10, 10, 30));
        view.lookFrom(StandardView.ISOMETRIC);

        DxfReading dxf = written(Hardcopy.of(view).withStyle(RenderStyle.HIDDEN_DASHED));

        assertThat(dxf.entities("LINE")).hasSize(2);
        assertThat(dxf.entities("ELLIPSE")).hasSize(3).allSatisfy(rim -> {
            assertThat(rim.point(11).distance(0, 0)).isCloseTo(10, within(1e-4));
            assertThat(rim.number(40)).isCloseTo(1 / Math.sqrt(3), within(1e-6));
        });
        Item far = dxf.entities().stream()
                .filter(entity -> entity.text(8).equals("HIDDEN_EDGES"))
                .findFirst()
                .orElseThrow();
        double middle = far.number(41) + Math.PI / 2;
        assertThat(far.number(21) * Math.cos(middle) + far.number(11) * Math.sin(middle))
                .as("the far half is above")
                .isPositive();
        assertThat(dxf.entry("LTYPE", dxf.entry("LAYER", "HIDDEN_EDGES").text(6))
                        .all(49))
                .hasSize(2);
    }

    @Test
    void sheetAtAnyScaleHasDimensionsThatMeasureTheTrueSize() throws IOException {
        DxfReading dxf =
                written(Hardcopy.of(plate()).withSheet(DrawingSheet.FIRST_ANGLE).withScale(Scale.of(1, 10)));

        assertThat(dxf.entities("DIMENSION").stream()
                        .mapToDouble(DxfTest::lengthOf)
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {5, 400, 900}, within(1e-3));
        assertThat(dxf.entities("DIMENSION")).allSatisfy(dimension -> {
            assertThat(dimension.text(1)).isEqualTo("<>");
            assertThat(dxf.entry("DIMSTYLE", dimension.text(3)).number(144)).isEqualTo(1);
            assertThat(dxf.block(dimension.text(2))).map(Item::type).contains("LINE", "SOLID", "TEXT");
        });
    }

    @Test
    void eachKindOfDimensionHasThePointsThatTheReferenceAsksFor() throws IOException {
        DxfReading dxf = written(marks -> Stream.of(
                        DimensionFacts.linear(at(0, 0), at(30, -40), at(-8, -6), Math.atan2(-4, 3))
                                .labelled(label("", "10", " ±0.1", 10)),
                        DimensionFacts.diameter(at(10, 0), at(10, -4)).labelled(label("2× Ø", "8", "", 8)),
                        DimensionFacts.angle(at(0, 0), at(0, -9), at(9, 0), at(4, -4))
                                .labelled(label("", "90", "°", 90)),
                        DimensionFacts.ordinate(at(1, 1), at(7, -3), at(7, -20), true)
                                .labelled(label("", "6", "", 6)))
                .forEach(facts -> marks.dimension(facts, own -> own.line(THIN, 0, 0, 1, 1))));

        List<Item> all = dxf.entities("DIMENSION");
        assertThat(all).map(item -> (int) item.number(70) & 0x4F).containsExactly(0, 3, 5, 6 + 64);
        assertThat(all).map(item -> item.text(1)).containsExactly("10 ±0.1", "2× Ø8", "<>", "<>");
        assertThat(lengthOf(all.get(0))
                        * dxf.entry("DIMSTYLE", all.get(0).text(3)).number(144))
                .isCloseTo(10, within(1e-6));
        assertThat(all.get(0).point(10).distance(22, 46)).isLessThan(1e-6);
        assertThat(List.of(all.get(1).point(10), all.get(1).point(15))).containsExactly(at(10, -4), at(10, 4));
        assertThat(List.of(all.get(2).point(13), all.get(2).point(14))).containsExactly(at(9, 0), at(0, 9));
        assertThat(all.get(3).number(13) - all.get(3).number(10)).isEqualTo(6);
        assertThat(dxf.entities("LINE")).map(line -> line.text(8)).containsExactly("ORDINATE_COPIES");
    }

    @Test
    void hatchHasItsLoopsWithTrueArcsAndItsOwnLines() throws IOException {
        Contour half = Contour.joined(List.of(Contour.arc(0, 0, 20, 0, -Math.PI), Contour.of(-20, 0, 20, 0)));

        Item hatch = written(marks -> marks.hatch(new Hatch(THIN, List.of(half, Contour.circle(0, -9, 3)), 135, 2)))
                .entities("HATCH")
                .get(0);

        double quarter = Math.tan(Math.PI / 8);
        assertThat(hatch.all(93)).containsExactly("3", "2");
        assertThat(hatch.all(42).mapToDouble(Double::parseDouble).toArray())
                .containsExactly(new double[] {quarter, quarter, 0, -1, -1}, within(1e-9));
        assertThat(hatch.number(53)).isEqualTo(135);
        assertThat(Math.hypot(hatch.number(45), hatch.number(46))).isCloseTo(2, within(1e-6));
    }

    @Test
    void textThatLooksLikeCodesStaysText() throws IOException {
        String name = "名前 Ёж 5%%c \\P{\\fx;a} \\U+0041 x^J\n  0\nEOF";

        DxfReading dxf = written(marks -> {
            marks.text(PageText.of(name, 0, 0, 10, TextAlignment.LEFT));
            marks.dimension(
                    DimensionFacts.linear(at(0, 0), at(4, 0), at(0, 9), 0).labelled(label("{<>", "4", "%%d\\P\n^", 4)),
                    own -> {});
        });

        List<String> texts =
                dxf.entities("TEXT").stream().map(text -> text.text(1)).toList();
        assertThat(texts).noneMatch(text -> text.matches(".*(%%|\\\\[PU]|\\^[^ ]).*"));
        assertThat(texts.stream().map(text -> text.replace("^ ", "^")).collect(Collectors.joining()))
                .isEqualToIgnoringWhitespace(name);
        assertThat(dxf.entities("DIMENSION").get(0).text(1)).isEqualTo("\\{<{}><>%{}%d\\\\{}P\\P^ ");
    }

    @Test
    void whatCannotBeHeldIsSaid() throws IOException {
        var view = new View();
        view.model().insert(Shapes.box(new Vector3d(), new Vector3d(1, 2, 3)));
        view.setStyle(RenderStyle.SHADED);
        view.lookFrom(StandardView.FRONT);
        Path file = folder.resolve("a.dxf");

        assertThat(Exporter.of(view).write(file).warnings())
                .anyMatch(warning -> warning.contains("shading"))
                .anyMatch(warning -> warning.contains("no unit"));
        assertThat(new DxfReading(file).entities("LINE")).hasSize(4);
        assertThat(Hardcopy.of(plate()).write(file).warnings()).isEmpty();
        view.setCamera(view.camera().withProjection(Projection.PERSPECTIVE));
        assertThat(Hardcopy.of(view).write(file).warnings()).anyMatch(warning -> warning.contains("no true size"));
        assertThatThrownBy(() -> Hardcopy.of(view).followedBy(Hardcopy.of(view)).write(file))
                .hasMessageContaining("DXF holds one page");
    }
}
