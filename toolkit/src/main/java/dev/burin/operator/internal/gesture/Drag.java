package dev.burin.operator.internal.gesture;

import dev.burin.view.Input;

/** What an operator does during one drag. */
@FunctionalInterface
public interface Drag {
    void moveTo(double x, double y);

    /** Ends the drag with the release. */
    default void finish(Input release) {}

    /** Ends the drag without one. */
    default void cancel() {}
}
