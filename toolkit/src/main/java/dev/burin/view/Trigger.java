package dev.burin.view;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What sets an operator off: any one of some mouse buttons, with exactly some modifier keys. Immutable. */
public final class Trigger {
    /** The left button with no modifier. */
    public static final Trigger DEFAULT = of(MouseButton.LEFT);

    private final Set<MouseButton> buttons;
    private final Set<ModifierKey> modifiers;

    private Trigger(Set<MouseButton> buttons, Set<ModifierKey> modifiers) {
        this.buttons = buttons;
        this.modifiers = modifiers;
    }

    /** Returns the trigger for any of some buttons, with no modifier. */
    public static Trigger of(MouseButton... buttons) {
        return new Trigger(Set.copyOf(List.of(buttons)), Set.of());
    }

    public Trigger withModifiers(ModifierKey... newModifiers) {
        return new Trigger(buttons, Set.copyOf(List.of(newModifiers)));
    }

    public Set<MouseButton> buttons() {
        return buttons;
    }

    public Set<ModifierKey> modifiers() {
        return modifiers;
    }

    /**
     * Tells whether input has this trigger's modifiers and, if it is a press or release, one of its buttons. A
     * finger stands for the left button.
     *
     * @param ignored modifiers that may be held as well, because they vary what the operator does
     */
    public boolean matches(Input input, ModifierKey... ignored) {
        Set<ModifierKey> others = new HashSet<>(input.modifiers());
        others.removeAll(modifiers);
        return input.modifiers().containsAll(modifiers)
                && List.of(ignored).containsAll(others)
                && buttonOf(input).map(buttons::contains).orElse(true);
    }

    private static Optional<MouseButton> buttonOf(Input input) {
        if (input instanceof MouseInput mouse) {
            return mouse.button();
        }
        return input instanceof TouchInput ? Optional.of(MouseButton.LEFT) : Optional.empty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Trigger that && buttons.equals(that.buttons) && modifiers.equals(that.modifiers);
    }

    @Override
    public int hashCode() {
        return Objects.hash(buttons, modifiers);
    }

    @Override
    public String toString() {
        return "Trigger[" + new TreeSet<>(buttons) + " with " + new TreeSet<>(modifiers) + "]";
    }
}
