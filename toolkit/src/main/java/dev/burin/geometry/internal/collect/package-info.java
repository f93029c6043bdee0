/** Collections of primitives, which spare a boxed object for each of millions of values. Not API. */
@NullMarked
package dev.burin.geometry.internal.collect;

import org.jspecify.annotations.NullMarked;
