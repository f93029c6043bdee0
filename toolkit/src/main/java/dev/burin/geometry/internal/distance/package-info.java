/**
 * The least distance between bodies. Not API.
 *
 * <p>Two hierarchies are descended together, first over the bodies' shapes and then over the triangles, segments or
 * points of each pair of shapes. A pair is dropped once a lower bound shows that it cannot beat the nearest so far.
 * The hierarchies stay in their own spaces, so a mesh's index serves every instance, under any affine matrix.
 */
@NullMarked
package dev.burin.geometry.internal.distance;

import org.jspecify.annotations.NullMarked;
