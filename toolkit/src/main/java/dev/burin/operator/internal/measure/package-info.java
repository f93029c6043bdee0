/**
 * A measurement in the making. Not API.
 *
 * <p>The picks so far are immutable. Each pointer position gives a candidate: the picks as a click there would leave
 * them. The preview draws the candidate and a click commits it, so the two cannot disagree.
 */
@NullMarked
package dev.burin.operator.internal.measure;

import org.jspecify.annotations.NullMarked;
