package dev.burin.printing.swing.internal.pick;

import org.joml.Vector2dc;

/**
 * Where the mouse is, in points on the page.
 *
 * @param reach how near something must be to count as under it
 */
public record Pointer(Vector2dc at, double reach) {}
