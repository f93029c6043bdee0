package dev.burin.operator;

/** Selects by clicks, and leaves showing the selection to the application. Drags go on to the camera. */
public final class SelectOperator extends SelectionOperator {
    /** Makes the operator, for the left button. */
    public SelectOperator() {
        super("select", null);
    }
}
