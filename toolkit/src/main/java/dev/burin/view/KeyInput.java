package dev.burin.view;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The press or release of a key. A key that is held may repeat its press. Immutable. */
public final class KeyInput extends Input {
    private final KeyCode key;
    private final boolean down;

    private KeyInput(KeyCode key, boolean down, Collection<ModifierKey> modifiers) {
        super(modifiers);
        this.key = Objects.requireNonNull(key, "key");
        this.down = down;
    }

    public static KeyInput down(KeyCode key) {
        return new KeyInput(key, true, Set.of());
    }

    public static KeyInput up(KeyCode key) {
        return new KeyInput(key, false, Set.of());
    }

    public KeyInput withModifiers(ModifierKey... modifiers) {
        return withModifiers(List.of(modifiers));
    }

    public KeyInput withModifiers(Collection<ModifierKey> modifiers) {
        return new KeyInput(key, down, modifiers);
    }

    public KeyCode key() {
        return key;
    }

    @Override
    boolean sendTo(Operator operator) {
        return down ? operator.onKeyDown(this) : operator.onKeyUp(this);
    }

    @Override
    boolean isRelease() {
        return !down;
    }

    @Override
    public String toString() {
        return "key " + key + (down ? " down" : " up");
    }
}
