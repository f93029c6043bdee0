/** Not API. Files that replace their targets only once they are complete. */
@NullMarked
package dev.burin.io.internal.write;

import org.jspecify.annotations.NullMarked;
