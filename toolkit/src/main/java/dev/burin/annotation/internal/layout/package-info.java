/**
 * Not API. Finds places for labels, in two dimensions.
 *
 * <p>{@link LabelSpace} places one label at a time, on the screen and on paper alike: from where it wants to be, it
 * steps to each side of whatever is in the way, cheapest first, until it is clear.
 *
 * <p>{@link BalloonRing} places balloons all at once. They stand on a convex ring around the model, each as near to its
 * spot as even spacing allows. Two balloons whose leaders cross then change places. That always shortens the leaders,
 * so it comes to an end, with none crossing.
 */
@NullMarked
package dev.burin.annotation.internal.layout;

import org.jspecify.annotations.NullMarked;
