/** What the panels work on: the parts, the selection, the tools and their edits. Not API. */
@NullMarked
package dev.burin.swing.panel.internal;

import org.jspecify.annotations.NullMarked;
