package dev.burin.geometry.internal.mend;

/**
 * Counts what mending did, and what it left.
 *
 * @param cracks the points at which vertices that were apart became one
 * @param openings the rims that remain
 */
public record Repairs(long cracks, long tJunctions, long duplicates, long reversed, long facets, long openings) {
    public static final Repairs NONE = new Repairs(0, 0, 0, 0, 0, 0);

    public Repairs plus(Repairs other) {
        return new Repairs(
                cracks + other.cracks,
                tJunctions + other.tJunctions,
                duplicates + other.duplicates,
                reversed + other.reversed,
                facets + other.facets,
                openings + other.openings);
    }
}
