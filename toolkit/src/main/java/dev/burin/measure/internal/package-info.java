/**
 * The geometry behind measurements. Not API.
 *
 * <p>Tolerances follow the spread of the points, so they hold in any unit. A circle is fitted by linear least squares
 * in its points' plane (Kåsa's method). An arc within a longer edge is grown from a few points for as long as a circle
 * fits, and counts only if the edge then leaves that circle abruptly, as an ellipse or a spline would not.
 */
@NullMarked
package dev.burin.measure.internal;

import org.jspecify.annotations.NullMarked;
