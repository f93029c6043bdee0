package dev.burin.text;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A font family with a weight and a slant. Immutable. Characters that the family lacks come from the system's fonts.
 */
public final class Typeface {
    /** The sans-serif family inside the toolkit, which looks the same on every computer. */
    public static final Typeface DEFAULT = new Typeface("", false, false);

    private final String family;
    private final boolean bold;
    private final boolean italic;

    private Typeface(String family, boolean bold, boolean italic) {
        this.family = family;
        this.bold = bold;
        this.italic = italic;
    }

    /** Names an installed family. Where it is not installed, the bundled one stands in. */
    public static Typeface of(String family) {
        return new Typeface(Objects.requireNonNull(family, "family"), false, false);
    }

    /** Returns the family's name, which is empty for the bundled one. */
    public String family() {
        return family;
    }

    public boolean isBold() {
        return bold;
    }

    public boolean isItalic() {
        return italic;
    }

    public Typeface withBold(boolean newBold) {
        return new Typeface(family, newBold, italic);
    }

    public Typeface withItalic(boolean newItalic) {
        return new Typeface(family, bold, newItalic);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Typeface that
                && family.equals(that.family)
                && bold == that.bold
                && italic == that.italic;
    }

    @Override
    public int hashCode() {
        return Objects.hash(family, bold, italic);
    }

    @Override
    public String toString() {
        return (family.isEmpty() ? "default" : family) + (bold ? " bold" : "") + (italic ? " italic" : "");
    }
}
