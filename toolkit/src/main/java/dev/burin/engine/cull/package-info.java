/**
 * Finds what of a layer may show, so that the rest need not be drawn: items from the nearest, clusters of their
 * elements against a depth map, and single triangles and edges. Each test errs towards showing. Not API.
 */
@NullMarked
package dev.burin.engine.cull;

import org.jspecify.annotations.NullMarked;
