package dev.burin.view;

/** A key that is held during other input. */
public enum ModifierKey {
    SHIFT,
    /** The key of menu shortcuts: Command on macOS, and Ctrl elsewhere. */
    SHORTCUT,
    /** Alt, or Option on macOS. */
    ALT,
    /** Ctrl on macOS, and the Meta or Windows key elsewhere. */
    META
}
