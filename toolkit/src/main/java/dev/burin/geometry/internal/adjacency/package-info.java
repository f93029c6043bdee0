/**
 * Welding, and which triangles are neighbours. Not API.
 *
 * <p>Points weld only if they are equal, through a hash table. Sides are then counting-sorted by their lower vertex,
 * which brings those along one edge together in linear time. Shells are the connected sets of that adjacency, and the
 * sign of a closed shell's volume tells which way it faces.
 */
@NullMarked
package dev.burin.geometry.internal.adjacency;

import org.jspecify.annotations.NullMarked;
