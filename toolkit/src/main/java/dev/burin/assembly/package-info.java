/**
 * What the parts of a model are to each other: its parts list, its clashes, and how it comes apart.
 *
 * <p>To find clashes, a hierarchy over the bodies' boxes gives the candidate pairs. Where a pair's triangles cross or
 * come close, points are dropped onto one true surface and measured against the other. Only a point that lies in both
 * bodies proves an overlap, so facets that cross do not; one point of each shell finds a body within another.
 */
@NullMarked
package dev.burin.assembly;

import org.jspecify.annotations.NullMarked;
