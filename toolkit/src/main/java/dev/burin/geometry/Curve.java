package dev.burin.geometry;

import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.packed.Packed;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A shape that is drawn as a line. Immutable. */
public abstract class Curve extends Shape {
    Curve() {}

    /** Returns the straight pieces that stand for the curve on screen, in selection and on paper. */
    public abstract Polyline polyline();

    @Override
    protected Packed packed() {
        return polyline().packed();
    }

    /** Samples {@code center + cos(t) * u + sin(t) * v} from 0 to {@code sweep} radians. */
    static Polyline conic(Vector3dc center, Vector3dc u, Vector3dc v, double sweep) {
        // Twice as fine as a surface: a thin line shows its corners sooner.
        int pieces = (int) Math.max(2, Math.ceil(Math.abs(sweep) / Math.PI * Tessellation.CIRCLE_SIDES));
        boolean closed = Math.abs(sweep) == 2 * Math.PI;
        var xyz = new DoubleList();
        for (int i = 0; i <= pieces; i++) {
            double angle = closed && i == pieces ? 0 : sweep * i / pieces;
            Vector3d point = new Vector3d(center).fma(Math.cos(angle), u).fma(Math.sin(angle), v);
            xyz.add(point.x, point.y, point.z);
        }
        return new Polyline(List.of(xyz.toArray()));
    }
}
