/**
 * Finds the segments along which the triangles of two meshes pass through each other. Not API.
 *
 * <p>The meshes' hierarchies give the pairs of triangles. Each triangle cuts a chord from the other's plane, and the
 * segment is what the two chords share. A corner within the rounding error of a plane lies on it, so touching is not
 * crossing.
 */
@NullMarked
package dev.burin.geometry.internal.intersection;

import org.jspecify.annotations.NullMarked;
