package dev.burin.scene;

import dev.burin.image.RasterImage;
import java.awt.Color;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An image for surfaces, or the name of one. It takes the place of the face colour. Immutable. */
public final class Texture {
    /** No texture, even where one would be inherited. */
    public static final Texture NONE = new Texture(null, null, true, Color.WHITE);

    private final @Nullable RasterImage image;
    private final @Nullable String name;
    private final boolean repeating;
    private final Color tint;

    private Texture(@Nullable RasterImage image, @Nullable String name, boolean repeating, Color tint) {
        this.image = image;
        this.name = name;
        this.repeating = repeating;
        this.tint = tint;
    }

    /** Returns a repeating texture of an image. */
    public static Texture of(RasterImage image) {
        return NONE.withImage(Objects.requireNonNull(image, "image"));
    }

    /** Refers to a portfolio's texture of this name or, failing that, to its image, shown with these settings. */
    public static Texture named(String name) {
        return new Texture(null, Objects.requireNonNull(name, "name"), true, Color.WHITE);
    }

    public Optional<RasterImage> image() {
        return Optional.ofNullable(image);
    }

    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    /** Tells whether the image repeats beyond the coordinates 0 and 1, rather than stretching its border. */
    public boolean isRepeating() {
        return repeating;
    }

    /** Returns the colour that multiplies the image. */
    public Color tint() {
        return tint;
    }

    public Texture withRepeating(boolean newRepeating) {
        return new Texture(image, name, newRepeating, tint);
    }

    public Texture withTint(Color newTint) {
        return new Texture(image, name, repeating, Objects.requireNonNull(newTint, "tint"));
    }

    Texture withImage(RasterImage newImage) {
        return new Texture(newImage, null, repeating, tint);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Texture that
                && Objects.equals(image, that.image)
                && Objects.equals(name, that.name)
                && repeating == that.repeating
                && tint.equals(that.tint);
    }

    @Override
    public int hashCode() {
        return Objects.hash(image, name, repeating, tint);
    }

    @Override
    public String toString() {
        return "Texture[" + (image != null ? image : name != null ? name : "none") + "]";
    }
}
