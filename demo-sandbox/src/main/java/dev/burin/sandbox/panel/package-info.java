/** The sidebar: the model tree, and the panels for properties, measurements and sections. */
@NullMarked
package dev.burin.sandbox.panel;

import org.jspecify.annotations.NullMarked;
