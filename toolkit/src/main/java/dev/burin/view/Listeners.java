package dev.burin.view;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** Some of a view's listeners. An exception from one is logged and goes no further. */
final class Listeners<L> {
    private final List<L> listeners = new CopyOnWriteArrayList<>();

    void add(L listener) {
        listeners.add(Objects.requireNonNull(listener, "listener"));
    }

    void remove(L listener) {
        listeners.remove(listener);
    }

    /** A listener may change the view again, so the call should read its news afresh for each. */
    void tell(Consumer<L> call) {
        for (L listener : listeners) {
            try {
                call.accept(listener);
            } catch (RuntimeException failure) {
                System.getLogger("dev.burin").log(System.Logger.Level.WARNING, "A view's listener failed", failure);
            }
        }
    }
}
