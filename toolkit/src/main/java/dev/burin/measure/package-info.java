/**
 * Measuring. A {@link Measurement} is a value in world space, computed from points or from two objects, and needs no
 * operator. {@link Measurements} draws them in a view as dimensions, which print and are saved.
 *
 * <p>Measurements and formats are immutable, and safe on any thread. What is drawn belongs to its view's thread.
 */
@NullMarked
package dev.burin.measure;

import org.jspecify.annotations.NullMarked;
