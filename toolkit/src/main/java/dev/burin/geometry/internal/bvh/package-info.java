/**
 * Bounding volume hierarchies. Not API.
 *
 * <p>A hierarchy is built from the top down, by halving the box of the elements' centres along its longest axis. That
 * is several times quicker to build than a surface area heuristic, and most hierarchies here answer few queries.
 */
@NullMarked
package dev.burin.geometry.internal.bvh;

import org.jspecify.annotations.NullMarked;
