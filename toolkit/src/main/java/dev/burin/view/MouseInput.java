package dev.burin.view;

import dev.burin.geometry.internal.check.Require;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Something done with the mouse, at a place in logical pixels from the view's top left corner. Immutable. */
public final class MouseInput extends Input {
    private enum Action {
        DOWN,
        UP,
        MOVE,
        WHEEL,
        ENTER,
        LEAVE
    }

    private record What(Action action, @Nullable MouseButton button, double x, double y, double wheelSteps) {}

    private final What what;
    private final Set<MouseButton> held;
    private final int clickCount;

    private MouseInput(What what, Collection<MouseButton> held, int clickCount, Collection<ModifierKey> modifiers) {
        super(modifiers);
        Require.finite(what.x(), "x");
        Require.finite(what.y(), "y");
        Require.finite(what.wheelSteps(), "steps");
        Require.that(clickCount >= 0, "clickCount must not be negative");
        this.what = what;
        this.held = Set.copyOf(held);
        this.clickCount = clickCount;
    }

    /** Returns the press of a button, as a first click. */
    public static MouseInput down(MouseButton button, double x, double y) {
        return new MouseInput(new What(Action.DOWN, button, x, y, 0), Set.of(button), 1, Set.of());
    }

    /** Returns the release of a button, as a first click. */
    public static MouseInput up(MouseButton button, double x, double y) {
        Objects.requireNonNull(button, "button");
        return new MouseInput(new What(Action.UP, button, x, y, 0), Set.of(), 1, Set.of());
    }

    /** Returns a move with no button held. */
    public static MouseInput move(double x, double y) {
        return buttonless(Action.MOVE, x, y, 0);
    }

    /** Returns a move with a button held. */
    public static MouseInput drag(MouseButton button, double x, double y) {
        return move(x, y).withHeldButtons(Set.of(button));
    }

    /** Returns a turn of the wheel. See {@link #wheelSteps}. */
    public static MouseInput wheel(double x, double y, double steps) {
        return buttonless(Action.WHEEL, x, y, steps);
    }

    public static MouseInput enter(double x, double y) {
        return buttonless(Action.ENTER, x, y, 0);
    }

    public static MouseInput leave(double x, double y) {
        return buttonless(Action.LEAVE, x, y, 0);
    }

    private static MouseInput buttonless(Action action, double x, double y, double steps) {
        return new MouseInput(new What(action, null, x, y, steps), Set.of(), 0, Set.of());
    }

    public MouseInput withModifiers(ModifierKey... modifiers) {
        return withModifiers(List.of(modifiers));
    }

    public MouseInput withModifiers(Collection<ModifierKey> modifiers) {
        return new MouseInput(what, held, clickCount, modifiers);
    }

    public MouseInput withHeldButtons(Collection<MouseButton> buttons) {
        return new MouseInput(what, buttons, clickCount, modifiers());
    }

    public MouseInput withClickCount(int count) {
        return new MouseInput(what, held, count, modifiers());
    }

    public double x() {
        return what.x();
    }

    public double y() {
        return what.y();
    }

    /** Returns the button that was pressed or released. */
    public Optional<MouseButton> button() {
        return Optional.ofNullable(what.button());
    }

    /** Returns the buttons that are down after this event. */
    public Set<MouseButton> heldButtons() {
        return held;
    }

    /** Returns 1 for a single click, 2 for the second press or release of a double click, and so on. */
    public int clickCount() {
        return clickCount;
    }

    /** Returns the notches that the wheel turned, positive towards the user. A trackpad gives fractions. */
    public double wheelSteps() {
        return what.wheelSteps();
    }

    @Override
    boolean sendTo(Operator operator) {
        return switch (what.action()) {
            case DOWN -> operator.onMouseDown(this);
            case UP -> operator.onMouseUp(this);
            case MOVE -> operator.onMouseMove(this);
            case WHEEL -> operator.onMouseWheel(this);
            case ENTER -> operator.onMouseEnter(this);
            case LEAVE -> operator.onMouseLeave(this);
        };
    }

    @Override
    boolean isRelease() {
        return what.action() == Action.UP;
    }

    @Override
    public String toString() {
        return "mouse " + what.action() + button().map(button -> " " + button).orElse("") + " at " + x() + ", " + y();
    }
}
