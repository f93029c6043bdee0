package dev.burin.scene.internal;

/** Reads and writes the hidden part of a key. */
public final class Nodes {
    /** The reference by which a child of a document's PMI names the part in whose space it is drawn. */
    public static final String PMI_PART = "burin.part";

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
