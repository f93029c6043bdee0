/**
 * Finds the surfaces and curves that a CAD system's mesh was made from. Not API.
 *
 * <p>Such a mesh has its vertices on the true surface, to within their rounding, but not its triangles' middles. So
 * surfaces are fitted to vertices alone, and accepted only at that level.
 *
 * <ol>
 *   <li>Creases part the mesh into <em>patches</em>, which are searched independently and in parallel.
 *   <li>Coplanar triangles of a patch are joined into <em>facets</em>. Most patches are one facet, and so a plane.
 *   <li>A circle is nearly always divided evenly, so a run of equal sides that turn equally, a <em>ring</em>, gives an
 *       axis. The vertices beside it give a profile about that axis: a line for a cylinder or a cone, an arc for a
 *       sphere or a torus. Where there is no ring, the facets' normals give a first guess. Either <em>seed</em> is
 *       refined by least squares and grown facet by facet, and kept only if chance cannot explain it.
 *   <li>Two kinds of vertex may miss their surface: those that an exporter put on a chord, and those on an edge that
 *       the CAD system only approximated. The first are told by their neighbours. For the second, seeds that came near
 *       are tried again at a looser tolerance, and must then show more.
 *   <li>The facets that remain are planes, or samples of a free-form surface. A long run of facets of like size is
 *       free-form, and so is such a run of cones, and a curved region that the mesh only drifts away from. So
 *       is a flat piece that bends within, or that is sampled all over as the free-form facets beside it are.
 *   <li>Sides between faces become edges, normals are taken from the surfaces, and curves are derived from the
 *       surfaces on either side, so that the two agree.
 * </ol>
 *
 * <p>Seeds are tried ever more sparsely while they fail, which keeps the time linear and gives up a scan quickly.
 */
@NullMarked
package dev.burin.geometry.internal.recognition;

import org.jspecify.annotations.NullMarked;
