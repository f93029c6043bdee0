package dev.burin.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.geometry.Shapes;
import dev.burin.scene.Camera;
import dev.burin.scene.Geometry;
import dev.burin.scene.Include;
import dev.burin.scene.Segment;
import dev.burin.scene.Space;
import dev.burin.time.TimerManager;
import dev.burin.view.Input;
import dev.burin.view.ModifierKey;
import dev.burin.view.MouseButton;
import dev.burin.view.MouseInput;
import dev.burin.view.OperatorStack;
import dev.burin.view.View;
import java.util.Arrays;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.BeforeEach;

/**
 * Two instances of a cube 80 units wide, centred on X = -100 and X = 100, seen from the front at a pixel to the unit
 * with the origin at pixel 300, 200. The default camera operators are on the stack, and the clock is fake.
 */
abstract class OperatorRig {
    final Segment model = new Segment("model");
    final Segment part = new Segment("part");
    final Geometry cube = part.insert(Shapes.box(new Vector3d(-40), new Vector3d(40)));
    final Include first = model.child("left").translate(-100, 0, 0).include(part);
    final Include second = model.child("right").translate(100, 0, 0).include(part);
    final View view = new View(model);
    final OperatorStack stack = view.operators();
    final TimerManager timers = new TimerManager();
    final Camera front = Camera.of(new Vector3d(0, -800, 0), new Vector3d(), new Vector3d(0, 0, 1))
            .withField(600, 400);

    @BeforeEach
    void setUpView() {
        view.setSize(600, 400);
        view.setCamera(front);
        view.setTimerManager(timers);
        CameraOperators.pushDefaults(view);
    }

    void send(Input... inputs) {
        Arrays.stream(inputs).forEach(stack::dispatch);
    }

    void click(double x, double y, ModifierKey... keys) {
        drag(MouseButton.LEFT, x, y, x + 1, y + 1, keys);
    }

    void drag(MouseButton button, double x, double y, double toX, double toY, ModifierKey... keys) {
        send(MouseInput.down(button, x, y).withModifiers(keys));
        for (double t = 0.25; t <= 1; t += 0.25) {
            send(MouseInput.drag(button, x + t * (toX - x), y + t * (toY - y)).withModifiers(keys));
        }
        send(MouseInput.up(button, toX, toY).withModifiers(keys));
    }

    void pass(int milliseconds) {
        for (int passed = 0; passed < milliseconds; passed += 20) {
            timers.tick(timers.now().plusMillis(20));
        }
    }

    Vector3dc pointAt(double x, double y) {
        return view.selector().atPoint(x, y).first().orElseThrow().position();
    }

    Vector3dc pixelOf(Vector3dc point) {
        return view.viewport().convert(point, Space.WORLD, Space.PIXEL);
    }

    void assertShownAt(Vector3dc point, double x, double y) {
        assertThat(new double[] {pixelOf(point).x(), pixelOf(point).y()})
                .containsExactly(new double[] {x, y}, within(1e-6));
    }

    static void assertNear(Vector3dc actual, double x, double y, double z) {
        assertThat(new double[] {actual.x(), actual.y(), actual.z()})
                .containsExactly(new double[] {x, y, z}, within(1e-6));
    }
}
