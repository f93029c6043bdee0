/** Font loading and text layout. Not API. */
@NullMarked
package dev.burin.text.internal;

import org.jspecify.annotations.NullMarked;
