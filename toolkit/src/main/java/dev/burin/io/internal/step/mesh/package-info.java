/**
 * Meshes a boundary representation, so that a solid is watertight with no welding. Not API.
 *
 * <ol>
 *   <li>{@code BodyMesher} divides each edge once. Both of its faces use those points, and add none.
 *   <li>{@code LoopTracer} takes a face's loops into the surface's parameters, its {@code Chart}, unwrapping those
 *       that are periodic. A pole becomes a whole side of the polygon, all of whose points are one vertex.
 *   <li>{@code ChartCutter} opens a face that goes all the way round and has no seam, along a cut between vertices
 *       that its loops already have.
 *   <li>The parameters are rescaled so that a unit square is as large as a facet may be. The polygon is triangulated
 *       there, and its sides are flipped until it is Delaunay, which in that scale suits the curvature.
 *   <li>{@code FaceRefiner} adds the grid's points, and then splits each side that still strays from the surface.
 *   <li>A face whose chords cross, or whose edge is too coarse for its surface, asks for finer edges, and it and its
 *       neighbours are meshed again. Loops that still cross, as they do within a file's own tolerance, go to {@code
 *       Untangler}.
 *   <li>{@code BodyAssembler} winds the faces alike, since the five sense flags on the way to an edge are not always
 *       right, and tells sharp edges from tangent ones by their faces' normals.
 *   <li>A solid so thin that the chord error shows in its volume is meshed once more, finer. Where a solid touches
 *       itself, {@code Junctions} leaves two triangles on each side.
 * </ol>
 *
 * <p>A face depends on nothing but its edges' points, so the result is the same on any number of cores.
 */
@NullMarked
package dev.burin.io.internal.step.mesh;

import org.jspecify.annotations.NullMarked;
