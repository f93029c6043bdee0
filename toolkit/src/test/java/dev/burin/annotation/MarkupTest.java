package dev.burin.annotation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.burin.geometry.Shapes;
import dev.burin.scene.Attribute;
import dev.burin.scene.Projection;
import dev.burin.scene.Segment;
import dev.burin.scene.Space;
import dev.burin.scene.UserData;
import dev.burin.view.TestPictures;
import dev.burin.view.View;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MarkupTest extends AnnotationRig {
    private final Markup markup = Markup.of(view);

    private Mark mark(Mark.Kind kind, double x, double y, double toX, double toY) {
        return Mark.of(view, kind, List.of(new Point2D.Double(x, y), new Point2D.Double(toX, toY)));
    }

    @ParameterizedTest
    @EnumSource(Projection.class)
    void arrowStaysOnWhatItMarksInAnyWindowAndAtAnyZoom(Projection projection) {
        view.setCamera(front.withProjection(projection));
        Vector3dc marked =
                view.selector().atPoint(470, 180).first().orElseThrow().position();
        Mark arrow = markup.add(mark(Mark.Kind.ARROW, 300, 50, 470, 180));

        view.setSize(333, 900);
        view.setCamera(view.camera().zoomedAbout(new Vector3d(100, 0, 0), 1.5).movedBy(new Vector3d(30, 0, 9)));

        Vector3dc pixel = view.viewport().convert(marked, Space.WORLD, Space.PIXEL);
        assertThat(arrow.pixelsIn(view.viewport()).get(1).distance(pixel.x(), pixel.y()))
                .isLessThan(1e-3);
        assertThat(markup.at(pixel.x(), pixel.y())).contains(arrow);
    }

    @Test
    void markIsDrawnOverTheModelButOnlyFromItsOwnDirection() {
        markup.add(mark(Mark.Kind.LINE, 50, 200, 550, 200).withStyle(AnnotationStyle.MARKUP.withColor(Color.GREEN)));
        model.addChild("wall")
                .set(Attribute.ON_TOP, true)
                .insert(Shapes.box(new Vector3d(-300, -200, -100), new Vector3d(300, -190, 100)));
        assertThat(TestPictures.hue(TestPictures.of(view), 300, 200)).isEqualTo("g");

        view.setCamera(front.turnedAbout(new Vector3d(), new Vector3d(0, 0, 1), 5));
        assertThat(drawn(view)).isEmpty();
        view.setCamera(markup.list().get(0).camera());
        assertThat(drawn(view)).hasSize(1);
    }

    @Test
    void eachNamedViewKeepsItsOwnMarksInAFile() throws IOException {
        List<Mark> marks = Stream.of(Mark.Kind.values())
                .map(kind ->
                        kind == Mark.Kind.TEXT ? Mark.text(view, 9, 9, "50% + a\nb 检") : mark(kind, 10, 20, 200, 100))
                .toList();
        marks.forEach(markup::add);
        view.namedViews().add("first");
        markup.clear();
        Mark current = markup.add(Mark.text(view, 9, 9, "current"));

        View opened = reopened();

        assertThat(Markup.of(opened).list()).containsExactly(current);
        opened.namedViews().goTo("first");
        assertThat(Markup.of(opened).list()).isEqualTo(marks);
    }

    @Test
    void outlinesHaveTheirShapes() {
        List<Vector3dc> ellipse = mark(Mark.Kind.ELLIPSE, 200, 150, 400, 250).outline();
        assertThat(ellipse).allMatch(at -> Math.abs(Math.hypot(at.x() / 100, at.z() / 50) - 1) < 1e-9);
        for (Mark cloud :
                List.of(mark(Mark.Kind.CLOUD, 200, 150, 400, 250), mark(Mark.Kind.CLOUD, 200, 250, 400, 150))) {
            double[] beyond = cloud.outline().stream()
                    .mapToDouble(at -> Math.max(Math.abs(at.x()) - 100, Math.abs(at.z()) - 50))
                    .sorted()
                    .toArray();
            assertThat(beyond[0]).isGreaterThan(-1e-9);
            assertThat(beyond[beyond.length - 1]).isBetween(5.0, 15.0);
        }
    }

    @Test
    void marksOfALaterVersionAreCarriedAlong() {
        view.setAttachments(Map.of("burin.markup", UserData.of("STAMP 1 2 3")));
        markup.remove(markup.add(mark(Mark.Kind.LINE, 0, 0, 9, 9)));

        assertThat(markup.list()).isEmpty();
        assertThat(view.attachments().get("burin.markup").text()).isEqualTo("STAMP 1 2 3");
    }

    @Test
    void badMarksAreRefusedWithTheCause() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Mark.of(view, Mark.Kind.CLOUD, List.of(new Point2D.Double())))
                .withMessageContaining("needs 2 points");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> mark(Mark.Kind.LINE, 0, 0, Double.NaN, 0))
                .withMessageContaining("finite");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> AnnotationStyle.MARKUP.withWeight(0))
                .withMessageContaining("weight");
    }

    @Test
    void whatAHostPutsOnTopIsHiddenByDepthWhicheverRootItIsIn() {
        model.addChild("wall")
                .set(Attribute.ON_TOP, true)
                .set(Attribute.FACE_COLOR, Color.RED)
                .insert(Shapes.box(new Vector3d(-300, -200, -100), new Vector3d(300, -190, 100)));
        for (Segment root : List.of(view.annotations(), view.overlay())) {
            root.set(Attribute.ON_TOP, true)
                    .set(Attribute.FACE_COLOR, Color.GREEN)
                    .insert(cube.shape());
        }
        assertThat(TestPictures.hue(TestPictures.of(view), 300, 200)).isEqualTo("r");
    }
}
