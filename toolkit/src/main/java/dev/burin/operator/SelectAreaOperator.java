package dev.burin.operator;

/** Selects by clicks and areas, and leaves showing the selection to the application. */
public final class SelectAreaOperator extends AreaOperator {
    /** Makes the operator, for the left button. */
    public SelectAreaOperator() {
        super("select area", null);
    }
}
