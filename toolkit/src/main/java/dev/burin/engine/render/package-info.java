/**
 * What every renderer shares. Not API.
 *
 * <p>A {@code Frame} holds views. Each is drawn as a stack of {@code Layer}s, and depth is tested only within a layer.
 * {@code Projector} takes a layer to pixels and reversed depth. {@code Lighting} and {@code Strokes} hold the rules for
 * faces and lines, and Java2D paints {@code Label}s over the result. A renderer draws off the screen a band at a time,
 * as a {@code BandRenderer}, and for a canvas as a {@code Screen}.
 */
@NullMarked
package dev.burin.engine.render;

import org.jspecify.annotations.NullMarked;
