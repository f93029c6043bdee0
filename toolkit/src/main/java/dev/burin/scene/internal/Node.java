package dev.burin.scene.internal;

import org.jspecify.annotations.Nullable;

/** The base of every key: what the engine needs of it and the API hides. {@link Nodes} gives access. */
public abstract class Node {
    ThreadDomain domain;
    long slot;

    /** Not API. Starts in the domain of another node, or in a new one. */
    protected Node(@Nullable Node relative) {
        domain = relative == null ? new ThreadDomain() : Nodes.domain(relative);
    }
}
