/**
 * DXF of AutoCAD 2007, the first version whose text is UTF-8. Not API.
 *
 * <p>Tables come first in the file but depend on what is drawn, so entities wait in a temporary file.
 */
@NullMarked
package dev.burin.printing.device.dxf;

import org.jspecify.annotations.NullMarked;
