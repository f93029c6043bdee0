/**
 * The standard operators: for the camera, for finding one's bearings, and for selecting, highlighting, measuring and
 * cutting sections. Each belongs to the thread of the view that it is pushed on, and calls its listeners there.
 */
@NullMarked
package dev.burin.operator;

import org.jspecify.annotations.NullMarked;
