package dev.burin.engine.gl;

import org.joml.Vector3dc;

/** What a program must know of the vertices that it is about to draw. */
interface VertexSource {
    RenderState state();

    /** Returns the world point that vertices are relative to, so that floats suffice however far out they are. */
    Vector3dc origin();

    /** Tells whether the GPU places the vertices, once for each instance. */
    default boolean isInstanced() {
        return false;
    }

    /** Tells whether that placing reverses their winding. */
    default boolean isMirrored() {
        return false;
    }
}
