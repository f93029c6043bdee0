/**
 * From a snapshot to pages. Not API.
 *
 * <p>A request is given a {@code layout}, as a picture or by a drawing. Each {@code pass} sends that to a
 * device, and {@code pagination} says which part of it goes on which piece of paper. This package holds what they
 * share. Views are measured in logical pixels, and all else in points.
 */
@NullMarked
package dev.burin.printing.page.internal;

import org.jspecify.annotations.NullMarked;
