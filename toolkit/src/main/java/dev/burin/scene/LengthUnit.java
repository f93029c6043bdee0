package dev.burin.scene;

/** What one unit of a model measures. More may come. */
public enum LengthUnit {
    MICROMETER("µm", 0.001),
    MILLIMETER("mm", 1),
    CENTIMETER("cm", 10),
    METER("m", 1000),
    INCH("in", 25.4),
    FOOT("ft", 304.8);

    private final String symbol;
    private final double millimeters;

    LengthUnit(String symbol, double millimeters) {
        this.symbol = symbol;
        this.millimeters = millimeters;
    }

    public String symbol() {
        return symbol;
    }

    /** Returns the unit's length in millimetres. */
    public double millimeters() {
        return millimeters;
    }
}
