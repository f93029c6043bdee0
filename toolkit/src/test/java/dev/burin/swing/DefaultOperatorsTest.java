package dev.burin.swing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.operator.CameraOperators;
import dev.burin.operator.HighlightOperator;
import dev.burin.operator.OrbitOperator;
import dev.burin.operator.PanOrbitZoomOperator;
import dev.burin.operator.TurntableOperator;
import dev.burin.operator.WalkOperator;
import dev.burin.scene.Camera;
import dev.burin.scene.Space;
import dev.burin.view.Layout;
import dev.burin.view.Operator;
import dev.burin.view.OperatorStack;
import dev.burin.view.View;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a canvas adds to a view's stack, driven by the events that AWT makes of a mouse or a trackpad. */
class DefaultOperatorsTest {
    // The menu-shortcut key, which on Windows is the Ctrl that comes with a pinch.
    private static final int PINCH =
            System.getProperty("os.name", "").startsWith("Mac") ? InputEvent.META_DOWN_MASK : InputEvent.CTRL_DOWN_MASK;

    private final View view = new View(CanvasFixture.cube());

    @Test
    void operatorsPushedBeforeTheCanvasStayOnTopOfOrbitPanAndZoom() {
        Operator highlight = view.operators().push(new HighlightOperator());
        Operator turntable = view.operators().push(new TurntableOperator(), OperatorStack.Priority.LOW);

        SandboxCanvas canvas = canvas();

        assertThat(view.operators().list())
                .startsWith(highlight, turntable)
                .extracting(Operator::name)
                .endsWith("orbit", "pan", "wheel zoom", "pan");
        double field = view.camera().fieldHeight();
        scroll(canvas, 0, -1);
        assertThat(field / view.camera().fieldHeight()).isCloseTo(1.2, within(1e-9));
    }

    @Test
    void aViewGetsThemOnceSoWhatTheHostRemovedStaysRemoved() {
        CameraOperators.pushDefaults(view);
        view.operators().find(OrbitOperator.class).orElseThrow().detach();
        List<Operator> chosen = view.operators().list();
        var later = new View(view.model());
        later.operators().push(new HighlightOperator());

        canvas().setViewLayout(Layout.grid(2, List.of(view, later)));

        assertThat(view.operators().list()).isEqualTo(chosen);
        assertThat(later.operators().find(OrbitOperator.class)).isPresent();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTrackpadPinchesInFineStepsAndPansWithShift(boolean combined) {
        SandboxCanvas canvas = canvas();
        if (combined) {
            view.operators().clear();
            view.operators().push(new PanOrbitZoomOperator());
        }
        Camera start = view.camera();

        for (int step = 0; step < 8; step++) {
            scroll(canvas, PINCH, -0.125);
            // This is how macOS reports the sideways part of a scroll.
            scroll(canvas, InputEvent.SHIFT_DOWN_MASK, 0.5);
        }
        assertThat(start.fieldHeight() / view.camera().fieldHeight()).isCloseTo(1.2, within(1e-9));

        Vector3dc before = view.viewport().convert(new Vector3d(), Space.WORLD, Space.PIXEL);
        shiftDrag(canvas, 40, -20);
        Vector3dc after = view.viewport().convert(new Vector3d(), Space.WORLD, Space.PIXEL);
        assertThat(after.sub(before, new Vector3d()).distance(40, -20, 0)).isLessThan(1e-6);
        assertThat(view.camera().towardEye().distance(start.towardEye())).isLessThan(1e-9);
    }

    @Test
    void aWalkerPinchesAheadAndLooksAroundWhileHurrying() {
        SandboxCanvas canvas = canvas();
        view.operators().push(new WalkOperator());
        Camera start = view.camera();

        scroll(canvas, PINCH, -0.5);
        Vector3dc eye = view.camera().position();
        shiftDrag(canvas, 40, 0);

        assertThat(eye.length()).isLessThan(start.position().length());
        assertThat(eye.z()).isCloseTo(start.position().z(), within(1e-9));
        assertThat(view.camera().position().distance(eye)).isLessThan(1e-9);
        assertThat(view.camera().towardEye().distance(start.towardEye())).isGreaterThan(0.01);
    }

    private SandboxCanvas canvas() {
        var canvas = new SandboxCanvas(view);
        canvas.setSize(800, 600);
        return canvas;
    }

    private static void scroll(SandboxCanvas canvas, int modifiers, double notches) {
        int unit = MouseWheelEvent.WHEEL_UNIT_SCROLL;
        canvas.dispatchEvent(new MouseWheelEvent(
                canvas,
                MouseEvent.MOUSE_WHEEL,
                0,
                modifiers,
                400,
                300,
                0,
                0,
                0,
                false,
                unit,
                3,
                (int) notches,
                notches));
    }

    private static void shiftDrag(SandboxCanvas canvas, int right, int down) {
        int held = InputEvent.SHIFT_DOWN_MASK | InputEvent.BUTTON1_DOWN_MASK;
        canvas.dispatchEvent(new MouseEvent(
                canvas, MouseEvent.MOUSE_PRESSED, 0, held, 400, 300, 0, 0, 1, false, MouseEvent.BUTTON1));
        canvas.dispatchEvent(new MouseEvent(
                canvas,
                MouseEvent.MOUSE_DRAGGED,
                0,
                held,
                400 + right,
                300 + down,
                0,
                0,
                0,
                false,
                MouseEvent.NOBUTTON));
    }
}
