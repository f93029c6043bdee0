/** Puts each layout on one piece of paper or, as a poster, on several that overlap. Not API. */
@NullMarked
package dev.burin.printing.page.internal.pagination;

import org.jspecify.annotations.NullMarked;
