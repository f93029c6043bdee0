package dev.burin.sandbox.workspace;

/** The materials whose densities are on offer. */
public enum Material {
    STEEL("Steel", 7850),
    STAINLESS_STEEL("Stainless Steel", 8000),
    CAST_IRON("Cast Iron", 7200),
    ALUMINIUM("Aluminium", 2700),
    BRASS("Brass", 8500),
    COPPER("Copper", 8940),
    TITANIUM("Titanium", 4430),
    ABS("ABS", 1050),
    PLA("PLA", 1240),
    NYLON("Nylon", 1140),
    ACRYLIC("Acrylic", 1190);

    public final String title;
    /** In kg/m³. */
    public final int density;

    Material(String title, int density) {
        this.title = title;
        this.density = density;
    }
}
