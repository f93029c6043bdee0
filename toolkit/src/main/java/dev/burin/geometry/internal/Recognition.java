package dev.burin.geometry.internal;

import org.jspecify.annotations.Nullable;

/**
 * Whether a mesh is to be shown in its recognised form, as one from a file is, and that form once it has been made.
 * Thread-safe.
 */
public final class Recognition {
    private volatile boolean requested;
    private volatile double tolerance;
    private volatile @Nullable PackedSource result;

    /**
     * Marks a mesh, before it is handed to anyone, to be recognised by default. One with supplied faces stays as it is.
     *
     * @param tolerance the most that storing or mending can have moved a vertex, or 0 to go by the coordinates alone
     */
    public static <M extends PackedSource> M request(M mesh, double tolerance) {
        Recognition state = mesh.recognition();
        if (state != null && state.result != mesh) {
            state.tolerance = tolerance;
            state.requested = true;
        }
        return mesh;
    }

    /** Tells whether a shape is a mesh that is to be recognised by default. */
    public static boolean isRequested(PackedSource shape) {
        Recognition state = shape.recognition();
        return state != null && state.requested;
    }

    /** Tells whether a shape is a mesh whose recognised form can be had at once. */
    public static boolean isReady(PackedSource shape) {
        Recognition state = shape.recognition();
        return state != null && state.result != null;
    }

    /** Returns the tolerance that a mesh was marked with, or 0. */
    public static double tolerance(PackedSource shape) {
        Recognition state = shape.recognition();
        return state != null ? state.tolerance : 0;
    }

    /** Forgets a marked mesh's recognised form, so that a benchmark can time making it again. */
    public static void forget(PackedSource shape) {
        Recognition state = shape.recognition();
        if (state != null && state.requested) {
            state.result = null;
        }
    }

    public @Nullable PackedSource result() {
        return result;
    }

    public void complete(PackedSource recognized) {
        result = recognized;
    }
}
