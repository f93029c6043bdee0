package dev.burin.operator;

import dev.burin.scene.internal.Nodes;
import dev.burin.view.Operator;

/** Holds an operator's settings to its view's thread. */
final class OperatorThread {
    private OperatorThread() {}

    /** Throws if the operator is on the stack of a view that belongs to another thread. */
    static void check(Operator operator) {
        if (operator.isAttached()) {
            Nodes.domain(operator.view().model()).checkThread();
        }
    }
}
