/**
 * The standard operators: for the camera, for selecting and highlighting, and for finding one's bearings. Each belongs
 * to the thread of the view that it is pushed on.
 */
@NullMarked
package dev.burin.operator;

import org.jspecify.annotations.NullMarked;
