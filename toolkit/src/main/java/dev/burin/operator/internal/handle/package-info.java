/**
 * The handles that move and turn parts. Not API.
 *
 * <p>{@code MovableParts} gives a world frame, and a {@code Gizmo} projects the handles on it to outlines in pixels.
 * The same outlines are drawn, in the screen overlay, and tested against the pointer. A {@code Manipulation} turns a
 * drag or typed text into a motion, which a {@code Mover} gives to the model or to the view's explosion.
 */
@NullMarked
package dev.burin.operator.internal.handle;

import org.jspecify.annotations.NullMarked;
