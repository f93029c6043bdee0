/**
 * Flat regions to triangles: polygons, the caps of cuts, and faces in the plane of their parameters. Not API.
 *
 * <p>One sweep does them all, in O(n log n). A line moves upwards from point to point, and holds the sides that cross
 * it in order. Between two neighbours the winding numbers are constant, and a rule says whether that gap is filled.
 * Each filled gap grows a monotone polygon, which sheds a triangle as soon as it has a convex corner (de Berg and
 * others, <i>Computational Geometry</i>, chapter 3). Every decision is the sign of an exact orientation test
 * (Shewchuk), so points in line and loops that touch need no tolerance.
 *
 * <p>Two sides are neighbours on the line before they cross, so testing new neighbours finds any crossing in time
 * (Shamos and Hoey). The sweep then gives up, snap rounding puts a point at each crossing, and it runs again.
 */
@NullMarked
package dev.burin.geometry.internal.triangulation;

import org.jspecify.annotations.NullMarked;
