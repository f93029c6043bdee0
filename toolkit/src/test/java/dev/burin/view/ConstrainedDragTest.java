package dev.burin.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.burin.geometry.Plane;
import dev.burin.scene.Camera;
import dev.burin.scene.Projection;
import dev.burin.scene.Space;
import dev.burin.scene.Viewport;
import java.util.Random;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Seen from the front, from 500 away, at a pixel to the unit with the origin at pixel 300, 200. */
class ConstrainedDragTest {
    private static final Vector3dc ORIGIN = new Vector3d();

    private final Random random = new Random(7);

    @ParameterizedTest
    @EnumSource(Projection.class)
    void pointGoesWhereThePointerShowsIt(Projection projection) {
        Viewport viewport = front(projection);
        for (int trial = 0; trial < 200; trial++) {
            Vector3d point = any(60);
            Vector3d direction = new Vector3d(1, 1, 0).add(any(0.3)).normalize();
            Vector3d onLine = point.fma(random.nextDouble(-150, 150), direction, new Vector3d());
            Vector3d onPlane = any(90).cross(direction).add(point);
            Vector3dc press = pixel(viewport, point);
            // The press is beside the point, and stays as far beside it.
            var line = ConstrainedDrag.alongLine(viewport, point, direction, press.x() + 30, press.y());
            var plane = ConstrainedDrag.inPlane(viewport, point, direction, press.x() + 30, press.y());

            Vector3dc to = pixel(viewport, onLine);
            assertThat(line.pointAt(to.x() + 30, to.y()).distance(onLine)).isLessThan(1e-8);
            to = pixel(viewport, onPlane);
            assertThat(plane.pointAt(to.x() + 30, to.y()).distance(onPlane)).isLessThan(1e-8);
            assertThat(Ray.at(viewport, to.x(), to.y())
                            .intersection(Plane.of(point, direction))
                            .orElseThrow()
                            .distance(onPlane))
                    .isLessThan(1e-8);
        }
    }

    @ParameterizedTest
    @EnumSource(Projection.class)
    void lineAtTheEyeFollowsUpAndDownAndAPlaneEdgeOnFollowsSideways(Projection projection) {
        var line = ConstrainedDrag.alongLine(front(projection), ORIGIN, new Vector3d(0, -1, 0), 300, 200);
        var plane = ConstrainedDrag.inPlane(front(projection), ORIGIN, new Vector3d(0, 0, 1), 300, 200);

        assertThat(line.pointAt(340, 225).distance(0, -25, 0)).isLessThan(1e-9);
        assertThat(plane.pointAt(340, 225).distance(40, 0, 0)).isLessThan(1e-9);
    }

    @Test
    void pointStopsShortOfTheHorizonAndNeverComesBackBehindTheEye() {
        Viewport viewport = front(Projection.PERSPECTIVE);
        var floor = Plane.of(new Vector3d(0, 0, -150), new Vector3d(0, 0, 1));
        var drag = ConstrainedDrag.inPlane(viewport, floor.point(), floor.normal(), 300, 350);
        double last = -500;
        for (int y = 2000; y > -2000; y -= 10) {
            assertThat(drag.pointAt(300, y).y()).isBetween(last - 1e-6, 10_000.0);
            last = drag.pointAt(300, y).y();
        }
        assertThat(Ray.at(viewport, 300, 100).intersection(floor)).isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ConstrainedDrag.alongLine(viewport, new Vector3d(0, -600, 0), floor.normal(), 0, 0))
                .withMessageContaining("in front of the eye");
    }

    private Vector3d any(double size) {
        return new Vector3d(
                random.nextDouble(-size, size), random.nextDouble(-size, size), random.nextDouble(-size, size));
    }

    private static Vector3dc pixel(Viewport viewport, Vector3dc point) {
        return viewport.convert(point, Space.WORLD, Space.PIXEL);
    }

    private static Viewport front(Projection projection) {
        Camera camera = Camera.of(new Vector3d(0, -500, 0), ORIGIN, new Vector3d(0, 0, 1));
        return Viewport.of(camera.withProjection(projection).withField(600, 400), 600, 400);
    }
}
