package dev.burin.operator;

import dev.burin.geometry.internal.check.Require;
import dev.burin.operator.internal.gesture.CameraMoves;
import dev.burin.operator.internal.gesture.Drag;
import dev.burin.scene.Camera;
import dev.burin.scene.Projection;
import dev.burin.time.Tick;
import dev.burin.time.TimerManager;
import dev.burin.view.Input;
import dev.burin.view.KeyCode;
import dev.burin.view.KeyInput;
import dev.burin.view.ModifierKey;
import dev.burin.view.MouseInput;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Moves the eye through the model, in perspective, which it turns on as it first moves.
 *
 * <ul> <li>W and S, the up and down arrows, or the wheel go ahead and back; A and D go sideways; E and Q, or Page Up
 * and Page Down, rise and sink. Shift is three times as fast. <li>The left and right arrows turn, and a drag with the
 * mouse or one finger looks around. Two fingers pan and pinch. </ul>
 *
 * <p>Keys move the eye for as long as they are held, which needs a view with a timer manager.
 *
 * <p>Only Burin subclasses this.
 */
public abstract class TravelOperator extends CameraOperator {
    private static final double CROSSINGS_PER_SECOND = 0.3;
    private static final double HURRY = 3;
    private static final double DEGREES_PER_SECOND = 60;
    private static final double SECONDS_PER_NOTCH = 0.2;
    // After a stall, a leap would lose the user.
    private static final double MAX_STEP_SECONDS = 0.25;

    private static final Set<KeyCode> KEYS =
            Set.of(KeyCode.W, KeyCode.S, KeyCode.A, KeyCode.D, KeyCode.E, KeyCode.Q, KeyCode.LEFT, KeyCode.RIGHT);
    private static final Map<KeyCode, KeyCode> ALIASES = Map.of(
            KeyCode.UP, KeyCode.W, KeyCode.DOWN, KeyCode.S, KeyCode.PAGE_UP, KeyCode.E, KeyCode.PAGE_DOWN, KeyCode.Q);

    // From an upright camera and the up axis, the unit direction in which going ahead takes it.
    private final BiFunction<Camera, Vector3dc, Vector3dc> heading;
    private final Set<KeyCode> held = EnumSet.noneOf(KeyCode.class);
    private OptionalDouble speed = OptionalDouble.empty();
    private boolean hurrying;
    private Duration lastStep = Duration.ZERO;

    TravelOperator(String name, BiFunction<Camera, Vector3dc, Vector3dc> heading) {
        super(name, null);
        this.heading = heading;
    }

    /** Returns the speed, if one was set. Without one, the model's diagonal takes a little over three seconds. */
    public final OptionalDouble speed() {
        return speed;
    }

    /** Sets the speed, in world units a second. */
    public final void setSpeed(double unitsPerSecond) {
        checkThread();
        speed = OptionalDouble.of(Require.positive(unitsPerSecond, "unitsPerSecond"));
    }

    @Override
    final boolean accepts(Input down) {
        // Shift hurries here, and must not turn looking around into a pan.
        return trigger().matches(down, ModifierKey.SHIFT);
    }

    @Override
    final Supplier<Drag> dragFrom(Input down, double startX, double startY) {
        return () -> CameraMoves.stepwise(view(), startX, startY, (camera, dx, dy) -> {
            // The scene follows the pointer.
            double degrees = Math.toDegrees(1 / (view().viewport().pixelsPerUnit() * camera.distance()));
            return turned(degrees * dx, -degrees * dy);
        });
    }

    @Override
    protected final boolean onKeyDown(KeyInput input) {
        hurrying = input.has(ModifierKey.SHIFT);
        boolean moves = KEYS.contains(input.key()) || ALIASES.containsKey(input.key());
        if (!moves || !trigger().matches(input, ModifierKey.SHIFT)) {
            return false;
        }
        if (held.isEmpty()) {
            lastStep = view().timerManager().map(TimerManager::now).orElse(Duration.ZERO);
        }
        held.add(input.key());
        setTicking(true);
        return true;
    }

    @Override
    protected final boolean onKeyUp(KeyInput input) {
        hurrying = input.has(ModifierKey.SHIFT);
        boolean wasHeld = held.remove(input.key());
        setTicking(!held.isEmpty());
        return wasHeld;
    }

    @Override
    protected final boolean onMouseWheel(MouseInput input) {
        // Windows reports a pinch on a trackpad as the wheel with Ctrl.
        boolean wanted = trigger().matches(input, ModifierKey.SHORTCUT);
        if (wanted) {
            view().setCamera(moved(turned(0, 0), -input.wheelSteps() * SECONDS_PER_NOTCH, 0, 0));
        }
        return wanted;
    }

    @Override
    protected final void onTick(Tick tick) {
        double seconds = Math.min(
                MAX_STEP_SECONDS, tick.actualTime().minus(lastStep).abs().toNanos() / 1e9);
        lastStep = tick.actualTime();
        double step = hurrying ? HURRY * seconds : seconds;
        view().setCamera(moved(
                turned(DEGREES_PER_SECOND * seconds * balance(KeyCode.LEFT, KeyCode.RIGHT), 0),
                step * balance(KeyCode.W, KeyCode.S),
                step * balance(KeyCode.D, KeyCode.A),
                step * balance(KeyCode.E, KeyCode.Q)));
    }

    @Override
    protected final void onInterrupted() {
        held.clear();
        setTicking(false);
        super.onInterrupted();
    }

    private int balance(KeyCode one, KeyCode opposite) {
        List<KeyCode> down =
                held.stream().map(key -> ALIASES.getOrDefault(key, key)).toList();
        return Boolean.compare(down.contains(one), down.contains(opposite));
    }

    private Camera turned(double left, double down) {
        Camera camera = view().camera().withProjection(Projection.PERSPECTIVE);
        return CameraMoves.swivelled(camera, camera.position(), view().upAxis(), left, down);
    }

    /** Moves a camera for so many seconds in each direction. */
    private Camera moved(Camera camera, double ahead, double right, double rise) {
        Vector3dc up = view().upAxis().direction();
        double size = view().bounds().diagonal();
        double pace = speed.orElse(CROSSINGS_PER_SECOND * (size > 0 ? size : camera.distance()));
        return camera.movedBy(heading.apply(camera, up)
                .mul(ahead, new Vector3d())
                .fma(right, camera.right())
                .fma(rise, up)
                .mul(pace));
    }
}
