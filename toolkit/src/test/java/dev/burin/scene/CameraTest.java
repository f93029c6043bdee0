package dev.burin.scene;

import static dev.burin.scene.Scenes.assertNear;
import static dev.burin.scene.Scenes.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CameraTest {
    private static final Vector3dc Z = new Vector3d(0, 0, 1);
    private static final Vector3dc ORIGIN = new Vector3d();
    private final Camera front = Camera.of(new Vector3d(0, -10, 0), ORIGIN, new Vector3d(0, 1, 1));

    @Test
    void upIsMadeSquareToTheLineOfSight() {
        assertNear(front.up(), 0, 0, 1);
        assertNear(front.right(), 1, 0, 0);
        assertThat(front.withPose(front.position(), front.target(), front.up())).isEqualTo(front);
    }

    @Test
    void degenerateCamerasAreRefusedByName() {
        assertRefused("position", () -> Camera.of(ORIGIN, ORIGIN, Z));
        assertRefused("target", () -> Camera.of(Z, new Vector3d(Double.NaN), Z));
        assertRefused("up", () -> Camera.of(Z, ORIGIN, Z));
        assertRefused("up", () -> Camera.of(Z, ORIGIN, ORIGIN));
        assertRefused("fieldHeight", () -> front.withField(1, 0));
        assertRefused("factor", () -> front.zoomedAbout(ORIGIN, 0));
        assertRefused("points[0]", () -> front.fittedTo(List.of(new Vector3d(Double.NaN))));
        assertRefused("width", () -> Viewport.of(front, 0, 1));
    }

    @ParameterizedTest
    @EnumSource(UpAxis.class)
    void standardViewsAgreeWithADrawing(UpAxis up) {
        Function<StandardView, Camera> from = side -> front.lookingFrom(side.towardEye(up), up);
        Camera ahead = from.apply(StandardView.FRONT);
        assertThat(ahead.up().distance(up.direction())).isLessThan(1e-12);
        assertThat(from.apply(StandardView.RIGHT).towardEye().distance(ahead.right()))
                .isLessThan(1e-12);
        assertThat(from.apply(StandardView.TOP).right().distance(ahead.right())).isLessThan(1e-12);
        assertThat(from.apply(StandardView.BOTTOM).right().distance(ahead.right()))
                .isLessThan(1e-12);
        assertThat(from.apply(StandardView.BACK).right().dot(ahead.right())).isCloseTo(-1, within(1e-12));
    }

    @ParameterizedTest
    @EnumSource(Projection.class)
    void zoomKeepsItsPointInPlace(Projection projection) {
        var fixed = new Vector3d(1, 0, 2);
        Viewport before = Viewport.of(front.withProjection(projection), 800, 600);
        Viewport after = Viewport.of(before.camera().zoomedAbout(fixed, 4), 800, 600);
        Vector3dc pixel = before.convert(fixed, Space.WORLD, Space.PIXEL);
        assertNear(after.convert(fixed, Space.WORLD, Space.PIXEL), pixel.x(), pixel.y(), 2.5);
        assertThat(after.pixelsPerUnit()).isCloseTo(4 * before.pixelsPerUnit(), within(1e-9));
    }

    @Test
    void turnsAnticlockwiseAboutThePivot() {
        Camera turned = front.turnedAbout(new Vector3d(1, 0, 0), Z, 90);
        assertNear(turned.position(), 11, -1, 0);
        assertNear(turned.target(), 1, -1, 0);
    }

    @Test
    void viewOfAnyShapeShowsTheWholeField() {
        Camera camera = front.withField(4, 2);
        assertThat(Viewport.of(camera, 400, 1000).pixelsPerUnit()).isEqualTo(100);
        assertThat(Viewport.of(camera, 1000, 100).pixelsPerUnit()).isEqualTo(50);
        Viewport deep = Viewport.of(camera.withProjection(Projection.PERSPECTIVE), 400, 200);
        assertThat(deep.unitsPerPixelAt(new Vector3d(3, 20, 0))).isCloseTo(0.03, within(1e-12));
    }
}
