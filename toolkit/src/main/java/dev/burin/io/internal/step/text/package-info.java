/**
 * STEP's text, ISO 10303-21. Not API.
 *
 * <p>One pass squeezes out the spaces, line breaks and comments, in place, and notes each entity's number, type and
 * offset in flat arrays. A large file is mostly points and directions, so an entity is parsed only when it is asked
 * for, and nothing is kept of it.
 *
 * <p>Damage to the file as a whole is a {@link dev.burin.io.internal.step.text.StepException}. An attribute of the
 * wrong kind is an {@link java.lang.IllegalArgumentException}, as a value that geometry refuses is, and may cost only
 * the face that needs it.
 */
@NullMarked
package dev.burin.io.internal.step.text;

import org.jspecify.annotations.NullMarked;
