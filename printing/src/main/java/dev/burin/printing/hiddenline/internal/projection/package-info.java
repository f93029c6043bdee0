/**
 * Puts instances on the page, as points, occluders and candidate edges. Not API.
 *
 * <p>Each vertex is projected once. The candidates are the drawn edges, and the silhouettes, where neighbours face
 * opposite ways. A closed solid gives only its front. Each point carries its rounding error, the only depth tolerance.
 */
@NullMarked
package dev.burin.printing.hiddenline.internal.projection;

import org.jspecify.annotations.NullMarked;
