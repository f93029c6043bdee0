package dev.burin.io.internal.obj;

import dev.burin.io.internal.material.FileColors;
import dev.burin.io.internal.material.MeshMaterial;
import java.awt.geom.AffineTransform;

/**
 * What one "newmtl" comes to.
 *
 * @param mapping the scale and offset of its texture's coordinates
 */
record MtlMaterial(int color, MeshMaterial shared, AffineTransform mapping) {
    static final MtlMaterial DEFAULT = new MtlMaterial(FileColors.NONE, MeshMaterial.PLAIN, new AffineTransform());

    /** The greatest "Ns", which is a gloss of 1. */
    static final double FULL_SHININESS = 1000;
}
