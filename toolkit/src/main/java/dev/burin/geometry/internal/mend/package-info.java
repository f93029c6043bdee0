/** Mends the flaws that exporters leave in meshes. Not API. */
@NullMarked
package dev.burin.geometry.internal.mend;

import org.jspecify.annotations.NullMarked;
