package dev.burin.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.scene.Camera;
import dev.burin.scene.Projection;
import dev.burin.view.KeyCode;
import dev.burin.view.KeyInput;
import dev.burin.view.ModifierKey;
import dev.burin.view.MouseButton;
import dev.burin.view.MouseInput;
import dev.burin.view.TouchInput;
import dev.burin.view.Trigger;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Projection.class)
class CameraOperatorsTest extends OperatorRig {
    private final Projection projection;
    private Vector3dc grabbed = new Vector3d();

    CameraOperatorsTest(Projection projection) {
        this.projection = projection;
    }

    @BeforeEach
    void grabTheRightCube() {
        view.setCamera(front.withProjection(projection));
        grabbed = pointAt(410, 190);
    }

    @Test
    void orbitTurnsAboutThePointUnderTheCursorTheWayOfTheDrag() {
        drag(MouseButton.LEFT, 410, 190, 470, 230);

        assertShownAt(grabbed, 410, 190);
        assertThat(view.camera().towardEye().x()).isLessThan(-0.2);
        assertThat(view.camera().towardEye().z()).isGreaterThan(0.2);
    }

    @Test
    void shakyClickAndLostReleaseLeaveTheCameraAlone() {
        Camera before = view.camera();
        click(410, 190);
        send(
                MouseInput.down(MouseButton.LEFT, 10, 10),
                MouseInput.move(200, 200),
                MouseInput.drag(MouseButton.LEFT, 300, 300));

        assertThat(view.camera()).isEqualTo(before);
    }

    @Test
    void pannedPointFollowsTheCursor() {
        drag(MouseButton.RIGHT, 410, 190, 300, 100);
        assertShownAt(grabbed, 300, 100);
        drag(MouseButton.MIDDLE, 300, 100, 350, 300);
        assertShownAt(grabbed, 350, 300);
    }

    @Test
    void wheelZoomsToTheCursorAndFineStepsAddUp() {
        double before = view.viewport().unitsPerPixelAt(grabbed);
        for (int i = 0; i < 20; i++) {
            send(MouseInput.wheel(410, 190, -0.1));
        }

        assertShownAt(grabbed, 410, 190);
        assertThat(before / view.viewport().unitsPerPixelAt(grabbed)).isCloseTo(1.2 * 1.2, within(1e-9));
    }

    @Test
    void endlessWheelNeverBreaksTheCamera() {
        send(MouseInput.wheel(410, 190, -1e9), MouseInput.wheel(410, 190, -1e9));
        assertThat(view.camera().fieldWidth()).isBetween(1e-5, 1e-2);
        send(MouseInput.wheel(410, 190, 1e9), MouseInput.wheel(410, 190, 1e9));
        assertThat(view.camera().fieldWidth()).isBetween(1e4, 1e6);
    }

    @Test
    void oneFingerOrbitsAndTwoPanAndPinch() {
        double before = view.viewport().unitsPerPixelAt(grabbed);
        send(
                TouchInput.down(1, 390, 190),
                TouchInput.down(2, 430, 190),
                TouchInput.move(1, 200, 100),
                TouchInput.move(2, 320, 100));
        send(TouchInput.up(1, 200, 100), TouchInput.move(2, 10, 10), TouchInput.up(2, 10, 10));
        assertShownAt(grabbed, 260, 100);
        assertThat(before / view.viewport().unitsPerPixelAt(grabbed)).isCloseTo(3, within(1e-9));
        assertNear(view.camera().towardEye(), 0, -1, 0);

        send(TouchInput.down(3, 260, 100), TouchInput.move(3, 360, 100), TouchInput.up(3, 360, 100));
        assertShownAt(grabbed, 260, 100);
        assertThat(view.camera().towardEye().x()).isLessThan(-0.5);
    }

    @Test
    void triggerCanBeChanged() {
        stack.push(new ZoomOperator()).setTrigger(Trigger.of(MouseButton.RIGHT).withModifiers(ModifierKey.ALT));
        drag(MouseButton.RIGHT, 410, 190, 410, 40, ModifierKey.ALT);

        assertShownAt(grabbed, 410, 190);
        assertThat(view.camera().fieldWidth()).isCloseTo(300, within(1e-9));
    }

    @Test
    void combinedOperatorDoesAllThree() {
        stack.clear();
        stack.push(new PanOrbitZoomOperator());
        drag(MouseButton.RIGHT, 410, 190, 300, 200);
        drag(MouseButton.RIGHT, 300, 200, 300, 50, ModifierKey.SHIFT);
        send(MouseInput.wheel(300, 200, -1));
        drag(MouseButton.LEFT, 300, 200, 340, 200);

        assertShownAt(grabbed, 300, 200);
        assertThat(view.camera().fieldWidth()).isCloseTo(600 / 2 / 1.2, within(1e-9));
        assertThat(view.camera().towardEye().x()).isNegative();
    }

    @Test
    void turntableStaysUprightAndStopsAtThePole() {
        stack.push(new TurntableOperator());
        drag(MouseButton.LEFT, 100, 100, 180, 150);
        assertThat(view.camera().right().z()).isCloseTo(0, within(1e-9));
        assertThat(view.camera().towardEye().z()).isPositive();

        drag(MouseButton.LEFT, 100, 0, 100, 900);
        assertNear(view.camera().towardEye(), 0, 0, 1);
        drag(MouseButton.LEFT, 100, 325, 100, 100);
        assertNear(view.camera().up(), 0, 0, 1);
    }

    @Test
    void zoomBoxGlidesUntilTheBoxFillsTheView() {
        stack.push(new ZoomBoxOperator());
        Vector3dc corner = pointAt(380, 170);
        drag(MouseButton.LEFT, 440, 210, 380, 170);
        pass(160);
        assertThat(view.camera().fieldWidth()).isStrictlyBetween(70.0, 590.0);
        pass(400);

        assertShownAt(grabbed, 300, 200);
        assertShownAt(corner, 0, 0);
        assertThat(view.screenOverlay().members()).isEmpty();
        assertThat(timers.clientCount()).isZero();
    }

    @Test
    void doubleClickFitsUnlessTheUserTakesOver() {
        stack.push(new FitOperator());
        Camera fitted = view.fitted(view.camera());
        send(KeyInput.down(KeyCode.HOME));
        pass(100);
        drag(MouseButton.RIGHT, 10, 10, 90, 90);
        Camera dragged = view.camera();
        pass(600);
        assertThat(view.camera()).isEqualTo(dragged);

        send(
                MouseInput.down(MouseButton.LEFT, 5, 5).withClickCount(2),
                MouseInput.up(MouseButton.LEFT, 5, 5).withClickCount(2));
        pass(600);
        assertNear(
                view.camera().position(),
                fitted.position().x(),
                fitted.position().y(),
                fitted.position().z());
    }

    @Test
    void walkKeepsItsHeightAndFlyFollowsTheLineOfSight() {
        view.setCamera(view.camera().withPose(new Vector3d(0, -400, 300), new Vector3d(), new Vector3d(0, 0, 1)));
        stack.push(new WalkOperator()).setSpeed(50);
        hold(KeyCode.W, 1000);
        assertNear(view.camera().position(), 0, -350, 300);

        stack.push(new FlyOperator()).setSpeed(50);
        hold(KeyCode.UP, 1000);
        hold(KeyCode.D, 200);
        assertNear(view.camera().position(), 10, -310, 270);
        assertThat(view.camera().projection()).isEqualTo(Projection.PERSPECTIVE);
        assertThat(timers.clientCount()).isZero();
    }

    @Test
    void walkerTurnsOnTheSpotAndStopsWhenInterrupted() {
        stack.push(new WalkOperator());
        hold(KeyCode.LEFT, 1500);
        assertNear(view.camera().towardEye(), 1, 0, 0);

        send(KeyInput.down(KeyCode.W));
        stack.interrupt();
        pass(200);
        drag(MouseButton.LEFT, 300, 200, 300, 300);
        assertNear(view.camera().position(), 0, -800, 0);
        assertThat(view.camera().towardEye().z())
                .as("dragging the scene down looks up")
                .isNegative();
    }

    private void hold(KeyCode key, int milliseconds) {
        send(KeyInput.down(key));
        pass(milliseconds);
        send(KeyInput.up(key));
    }
}
