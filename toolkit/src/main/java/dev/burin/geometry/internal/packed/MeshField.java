package dev.burin.geometry.internal.packed;

import org.joml.Vector3dc;

/** The scalar field that a mesh's texture coordinates stand for. Thread-safe. */
public interface MeshField {
    /** Tells whether it has values within the body, and so colours the caps of cuts. */
    boolean hasInterior();

    /** Returns U and V for each corner of other triangles, whose vertices are points of the mesh's own space. */
    float[] coordinatesWithin(Vector3dc[] points, int[] corners);
}
