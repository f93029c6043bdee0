/**
 * Relates a mesh's triangles to the exact surfaces and curves that they stand for. Not API.
 *
 * <p>To integrate over a face, each triangle is replaced by a cubic patch whose nodes lie on the face's surface, and
 * on an edge's curve where it has a side there. Neighbours share the nodes along their common side, so a closed body
 * stays closed, and seams, poles and trimming need no care. The nodes are at the Gauss-Lobatto points and so serve for
 * quadrature too; the error falls with the sixth power of the facets' angle. Volume and its moments follow by the
 * divergence theorem.
 */
@NullMarked
package dev.burin.feature.internal;

import org.jspecify.annotations.NullMarked;
