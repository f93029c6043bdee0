package dev.burin.printing.hiddenline.internal;

import java.util.List;

/** Why something is drawn. Where two lines coincide, the one with the earlier role is kept. */
public enum Role {
    /** One of the scene's own curves. */
    CURVE,
    /** An edge where a surface ends or turns away from the eye. */
    OUTLINE,
    /** An edge with surface on both sides of it in the picture. */
    CREASE,
    /** Where two bodies pass through each other. */
    INTERSECTION,
    /** Any edge that a face hides. */
    HIDDEN,
    /** A point, which is solved as an edge of no length. */
    MARKER;

    static final List<Role> ALL = List.of(values());

    /** Packs the role with the number of the body that it belongs to. */
    @SuppressWarnings("EnumOrdinal") // Tags never leave the solver.
    int tag(int body) {
        return (body << 3) | ordinal();
    }

    static Role of(int tag) {
        return ALL.get(tag & 7);
    }

    static int bodyOf(int tag) {
        return tag >>> 3;
    }
}
