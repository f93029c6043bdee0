/** Not API. Draws a view's markup. */
@NullMarked
package dev.burin.annotation.internal.markup;

import org.jspecify.annotations.NullMarked;
