package dev.burin.scene.internal;

/** Reads and writes the hidden part of a key. */
public final class Nodes {
    private Nodes() {}

    public static ThreadDomain domain(Node node) {
        node.domain = node.domain.current();
        return node.domain;
    }

    /** Returns the key's number among its owner's members. Numbers rise in member order and are never used again. */
    public static long slot(Node node) {
        return node.slot;
    }

    public static void setSlot(Node node, long slot) {
        node.slot = slot;
    }
}
