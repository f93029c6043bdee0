/**
 * A part as a draughtsman first looks at it: its faces with their neighbours, the three axes that most of them are
 * square to, its exact extent along those, and whether it is turned. What a view shows is found by casting rays, so
 * that many views can be tried before the hidden lines of any are solved. All is in world space. Not API.
 */
@NullMarked
package dev.burin.printing.drafting.internal.part;

import org.jspecify.annotations.NullMarked;
