package dev.burin.geometry.internal.recognition;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The surface, if any, that each facet of a patch has been given. Not thread-safe. */
final class Regions {
    private @Nullable Primitive[] surfaces = new Primitive[0];

    void clear(int facetCount) {
        if (surfaces.length < facetCount) {
            surfaces = new Primitive[facetCount + facetCount / 4];
        }
        Arrays.fill(surfaces, 0, facetCount, null);
    }

    @Nullable
    Primitive of(int facet) {
        return surfaces[facet];
    }

    void set(int facet, @Nullable Primitive surface) {
        surfaces[facet] = surface;
    }
}
