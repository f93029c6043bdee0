/**
 * The geometry behind a pick. Not API.
 *
 * <p>A mesh's {@link Topology} gives its faces as {@link Patch}es and its edges as {@link Wire}s, in the mesh's own
 * space. An {@link Element} is one of these under an instance's matrix. The matrix need not keep angles, so nothing is
 * transformed ahead: lengths are integrated in world space, and a circle or cylinder has a {@link Datum} with a radius
 * only if it is still round there.
 *
 * <p>The least distance is found between the triangles first, and then carried on to the exact geometry by
 * projecting on each element in turn.
 */
@NullMarked
package dev.burin.measure.internal;

import org.jspecify.annotations.NullMarked;
