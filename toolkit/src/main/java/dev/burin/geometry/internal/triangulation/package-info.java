/** Polygons with holes to triangles. Not API. */
@NullMarked
package dev.burin.geometry.internal.triangulation;

import org.jspecify.annotations.NullMarked;
