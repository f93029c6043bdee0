/**
 * Turns visible segments into polylines. Not API.
 *
 * <p>A spatial hash finds the segments that run along one another, and the more important is kept. Ends that meet are
 * then joined, straightest first, and points that add nothing to a straight run are dropped.
 */
@NullMarked
package dev.burin.printing.hiddenline.internal.chain;

import org.jspecify.annotations.NullMarked;
