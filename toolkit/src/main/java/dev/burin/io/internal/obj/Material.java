package dev.burin.io.internal.obj;

import dev.burin.io.internal.mesh.Finish;
import dev.burin.io.internal.mesh.Triangles;
import java.awt.geom.AffineTransform;

/**
 * What one "newmtl" comes to.
 *
 * @param mapping the scale and offset of its texture's coordinates
 */
record Material(int color, Finish finish, AffineTransform mapping) {
    static final Material DEFAULT = new Material(Triangles.NO_COLOR, Finish.PLAIN, new AffineTransform());

    /** The greatest "Ns", which is a gloss of 1. */
    static final double FULL_SHININESS = 1000;
}
