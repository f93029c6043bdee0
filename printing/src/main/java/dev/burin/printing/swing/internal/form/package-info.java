/** The toolbar, and the panel in which a sheet or one of its items is described. Not API. */
@NullMarked
package dev.burin.printing.swing.internal.form;

import org.jspecify.annotations.NullMarked;
