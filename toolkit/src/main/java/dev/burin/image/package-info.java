/** Pixels and their codecs. */
@NullMarked
package dev.burin.image;

import org.jspecify.annotations.NullMarked;
