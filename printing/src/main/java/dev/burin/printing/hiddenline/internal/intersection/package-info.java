/**
 * Finds the curves where bodies pass through each other, which hold for every camera. Not API.
 *
 * <p>A hierarchy over the bodies gives the candidate pairs, and their meshes' hierarchies the pairs of triangles.
 * Bodies that only touch give no curve, and one that lies in another's {@code Hollow} is passed over.
 */
@NullMarked
package dev.burin.printing.hiddenline.internal.intersection;

import org.jspecify.annotations.NullMarked;
