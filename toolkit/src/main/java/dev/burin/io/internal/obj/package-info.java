/**
 * Not API. Wavefront OBJ with its MTL material libraries.
 *
 * <p>Chunks are parsed apart, and then joined in order, which settles negative indices and the group, material and
 * smoothing group of each face. A group makes one mesh for all the materials that differ in colour alone.
 */
@NullMarked
package dev.burin.io.internal.obj;

import org.jspecify.annotations.NullMarked;
