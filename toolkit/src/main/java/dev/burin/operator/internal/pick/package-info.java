/**
 * Finds what the pointer means, beyond a selector's answer. Not API.
 *
 * <p>Snapping gathers the vertices, midpoints and centres within reach, and takes the nearest that nothing hides;
 * failing that, the nearest point of an edge. An edge is found where it is drawn, and then exchanged for the recognised
 * one there. A heavy mesh is recognised, and an area of a heavy model is searched, in the background.
 */
@NullMarked
package dev.burin.operator.internal.pick;

import org.jspecify.annotations.NullMarked;
