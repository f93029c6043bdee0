/** Not API. 3MF, with its materials and production extensions. */
@NullMarked
package dev.burin.io.internal.threemf;

import org.jspecify.annotations.NullMarked;
