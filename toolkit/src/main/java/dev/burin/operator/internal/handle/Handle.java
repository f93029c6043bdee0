package dev.burin.operator.internal.handle;

/** One of a gizmo's nine handles. Its axis, from 0 for X, is what it moves along, lies square to or turns about. */
public record Handle(Kind kind, int axis) {
    /** What a handle looks like and does. */
    public enum Kind {
        PLANE,
        RING,
        ARROW
    }

    public boolean isRing() {
        return kind == Kind.RING;
    }
}
