/**
 * Measuring. A {@link Measurement} is a value in world space, computed from points or from two objects. An
 * {@link Inspection} gives all that can be said of one or two {@link Pick}s: faces, edges, axes, points or bodies.
 * Neither needs an operator. {@link Measurements} draws them in a view as dimensions, which print and are saved.
 *
 * <p>All but what is drawn is immutable, and safe on any thread. What is drawn belongs to its view's thread.
 */
@NullMarked
package dev.burin.measure;

import org.jspecify.annotations.NullMarked;
