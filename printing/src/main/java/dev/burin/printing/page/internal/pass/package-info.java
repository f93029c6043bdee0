/**
 * Sends a layout to a device in two passes: all shading as one raster, and then the vectors. Not API.
 *
 * <p>Hidden lines are solved once, however often a device asks. The raster is rendered as the device reads it.
 */
@NullMarked
package dev.burin.printing.page.internal.pass;

import org.jspecify.annotations.NullMarked;
