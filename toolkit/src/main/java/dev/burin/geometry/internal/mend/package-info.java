/**
 * Mends the flaws that exporters leave in meshes. Not API.
 *
 * <p>One pass finds the <i>suspects</i>: vertices at which the sides that leave do not match those that arrive, or at
 * which a triangle repeats. A sound body has none. Otherwise the work is on the triangles around them:
 *
 * <ol>
 *   <li>Of triangles on the same three vertices one stays, unless they are the wall between two bodies that touch.
 *   <li>Vertices of the <i>rim</i>, the sides that lack a neighbour, weld if they are within a tolerance, and a side of
 *       the rim is split at the vertices of those that run along it. The tolerance is first that of the gaps seen, so
 *       that tiny real edges survive, and then the widest that counts as a hairline.
 *   <li>Neighbours are wound alike. Where more than two triangles meet, those that have material between them are
 *       neighbours, so that bodies which touch remain separate shells.
 *   <li>A shell that lacks only single facets gets them, and one whose winding was in doubt is turned outwards.
 * </ol>
 *
 * <p>No position changes, and no triangle changes its number. One that stops counting has one vertex three times, and
 * those that are added come last.
 */
@NullMarked
package dev.burin.geometry.internal.mend;

import org.jspecify.annotations.NullMarked;
