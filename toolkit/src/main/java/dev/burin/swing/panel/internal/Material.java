package dev.burin.swing.panel.internal;

import dev.burin.swing.panel.internal.ui.Texts;

/** The materials whose densities are on offer. */
public enum Material {
    STEEL(7850),
    STAINLESS_STEEL(8000),
    CAST_IRON(7200),
    ALUMINIUM(2700),
    BRASS(8500),
    COPPER(8940),
    TITANIUM(4430),
    ABS(1050),
    PLA(1240),
    NYLON(1140),
    ACRYLIC(1190);

    /** In kg/m³. */
    public final int density;

    Material(int density) {

        this.density = density;
    }

    public String title() {
        return Texts.get("material." + name());
    }
}
