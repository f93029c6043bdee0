package dev.burin.printing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.annotation.Anchor;
import dev.burin.annotation.AnnotationStyle;
import dev.burin.annotation.Annotations;
import dev.burin.annotation.Mark;
import dev.burin.annotation.Markup;
import dev.burin.geometry.Bounds;
import dev.burin.geometry.Shapes;
import dev.burin.printing.page.Orientation;
import dev.burin.printing.page.Scale;
import dev.burin.scene.Attribute;
import dev.burin.scene.KeyPath;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.Space;
import dev.burin.view.View;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AnnotationPagesTest {
    private static final String TYPED = "<b>a</b> & (c) \\ $1";

    private final View view = Scenes.block();

    @TempDir
    Path folder;

    @BeforeEach
    void annotate() {
        view.fit();
        KeyPath block = view.keyPath(view.model());
        Bounds bounds = view.bounds();
        Annotations.of(view)
                .addNote(Anchor.of(block, bounds.max()), TYPED + "\nsecond line")
                .moveLabel(790, 10);
        Annotations.of(view).addBalloon(Anchor.of(block, bounds.center()), "17");
        Markup.of(view).add(Mark.text(view, 300, 300, "redline"));
        List<Point2D> corners = Stream.of(bounds.min(), bounds.max())
                .map(corner -> view.viewport().convert(corner, Space.WORLD, Space.PIXEL))
                .<Point2D>map(pixel -> new Point2D.Double(pixel.x(), pixel.y()))
                .toList();
        Markup.of(view)
                .add(Mark.of(view, Mark.Kind.RECTANGLE, corners)
                        .withStyle(AnnotationStyle.MARKUP.withColor(new Color(0x008000))));
    }

    @ParameterizedTest
    @EnumSource(
            value = Orientation.class,
            names = {"PORTRAIT", "LANDSCAPE"})
    void pageOfAnyShapeHasTheTextAndTheMarkOnWhatItMarks(Orientation orientation) throws IOException {
        Path file = folder.resolve("review.pdf");
        Hardcopy page = Hardcopy.of(view)
                .withOrientation(orientation)
                .withScale(Scale.FIT)
                .withStyle(RenderStyle.HIDDEN_LINE);

        assertThat(page.write(file).warnings()).isEmpty();

        assertThat(PdfPage.textOf(file)).contains(TYPED, "second line", "17", "redline");
        PdfPage read = PdfPage.read(file, 0);
        assertThat(read.images).isEmpty();
        Rectangle2D mark = read.extent(stroke -> stroke.rgb() == 0x008000);
        Rectangle2D block = read.extent(
                stroke -> stroke.rgb() == (Attribute.EDGE_COLOR.defaultValue().getRGB() & 0xFFFFFF));
        assertThat(Math.hypot(mark.getX() - block.getX(), mark.getMaxY() - block.getMaxY()))
                .isLessThan(0.05);
        assertThat(Math.abs(mark.getWidth() - block.getWidth())).isLessThan(0.05);
    }

    @Test
    void framesStayVectorsBesideWhateverElseIsOnTop() throws IOException {
        Path file = folder.resolve("review.pdf");
        Hardcopy.of(view).withImageDpi(10).write(file);
        int fills = PdfPage.read(file, 0).fills.size();
        view.model().set(Attribute.ON_TOP, true);
        view.annotations()
                .addChild("tint")
                .set(Attribute.ON_TOP, true)
                .set(Attribute.OPACITY, 0.2)
                .insert(Shapes.box(new Vector3d(), new Vector3d(1)));

        Hardcopy.of(view).withImageDpi(10).write(file);

        assertThat(PdfPage.read(file, 0).fills).hasSize(fills).hasSizeGreaterThan(2);
    }

    @Test
    void typedTextStaysTextInSvg() throws Exception {
        Path file = folder.resolve("review.svg");
        Hardcopy.of(view).withImageDpi(10).write(file);

        String text = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement()
                .getTextContent();

        assertThat(text).contains(TYPED, "second line", "17", "redline");
    }

    @Test
    void hostsPaleFaceOnTopIsDarkenedForPaperWhileANotesIsNot() throws IOException {
        view.annotations()
                .addChild("arrowhead")
                .set(Attribute.ON_TOP, true)
                .set(Attribute.LIT, false)
                .set(Attribute.FACE_COLOR, new Color(0xFFFF00))
                .insert(Shapes.box(new Vector3d(), new Vector3d(1)));
        Path file = folder.resolve("review.svg");
        Hardcopy.of(view).withImageDpi(10).write(file);
        assertThat(Files.readString(file)).doesNotContainIgnoringCase("#ffff00").containsIgnoringCase("#fcf4ee");
    }
}
