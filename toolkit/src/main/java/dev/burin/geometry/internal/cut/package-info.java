/**
 * Cuts packed geometry by planes. Not API.
 *
 * <p>What is kept of a mesh comes from clipping each triangle. Its cap is made apart from that, in the plane's own
 * coordinates: the whole mesh is sliced into loops, and the region that they wind around is triangulated, less
 * whatever other planes or other parts take from it. The loops may nest, touch and cross.
 *
 * <p>A vertex within rounding of a plane counts as on it. A slice is the limit of those just behind the plane, so it
 * is well defined when the plane passes through vertices, along sides or in faces.
 */
@NullMarked
package dev.burin.geometry.internal.cut;

import org.jspecify.annotations.NullMarked;
