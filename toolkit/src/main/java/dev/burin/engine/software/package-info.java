/**
 * The renderer that needs no display. Not API.
 *
 * <p>A band is cut into tiles, and each core takes one at a time. A tile walks the hierarchies of the items that reach
 * it from the nearest, skipping what is already covered, and records which triangle is nearest at each sample. Only
 * then is each pixel shaded, once, and are the lines and markers laid over it. Every value at a sample is worked out
 * from its place in the whole raster, never carried over from a neighbour, so tiles and bands leave no trace.
 *
 * <p>Translucent faces are kept as spans, and blended in their exact order at each sample; see {@code Fragments}.
 */
@NullMarked
package dev.burin.engine.software;

import org.jspecify.annotations.NullMarked;
