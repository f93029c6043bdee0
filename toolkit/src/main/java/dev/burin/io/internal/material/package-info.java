/**
 * Not API. What readers make of a file's materials: colours, textures, and the rest as attributes.
 */
@NullMarked
package dev.burin.io.internal.material;

import org.jspecify.annotations.NullMarked;
