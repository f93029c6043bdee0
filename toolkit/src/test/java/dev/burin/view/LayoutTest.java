package dev.burin.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.burin.geometry.Shapes;
import dev.burin.scene.Camera;
import dev.burin.scene.Segment;
import dev.burin.scene.StandardView;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class LayoutTest {
    private final Segment model = new Segment();
    private final List<View> views =
            Stream.generate(() -> new View(model)).limit(6).toList();

    @Test
    void gridCoversEveryPixelOnce() {
        Layout layout = Layout.grid(3, views);
        layout.arrange(101, 53);
        for (int pixel = 0; pixel < 101 * 53; pixel++) {
            var middle = new Point2D.Double(pixel % 101 + 0.5, Math.floorDiv(pixel, 101) + 0.5);
            assertThat(layout.panes().stream()
                            .filter(pane -> pane.areaIn(101, 53).contains(middle))
                            .count())
                    .isOne();
        }
        assertThat(views.subList(0, 3)).map(view -> view.viewport().width()).containsExactly(34.0, 33.0, 34.0);
    }

    @Test
    void insetLiesInFrontWithItsOwnSize() {
        Layout layout = Layout.of(views.get(0)).with(Pane.of(views.get(1), 0.75, 0, 0.25, 0.5));
        List<Camera> heard = new ArrayList<>();
        views.get(1).addCameraListener(heard::add);
        layout.snapshot(400, 200);
        layout.snapshot(400, 200);
        assertThat(layout.views()).isEqualTo(views.subList(0, 2));
        assertThat(layout.panes().get(1).areaIn(400, 200)).isEqualTo(new Rectangle2D.Double(300, 0, 100, 100));
        assertThat(views.get(1).viewport().width()).isEqualTo(100);
        assertThat(heard).hasSize(1);
    }

    @Test
    void viewsOfOneModelKeepTheirOwnCamerasAndOverlays() {
        model.insert(Shapes.sphere(new Vector3d(), 1));
        Camera other = views.get(1).camera();
        views.get(0).overlay().insert(Shapes.marker(new Vector3d(50, 0, 0)));
        views.get(0).lookFrom(StandardView.TOP);
        assertThat(views.get(1).camera()).isEqualTo(other);
        assertThat(views.get(1).overlay().members()).isEmpty();
        assertThat(views.get(0).bounds()).isEqualTo(views.get(1).bounds()).isEqualTo(model.bounds());
    }

    @Test
    void impossibleLayoutsAreRefused() {
        View view = views.get(0);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Pane.of(view, 0.5, 0, 0.6, 1))
                .withMessageContaining("width");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Pane.of(view, 0, Double.NaN, 1, 1))
                .withMessageContaining("y must");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Layout.grid(2, List.of(view, view)))
                .withMessageContaining("one pane");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Layout.grid(2, List.of()))
                .withMessageContaining("a view");
    }
}
