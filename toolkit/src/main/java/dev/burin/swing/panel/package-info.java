/** Ready panels and actions for a canvas, tied together by a {@link Viewer}. All belong to the event thread. */
@NullMarked
package dev.burin.swing.panel;

import org.jspecify.annotations.NullMarked;
