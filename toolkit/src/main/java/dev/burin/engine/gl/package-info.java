/**
 * The OpenGL 3.3 renderer, and the only package that names JOGL. Not API. {@link dev.burin.engine.gl.OpenGl} is its
 * door, and loads without JOGL. A driver is used only once it has drawn a test picture rightly.
 *
 * <p><b>Batching.</b> Items with one render state are sorted into batches that one call draws: many instances of a
 * mesh, or many small items merged. A frame is a queue of short commands, so that a slow one can be spread over several
 * turns of the event thread. Rows run from the top in every framebuffer, as AWT wants them, so nothing is flipped.
 *
 * <p><b>Passes.</b> Each layer draws its opaque faces, then its translucent ones by depth peeling, then its lines and
 * markers. Those are rectangles on the screen, whose vertex shader reads the batch's buffers as textures: there is no
 * geometry shader, which some drivers only emulate.
 *
 * <p><b>Occlusion culling.</b> A software driver pays dearly for each triangle, seen or not. There a heavy layer's
 * opaque faces and their edges skip the batches. They are taken from the nearest in a few rounds, each tested on the
 * CPU against the depth that the driver drew for those before, and only what may show is sent.
 */
@NullMarked
package dev.burin.engine.gl;

import org.jspecify.annotations.NullMarked;
