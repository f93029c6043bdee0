/**
 * The immutable arrays behind meshes, lines and points. Not API.
 *
 * <p>A mesh is packed in steps: weld its points, pair its sides, find each triangle's normal, class each side as drawn,
 * smooth or curved, and average the normals around each vertex across the smooth sides. Faces and edges that were not
 * supplied follow from the same classes. The hierarchy is built when it is first wanted.
 */
@NullMarked
package dev.burin.geometry.internal.packed;

import org.jspecify.annotations.NullMarked;
