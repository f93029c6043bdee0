/** Puts exact curves in the place of the facets' sides. Not API. */
@NullMarked
package dev.burin.printing.hiddenline.internal.exact;

import org.jspecify.annotations.NullMarked;
