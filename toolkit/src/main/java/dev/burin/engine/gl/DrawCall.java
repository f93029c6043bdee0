package dev.burin.engine.gl;

import java.nio.IntBuffer;
import org.joml.Vector3dc;

/** What one call draws, and where its vertices come from. */
sealed interface DrawCall {
    RenderState state();

    /** Returns the world point that vertices are relative to, so that floats suffice however far out they are. */
    Vector3dc origin();

    /** Tells whether the near plane may cut solids open, so that their back faces show. */
    boolean cutOpen();

    /** Some of a batch's instances, from buffers that outlast the frame. A merged batch counts as one. */
    record Batched(Batch batch, int first, int count, boolean cutOpen) implements DrawCall {
        @Override
        public RenderState state() {
            return batch.state;
        }

        @Override
        public Vector3dc origin() {
            return batch.origin();
        }
    }

    /** Loose triangles or lines that survived occlusion culling, sent to the driver as they are drawn. */
    record Streamed(RenderState state, Vector3dc origin, boolean cutOpen, IntBuffer vertices) implements DrawCall {}
}
