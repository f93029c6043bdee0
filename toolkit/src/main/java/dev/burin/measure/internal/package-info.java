/** Geometric tests that measuring and its operator share. Not API. */
@NullMarked
package dev.burin.measure.internal;

import org.jspecify.annotations.NullMarked;
