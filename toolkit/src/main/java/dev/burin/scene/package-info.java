/**
 * The scene graph: segments, includes, geometry, attributes, styles and key paths; and cameras.
 *
 * <p>Segments joined by ownership, includes or styles belong to one thread at a time. Once a canvas shows them that is
 * the event thread, and a change from another thread throws {@link IllegalStateException}. A call that is refused
 * leaves the scene as it was.
 */
@NullMarked
package dev.burin.scene;

import org.jspecify.annotations.NullMarked;
