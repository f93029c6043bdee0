/**
 * Pixels, for textures, pictures and screenshots. Images are immutable, and safe on any thread.
 */
@NullMarked
package dev.burin.image;

import org.jspecify.annotations.NullMarked;
