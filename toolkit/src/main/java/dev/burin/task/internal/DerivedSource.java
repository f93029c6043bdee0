package dev.burin.task.internal;

import org.jspecify.annotations.Nullable;

/** The base of an immutable object that keeps what {@link Derived} works out from it. */
public abstract class DerivedSource {
    volatile Derived.@Nullable Slot derived;

    /** Not API. */
    protected DerivedSource() {}
}
