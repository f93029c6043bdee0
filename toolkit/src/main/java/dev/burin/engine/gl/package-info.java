/**
 * The OpenGL 3.3 renderer, and the only package that names JOGL. Not API. {@link dev.burin.engine.gl.OpenGl} is its
 * door, and loads without JOGL.
 *
 * <p>Items are sorted into batches that one call draws: many instances of a mesh, or many small items merged. A frame
 * is a queue of short steps, so that a slow one can be spread over several turns of the event thread. Rows run from the
 * top in every framebuffer, as AWT wants them, so nothing is ever flipped.
 *
 * <p>A software driver pays dearly for each triangle, seen or not. There a heavy layer's opaque faces and their edges
 * skip the batches, and only those that may show are sent; see {@code OcclusionPass}.
 */
@NullMarked
package dev.burin.engine.gl;

import org.jspecify.annotations.NullMarked;
