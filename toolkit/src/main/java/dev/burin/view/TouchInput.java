package dev.burin.view;

import dev.burin.geometry.internal.check.Require;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/**
 * What one finger did, at a place in logical pixels from the view's top left corner. AWT reports no touches, so a host
 * that has them dispatches these itself. Immutable.
 */
public final class TouchInput extends Input {
    private enum Action {
        DOWN,
        MOVE,
        UP
    }

    private record What(Action action, long finger, double x, double y) {}

    private final What what;
    private final int tapCount;

    private TouchInput(What what, int tapCount, Collection<ModifierKey> modifiers) {
        super(modifiers);
        Require.finite(what.x(), "x");
        Require.finite(what.y(), "y");
        Require.that(tapCount > 0, "tapCount must be at least 1");
        this.what = what;
        this.tapCount = tapCount;
    }

    public static TouchInput down(long finger, double x, double y) {
        return new TouchInput(new What(Action.DOWN, finger, x, y), 1, Set.of());
    }

    public static TouchInput move(long finger, double x, double y) {
        return new TouchInput(new What(Action.MOVE, finger, x, y), 1, Set.of());
    }

    public static TouchInput up(long finger, double x, double y) {
        return new TouchInput(new What(Action.UP, finger, x, y), 1, Set.of());
    }

    public TouchInput withModifiers(ModifierKey... modifiers) {
        return withModifiers(List.of(modifiers));
    }

    public TouchInput withModifiers(Collection<ModifierKey> modifiers) {
        return new TouchInput(what, tapCount, modifiers);
    }

    public TouchInput withTapCount(int count) {
        return new TouchInput(what, count, modifiers());
    }

    /** Returns the number that stands for the finger until it is lifted. */
    public long finger() {
        return what.finger();
    }

    public double x() {
        return what.x();
    }

    public double y() {
        return what.y();
    }

    /** Returns 1 for a single tap, 2 for the second touch or lift of a double tap, and so on. */
    public int tapCount() {
        return tapCount;
    }

    @Override
    boolean sendTo(Operator operator) {
        return switch (what.action()) {
            case DOWN -> operator.onTouchDown(this);
            case MOVE -> operator.onTouchMove(this);
            case UP -> operator.onTouchUp(this);
        };
    }

    @Override
    boolean isRelease() {
        return what.action() == Action.UP;
    }

    @Override
    public String toString() {
        return "finger " + finger() + " " + what.action() + " at " + x() + ", " + y();
    }
}
