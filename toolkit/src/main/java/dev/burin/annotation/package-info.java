/**
 * Writing on a model. An {@link Anchor} ties a {@link Note}, a {@link Balloon} or a measurement to a part, and
 * {@link Annotations} finds them in a view. {@link Markup} is the redlining that belongs to one view. All of it is
 * saved with the document, and prints as vectors and text.
 *
 * <p>Anchors, styles and marks are immutable. The rest belongs to its view's thread.
 */
@NullMarked
package dev.burin.annotation;

import org.jspecify.annotations.NullMarked;
