/**
 * Not API. Draws anchored annotations.
 *
 * <p>Several views share one annotations root, each with its own camera and explosion, and a page has a shape of its
 * own. So an annotation's segment holds only a record, which a {@link FigureReader} turns into an immutable
 * {@link Figure}. On the view's thread, {@link FigureAnnotator} finds where the view shows each figure's anchors. On
 * any thread, {@link ViewLabels} then gives the labels their places in one viewport, and has the figures drawn to
 * suit. Moving a part or the camera edits nothing.
 */
@NullMarked
package dev.burin.annotation.internal;

import org.jspecify.annotations.NullMarked;
