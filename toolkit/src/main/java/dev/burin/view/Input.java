package dev.burin.view;

import java.util.Collection;
import java.util.Set;

/**
 * Something that the user did, in a form that does not depend on AWT. A canvas makes these from its events; a test or a
 * host can make its own and {@linkplain OperatorStack#dispatch dispatch} them. Immutable. More kinds may come.
 */
public abstract class Input {
    private final Set<ModifierKey> modifiers;

    Input(Collection<ModifierKey> modifiers) {
        this.modifiers = Set.copyOf(modifiers);
    }

    /** Returns the modifier keys that were held. */
    public final Set<ModifierKey> modifiers() {
        return modifiers;
    }

    public final boolean has(ModifierKey modifier) {
        return modifiers.contains(modifier);
    }

    /** Calls the operator's method for this kind of input, and tells whether it was consumed. */
    abstract boolean sendTo(Operator operator);

    /** Tells whether this ends something that earlier input began. */
    boolean isRelease() {
        return false;
    }
}
