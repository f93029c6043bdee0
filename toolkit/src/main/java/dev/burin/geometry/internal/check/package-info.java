/** Checks of the arguments that hosts pass. Not API. */
@NullMarked
package dev.burin.geometry.internal.check;

import org.jspecify.annotations.NullMarked;
