package dev.burin.field;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ToDoubleFunction;
import org.joml.Vector3dc;

/** A host's function for the values within a body. Where it throws there is no value, and that is logged once. */
final class Interior {
    private final ToDoubleFunction<Vector3dc> function;
    private final AtomicBoolean failed;

    /** @param failed shared by all steps of a field, which may each bring a new function with the same fault */
    Interior(ToDoubleFunction<Vector3dc> function, AtomicBoolean failed) {
        this.function = function;
        this.failed = failed;
    }

    double valueAt(Vector3dc point) {
        try {
            return function.applyAsDouble(point);
        } catch (RuntimeException failure) {
            if (!failed.getAndSet(true)) {
                System.getLogger("dev.burin")
                        .log(System.Logger.Level.WARNING, "A field's interior function failed", failure);
            }
            return Double.NaN;
        }
    }
}
