/**
 * Exact surfaces and curves, in doubles: what a mesh's faces and edges stand for. They are defined as ISO 10303-42
 * defines them, are immutable, and are equal only to themselves. Angles that are parameters are in radians.
 *
 * <p>The elementary surfaces, lines and circles find the parameters of a point in closed form. The others start from
 * the nearest of some samples and go on by the Gauss-Newton method, which converges quadratically for a point on them.
 */
@NullMarked
package dev.burin.geometry.exact;

import org.jspecify.annotations.NullMarked;
