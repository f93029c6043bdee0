/**
 * Turns drags and wheels into camera moves. Not API.
 *
 * <p>A move picks the world point under the pointer as it begins, and then keeps that point still (orbit, zoom) or
 * under the pointer (pan), so it feels the same at any depth and in either projection.
 */
@NullMarked
package dev.burin.operator.internal.gesture;

import org.jspecify.annotations.NullMarked;
