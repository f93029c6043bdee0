/**
 * Exact hidden-line removal: from a snapshot to the polylines that show, each with the instance that it belongs to.
 * Hardcopy uses it by itself; use {@link dev.burin.printing.hiddenline.HiddenLines} to feed a plotter, a cutter or a
 * format of your own.
 *
 * <p>It reads only the snapshot, so it runs on any thread while the scene changes.
 */
@NullMarked
package dev.burin.printing.hiddenline;

import org.jspecify.annotations.NullMarked;
