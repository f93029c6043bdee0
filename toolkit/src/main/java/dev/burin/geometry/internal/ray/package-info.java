/**
 * Rays against meshes. Not API.
 *
 * <p>Boxes are met by the slab test, nearer ones first. A triangle is met by the signs of the volumes that the ray
 * spans with its three sides. Two neighbours compute the same volume for the side they share, so no ray slips between
 * them.
 */
@NullMarked
package dev.burin.geometry.internal.ray;

import org.jspecify.annotations.NullMarked;
