package dev.burin.printing.page.internal.layout;

import dev.burin.printing.page.Scale;

/** The scales of ISO 5455: 1, 2 and 5 times a power of ten. */
public final class StandardScales {
    private StandardScales() {}

    /** Returns the largest that does not exceed a ratio. */
    public static Scale atMost(double ratio) {
        double limit = Math.max(1e-11, Math.min(1e11, ratio)) * (1 + 1e-9);
        double decade = Math.pow(10, Math.floor(Math.log10(limit)));
        double found = decade * (limit >= 5 * decade ? 5 : limit >= 2 * decade ? 2 : 1);
        return found >= 1 ? Scale.of(Math.rint(found), 1) : Scale.of(1, Math.rint(1 / found));
    }

    public static Scale below(Scale scale) {
        return atMost(0.9 * scale.ratio().orElseThrow());
    }
}
