/**
 * Finds what the pointer means, beyond a selector's answer. Not API.
 *
 * <p>Snapping gathers the vertices, midpoints and centres within reach, and takes the nearest that nothing hides. A
 * circle is the circular run of the nearest visible edge. An area of a heavy model is searched in the background.
 */
@NullMarked
package dev.burin.operator.internal.pick;

import org.jspecify.annotations.NullMarked;
