/** Not API. Turns the triangles that a reader found into parts, and a scene into triangles for a writer. */
@NullMarked
package dev.burin.io.internal.mesh;

import org.jspecify.annotations.NullMarked;
