package dev.burin.printing.device.dxf;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;

/**
 * How a page lies in a DXF file's model space, whose Y is up.
 *
 * @param inches whether the unit is the inch, and not the millimetre
 * @param origin the point of the page that becomes 0, 0
 */
public record ModelSpace(boolean inches, double unitsPerPoint, Point2D origin) {
    AffineTransform fromPage() {
        var transform = AffineTransform.getScaleInstance(unitsPerPoint, -unitsPerPoint);
        transform.translate(-origin.getX(), -origin.getY());
        return transform;
    }

    /** Returns how many decimals keep a length to about a ten-millionth of a point. */
    int decimals() {
        return 7 - (int) Math.floor(Math.log10(unitsPerPoint));
    }
}
