/**
 * Bounding volume hierarchies. Not API.
 *
 * <p>A hierarchy is built from the top down, by halving the box of the elements' centres along its longest axis. That
 * is several times quicker to build than a surface area heuristic, and most hierarchies here answer few queries.
 *
 * <p>Every query is one of two traversals. {@code Bvh.traverse} goes down one hierarchy, as far as the caller's test
 * of each node lets it. {@code PairTraversal} goes down two, always splitting the larger of a pair of boxes. Each
 * hierarchy stays in its own space, so that a mesh's serves all of its instances.
 */
@NullMarked
package dev.burin.geometry.internal.bvh;

import org.jspecify.annotations.NullMarked;
