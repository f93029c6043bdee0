/** The viewer application, built on the public API alone. Not API. */
@NullMarked
package dev.burin.sandbox;

import org.jspecify.annotations.NullMarked;
