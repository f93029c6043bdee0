/**
 * Finds the curves where bodies pass through each other, which hold for every camera. Not API.
 *
 * <p>A hierarchy over the bodies gives the candidate pairs, and their meshes' hierarchies the pairs of triangles.
 * Each triangle cuts a chord from the other's plane, and the curve is what the two chords share. A corner within the
 * rounding error of a plane lies on it, so bodies that only touch give no curve.
 */
@NullMarked
package dev.burin.printing.hiddenline.internal.intersection;

import org.jspecify.annotations.NullMarked;
