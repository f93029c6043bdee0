package dev.burin.io.internal.threemf;

import dev.burin.io.internal.material.FileColors;
import dev.burin.scene.Texture;

/** One entry of a property group: a colour, or a point on a texture. */
record Property(int color, Texture texture, double u, double v) {
    static final Property NONE = ofColor(FileColors.NONE);

    static Property ofColor(int color) {
        return new Property(color, Texture.NONE, 0, 0);
    }
}
