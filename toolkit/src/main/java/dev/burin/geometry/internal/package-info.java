/**
 * The way from a shape to its packed arrays. Each subpackage holds one job that is done on them. Not API. Arrays that
 * these packages hand out are shared and must never be written.
 */
@NullMarked
package dev.burin.geometry.internal;

import org.jspecify.annotations.NullMarked;
