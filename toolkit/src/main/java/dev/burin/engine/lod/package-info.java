/**
 * Levels of detail, which a canvas draws while the camera moves if the model itself would take too long. Not API.
 *
 * <p>{@code LodBuilder} simplifies a whole display list on ever coarser grids. Large parts go by vertex clustering
 * (Rossignac and Borrel): the vertices in a cell become one. A grid would shred parts only a few cells thick, so those
 * become proxies, prisms that cover them. Curves and point clouds are thinned. {@code LodController} learns from the
 * time of each frame how many triangles fit the budget, and chooses the finest level that has no more in sight.
 */
@NullMarked
package dev.burin.engine.lod;

import org.jspecify.annotations.NullMarked;
