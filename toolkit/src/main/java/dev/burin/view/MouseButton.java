package dev.burin.view;

/** A button of the mouse, by its role: a left-handed mouse has {@link #LEFT} on the right. More may come. */
public enum MouseButton {
    LEFT,
    MIDDLE,
    RIGHT
}
