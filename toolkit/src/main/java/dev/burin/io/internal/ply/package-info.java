/** Not API. PLY, as text or in either byte order: meshes, edges and point clouds. */
@NullMarked
package dev.burin.io.internal.ply;

import org.jspecify.annotations.NullMarked;
