/**
 * Plans an explosion from the shapes alone. Not API.
 *
 * <p>{@code Units} reads the model's tree as parts and subassemblies. Each distinct part is studied once, for its
 * {@code Form}: its {@code Axes}, a fastener's {@code Head}, and points sampled from its surface. Then for each {@code
 * Level}, which is the members of one assembly:
 *
 * <ol>
 *   <li>{@code Blocking} casts rays from the samples along a few directions, and so learns which member stands in the
 *       way of which, and which sits on which. A subassembly that is locked to a neighbour, as a bolt with its nut is
 *       to a plate, is replaced by its own members.
 *   <li>{@code Sequence} takes the members off one at a time, the smallest free one first, as a fitter would. Where
 *       nothing is free it forces what is held least.
 *   <li>{@code Spacing} puts them back in the opposite order. Each rides with the member that it sat on, and goes on
 *       in its own direction until it is beyond all that is already there. So no two boxes overlap in the end.
 * </ol>
 *
 * <p>Inner levels are spaced first, since the outer must make room for them. A level casts a bounded number of rays for
 * each part and searches hierarchies of boxes, so that its time grows as n log n.
 */
@NullMarked
package dev.burin.assembly.internal.explode;

import org.jspecify.annotations.NullMarked;
