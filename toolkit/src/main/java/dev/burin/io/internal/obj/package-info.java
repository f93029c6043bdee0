/** Not API. Wavefront OBJ with its MTL material libraries. */
@NullMarked
package dev.burin.io.internal.obj;

import org.jspecify.annotations.NullMarked;
