/** The drawing that is being edited, with its history and its layout, which is made in the background. Not API. */
@NullMarked
package dev.burin.printing.swing.internal.session;

import org.jspecify.annotations.NullMarked;
