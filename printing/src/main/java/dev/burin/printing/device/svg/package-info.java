/** SVG, with the shading as embedded PNG. Not API. */
@NullMarked
package dev.burin.printing.device.svg;

import org.jspecify.annotations.NullMarked;
