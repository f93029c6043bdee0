/**
 * Not API. Turns the polygons, lines and points that a reader found into shapes.
 *
 * <p>Polygons are triangulated by their places in the file's index list, so that corner data can follow. Where a format
 * has no structure, a union-find over shared vertices gives shells. An inside-out shell joins the smallest one around
 * it as a cavity, which rays from its vertices confirm.
 */
@NullMarked
package dev.burin.io.internal.mesh;

import org.jspecify.annotations.NullMarked;
