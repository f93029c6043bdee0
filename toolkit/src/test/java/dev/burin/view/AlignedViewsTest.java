package dev.burin.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.geometry.Shapes;
import dev.burin.scene.Camera;
import dev.burin.scene.Segment;
import dev.burin.scene.Space;
import dev.burin.scene.StandardView;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;

class AlignedViewsTest {
    private final Segment model = new Segment()
            .insert(Shapes.box(new Vector3d(), new Vector3d(10, 40, 3)))
            .owner()
            .orElseThrow();
    private final View top = from(StandardView.TOP);
    private final View front = from(StandardView.FRONT);
    private final View right = from(StandardView.RIGHT);
    private final Layout layout = Layout.grid(2, List.of(top, new View(model), front, right));
    private final AlignedViews aligned = AlignedViews.of(List.of(top, front, right));

    @Test
    void viewsLineUpAndHoldTheModelAtAnySize() {
        for (int width : new int[] {301, 1001, 2000}) {
            layout.arrange(width, 601);
            assertAligned();
            for (View view : List.of(top, front, right)) {
                for (Vector3dc corner : model.bounds().corners()) {
                    assertThat(pixel(view, corner).x())
                            .isBetween(0.0, view.viewport().width());
                    assertThat(pixel(view, corner).y())
                            .isBetween(0.0, view.viewport().height());
                }
            }
        }
    }

    @Test
    void zoomingOneViewLeadsTheRest() {
        layout.arrange(801, 601);
        double before = front.viewport().pixelsPerUnit();
        double across = pixel(right, new Vector3d(0, 20, 0)).x();
        Camera zoomed = front.camera().zoomedAbout(new Vector3d(10, 0, 3), 3);
        front.setCamera(zoomed);

        assertThat(front.camera()).isEqualTo(zoomed);
        assertThat(top.viewport().pixelsPerUnit()).isCloseTo(3 * before, within(1e-9));
        assertThat(pixel(right, new Vector3d(0, 20, 0)).x()).isCloseTo(across, within(1e-9));
        assertAligned();
    }

    @Test
    void aTurnedViewAndAClosedGroupLeadNothing() {
        Camera before = top.camera();
        front.lookFrom(StandardView.ISOMETRIC);
        aligned.close();
        right.setCamera(right.camera().zoomedAbout(new Vector3d(), 2));
        assertThat(top.camera()).isEqualTo(before);
    }

    private void assertAligned() {
        for (Vector3dc corner : model.bounds().corners()) {
            assertThat(pixel(top, corner).x()).isCloseTo(pixel(front, corner).x(), within(1e-6));
            assertThat(pixel(right, corner).y()).isCloseTo(pixel(front, corner).y(), within(1e-6));
        }
    }

    private static Vector3dc pixel(View view, Vector3dc point) {
        return view.viewport().convert(point, Space.WORLD, Space.PIXEL);
    }

    private View from(StandardView side) {
        var view = new View(model);
        view.lookFrom(side);
        return view;
    }
}
