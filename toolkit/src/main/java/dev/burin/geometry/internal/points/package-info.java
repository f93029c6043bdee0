/** Tests on a few points in space. Not API. Tolerances follow the spread of the points, so they hold in any unit. */
@NullMarked
package dev.burin.geometry.internal.points;

import org.jspecify.annotations.NullMarked;
