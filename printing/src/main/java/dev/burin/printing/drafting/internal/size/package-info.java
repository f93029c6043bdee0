/**
 * What must be stated of a part, before any view is chosen. Not API.
 *
 * <p>Each kind of feature takes the faces that it explains, in turn: holes, hexagons, round faces, the flat faces that
 * are square to an axis, and last chamfers and slopes. Each gives {@code Size}s, which can say of any view whether it
 * shows them and how well. The faces that nothing takes are those that the drawing leaves undimensioned.
 *
 * <p>Places are stated from one datum on each axis. They gather in {@code ViewSizes}, which states each once, and only
 * then knows whether they are few enough for baselines or call for ordinates or a table.
 */
@NullMarked
package dev.burin.printing.drafting.internal.size;

import org.jspecify.annotations.NullMarked;
