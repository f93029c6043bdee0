/**
 * Not API. PLY, as text or in either byte order: meshes, edges and point clouds. Both encodings give one stream of
 * numbers, which is dealt out to the header's columns; only those that are used keep their values.
 */
@NullMarked
package dev.burin.io.internal.ply;

import org.jspecify.annotations.NullMarked;
