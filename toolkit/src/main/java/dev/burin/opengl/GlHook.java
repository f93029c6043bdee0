package dev.burin.opengl;

import com.jogamp.opengl.GL3;
import dev.burin.geometry.Bounds;

/**
 * Draws a host's own OpenGL in a canvas's view, with the view's camera and depth buffer. Only a canvas that draws with
 * OpenGL calls it: software rendering, screenshots, hardcopy and selection go without.
 *
 * <p>Every call is on the event thread, with the context of the canvas's {@code GLJPanel} current. The canvas restores
 * its own state after each. The first exception or OpenGL error is logged, and the canvas goes on.
 */
public interface GlHook {
    /**
     * Returns a world box around what it draws, for which the near and far planes make room. It is asked when the hook
     * is added and at each {@code redrawGlHooks}, and takes no part in fitting.
     */
    Bounds bounds();

    /** Makes its programs and buffers, before it first draws in a context. If this fails it does not draw there. */
    default void init(GL3 gl) {}

    /**
     * Draws after the view's opaque faces, and before its translucent faces, lines and text. The framebuffer, viewport
     * and scissor are set, the depth test is on, anticlockwise is the front, and a spare vertex array is bound.
     */
    void draw(GL3 gl, GlFrame frame);

    /** Frees what {@link #init} made, once the hook is removed or before the context goes. */
    default void dispose(GL3 gl) {}
}
