/**
 * Coarser stand-ins for a model, which a canvas draws while the camera moves if the model itself would take too long.
 * Not API.
 */
@NullMarked
package dev.burin.engine.lod;

import org.jspecify.annotations.NullMarked;
