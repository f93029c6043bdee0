/**
 * The packed arrays behind shapes, and the algorithms that build and search them. Not API. Arrays that these classes
 * hand out are shared and must never be written.
 */
@NullMarked
package dev.burin.geometry.internal;

import org.jspecify.annotations.NullMarked;
