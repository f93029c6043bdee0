/**
 * Immutable shapes, which any thread may use and any number of segments may share. {@link dev.burin.geometry.Shapes}
 * makes them, and {@link dev.burin.geometry.Mesh#builder()} makes meshes. Points are copied on the way in and out. A
 * value that is not finite, or an index out of range, is refused with an {@link IllegalArgumentException} that names
 * the argument. Asking a finished shape for an element that it lacks throws {@link IndexOutOfBoundsException}.
 */
@NullMarked
package dev.burin.geometry;

import org.jspecify.annotations.NullMarked;
