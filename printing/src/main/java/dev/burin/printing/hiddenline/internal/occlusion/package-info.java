/**
 * Finds the intervals of an edge that triangles hide. Not API.
 *
 * <p>Triangles are binned, nearest first, into those cells of a uniform grid that edges cross. An edge walks its cells
 * and is clipped by each triangle's sides and plane, until nothing is left of it or the rest lie behind it. A crowded
 * cell has a finer grid or, if it holds slivers, a tree of partitions along their own sides.
 */
@NullMarked
package dev.burin.printing.hiddenline.internal.occlusion;

import org.jspecify.annotations.NullMarked;
