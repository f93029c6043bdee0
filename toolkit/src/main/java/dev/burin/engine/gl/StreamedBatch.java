package dev.burin.engine.gl;

import java.nio.IntBuffer;
import org.joml.Vector3dc;

/**
 * Loose triangles or lines that may show in one frame, sent to the driver as they are drawn.
 *
 * @param cutOpen whether the near plane may cut their solids open, so that back faces show
 * @param dashesHidden whether the lines are also dashed where they are hidden
 */
record StreamedBatch(RenderState state, Vector3dc origin, boolean cutOpen, boolean dashesHidden, IntBuffer vertices)
        implements VertexSource {}
