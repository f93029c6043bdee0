package dev.burin.view.internal;

import dev.burin.engine.display.DisplayList;

/**
 * Lays out what follows a view's parts and camera, such as notes. Views share their annotations but not their
 * placements, so this is a function of the view and edits no scene. Each view has its own instances, from
 * {@link java.util.ServiceLoader}, and calls them in turn for every snapshot and selection.
 */
public interface Annotator {
    /** Returns what to draw as the view's annotations. It should be the same list while nothing has changed. */
    DisplayList annotate(ViewNode view, DisplayList model, DisplayList annotations);
}
