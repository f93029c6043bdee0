/** The model as a drawing reads it: frozen, assembled, and with its anchors found off the scene's thread. Not API. */
@NullMarked
package dev.burin.printing.drawing.internal.model;

import org.jspecify.annotations.NullMarked;
