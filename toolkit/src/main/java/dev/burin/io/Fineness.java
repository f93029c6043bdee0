package dev.burin.io;

import dev.burin.geometry.internal.check.Require;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How closely the triangles of a STEP file's faces follow its surfaces. Immutable, and compared by value. */
public final class Fineness {
    /** About a third of the triangles of {@link #PAGE}, for a very large assembly. */
    public static final Fineness COARSE = of(1.2e-3, 22.5);
    /** The default: a body that fills an A4 page is within 0.1 mm of its true outline. */
    public static final Fineness PAGE = of(3e-4, 11.25);
    /** For a poster, or for a mesh that will be made. */
    public static final Fineness FINE = of(5e-5, 5);

    private final double chordError;
    private final double angle;

    private Fineness(double chordError, double angle) {
        this.chordError = Require.inRange(chordError, 1e-6, 0.1, "chordError");
        this.angle = Require.inRange(angle, 1, 45, "angle");
    }

    /**
     * Returns a fineness that meets two bounds.
     *
     * @param chordError how far a triangle may stray, as a fraction of its body's diagonal: from 1e-6 to 0.1
     * @param angle how far an edge may turn from one piece to the next, from 1 to 45 degrees
     */
    public static Fineness of(double chordError, double angle) {
        return new Fineness(chordError, angle);
    }

    public double chordError() {
        return chordError;
    }

    public double angle() {
        return angle;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fineness that && chordError == that.chordError && angle == that.angle;
    }

    @Override
    public int hashCode() {
        return Objects.hash(chordError, angle);
    }

    @Override
    public String toString() {
        return "Fineness[" + chordError + " of the diagonal, " + angle + " degrees]";
    }
}
