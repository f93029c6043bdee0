package dev.burin.printing.hiddenline.internal.exact;

import dev.burin.printing.device.EllipticArc;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.joml.Vector2d;

/** The ellipses of one picture, each once. Not thread-safe. */
final class Ellipses {
    // Under a sum of their measures, in which a regular pattern makes no ties.
    private final NavigableMap<Double, Locus.Ellipse> known = new TreeMap<>();

    /** Returns the first ellipse that was asked for in the same place. */
    Locus.Ellipse sameAs(Locus.Ellipse wanted) {
        EllipticArc arc = wanted.arc;
        double slack = Math.min(Locus.NEAR / 2, wanted.major / 500);
        double key = arc.x() + arc.y() / Math.E + wanted.major / Math.PI;
        for (Locus.Ellipse other :
                known.subMap(key - 2 * slack, key + 2 * slack).values()) {
            if (coincide(wanted, other, slack)) {
                return other;
            }
        }
        while (known.putIfAbsent(key, wanted) != null) {
            key = Math.nextUp(key);
        }
        return wanted;
    }

    private static boolean coincide(Locus.Ellipse one, Locus.Ellipse other, double slack) {
        EllipticArc a = one.arc;
        EllipticArc b = other.arc;
        double sine = (a.ux() * b.uy() - a.uy() * b.ux()) / (one.major * other.major);
        return Vector2d.distance(a.x(), a.y(), b.x(), b.y()) <= slack
                && Math.abs(one.major - other.major) <= slack
                && Math.abs(one.minor - other.minor) <= slack
                && Math.abs(sine) * (one.major - one.minor) <= slack;
    }
}
