package dev.burin.annotation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.assembly.Assembly;
import dev.burin.measure.Measurement;
import dev.burin.measure.MeasurementType;
import dev.burin.measure.Measurements;
import dev.burin.scene.Document;
import dev.burin.scene.Explosion;
import dev.burin.scene.Segment;
import dev.burin.scene.ViewState;
import dev.burin.task.TaskContext;
import dev.burin.view.TestPictures;
import dev.burin.view.View;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A whole review, and its named view, look the same after each thing that could lose a part of them. */
class ReviewIsKeptTest extends AnnotationRig {
    private List<Integer> before;

    @BeforeEach
    void review() {
        view.setExplosion(
                Explosion.of(List.of(Explosion.Step.of(cubes.get(0), new Vector3d(0, 0, 120), new Vector3d())))
                        .withMoves(Map.of(cubes.get(1), new Matrix4d().translation(0, 0, -60)))
                        .withAmount(0.75));
        view.instances().hide(List.of(cubes.get(2)));
        view.instances().setXray(List.of(cubes.get(0)));
        noteOn(0, "<html>a & b\n=1+1 שלום 😀").moveLabel(300, 40);
        annotations.placeBalloons(Assembly.of(view.document()).partsList(TaskContext.unattended()));
        List<Anchor> ends = cubes.stream()
                .limit(2)
                .map(cube -> Anchor.of(cube, new Vector3d(40, -40, -40)))
                .toList();
        Measurements.of(view).add(Measurement.anchored(MeasurementType.POINT_TO_POINT, ends));
        Markup.of(view).add(Mark.text(view, 20, 360, "redline"));
        view.namedViews().add("review");
        before = picturesOf(view);
    }

    @Test
    void inAFile() throws IOException {
        assertThat(picturesOf(reopened())).isEqualTo(before);
    }

    @Test
    void inAnIndependentCopy() {
        Document copy = view.document().independentCopy();
        model.clear();
        assertThat(picturesOf(viewOf(copy))).isEqualTo(before);
    }

    @Test
    void whenPartsAreDeletedAndPutBackAfterOtherWorkIsUndone() {
        holders.forEach(Segment::detach);
        assertThat(textsIn(view)).containsExactly("redline");
        ViewState state = view.state();
        view.instances().setHidden(view.instances().hidden());
        view.setState(state);
        view.setModel(putBesideAnother());
        view.setModel(model);

        holders.forEach(holder -> holder.moveTo(model));
        assertThat(picturesOf(view)).isEqualTo(before);
    }

    @Test
    void whenPartsAreRegrouped() {
        Segment group = model.addChild("group");
        holders.forEach(holder -> holder.moveTo(group));
        assertThat(view.instances().hidden())
                .containsExactly(cubes.get(2).locateIn(model).orElseThrow());
        assertThat(picturesOf(view)).isEqualTo(before);
    }

    @Test
    void whenTheModelIsPutBesideAnother() throws IOException {
        view.setModel(putBesideAnother());
        assertThat(picturesOf(view)).isEqualTo(before);
        assertThat(picturesOf(reopened())).isEqualTo(before);

        view.setModel(model);
        model.detach();
        assertThat(picturesOf(view)).isEqualTo(before);
    }

    private Segment putBesideAnother() {
        var both = new Segment("both");
        model.moveTo(both);
        return both;
    }

    /** Returns a hash of the view's picture, and one of its named view's. */
    private List<Integer> picturesOf(View shown) {
        Document document = shown.document();
        return Stream.of(
                        shown,
                        viewOf(document.withCurrentState(document.viewStates().get("review"))))
                .map(one -> Arrays.hashCode(TestPictures.of(one).getRGB(0, 0, 600, 400, null, 0, 600)))
                .toList();
    }
}
