/** What a page is set up with: paper, orientation, scale and drawing sheets. All types are immutable. */
@NullMarked
package dev.burin.printing.page;

import org.jspecify.annotations.NullMarked;
