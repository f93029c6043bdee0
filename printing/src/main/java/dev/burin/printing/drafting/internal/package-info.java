/**
 * Chooses views. Not API.
 *
 * <p>The sizes of a part are listed first, and each can say which views show it. Choosing views is then a problem of
 * covering: the front is the view that shows most, and others are added one at a time, always that which shows the most
 * of what is left, sections last. A view that the later ones have made needless is taken out again. Each size then goes
 * to the view that shows it best.
 */
@NullMarked
package dev.burin.printing.drafting.internal;

import org.jspecify.annotations.NullMarked;
