package dev.burin.operator;

import dev.burin.annotation.AnnotationEdit;

/** Hears from an {@link AnnotationOperator}, on its view's thread. */
@FunctionalInterface
public interface AnnotationListener {
    /** Hears of a finished gesture that has changed something, as one step for an undo history. */
    void edited(AnnotationEdit edit);

    /** Hears that something else is selected, or nothing. */
    default void selectionChanged() {}

    /** Hears of a new {@link AnnotationOperator#status}. */
    default void statusChanged(String status) {}
}
