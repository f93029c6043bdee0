package dev.burin.scene;

import dev.burin.image.RasterImage;
import java.awt.Color;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An image for surfaces, or the name of one. It takes the place of the face colour. Immutable. */
public final class Texture {
    /** What shows beyond the coordinates 0 and 1. */
    public enum Wrap {
        /** The image again. */
        REPEAT,
        /** The image again, with every other copy mirrored. */
        MIRROR,
        /** The image's border, stretched. */
        CLAMP
    }

    /** No texture, even where one would be inherited. */
    public static final Texture NONE = new Texture(null, null, Wrap.REPEAT, Wrap.REPEAT, Color.WHITE, true);

    private final @Nullable RasterImage image;
    private final @Nullable String name;
    private final Wrap wrapU;
    private final Wrap wrapV;
    private final Color tint;
    private final boolean smooth;

    private Texture(
            @Nullable RasterImage image, @Nullable String name, Wrap wrapU, Wrap wrapV, Color tint, boolean smooth) {
        this.image = image;
        this.name = name;
        this.wrapU = wrapU;
        this.wrapV = wrapV;
        this.tint = tint;
        this.smooth = smooth;
    }

    /** Returns a repeating texture of an image. */
    public static Texture of(RasterImage image) {
        return NONE.withImage(Objects.requireNonNull(image, "image"));
    }

    /** Refers to a portfolio's texture of this name or, failing that, to its image, shown with these settings. */
    public static Texture named(String name) {
        return new Texture(null, Objects.requireNonNull(name, "name"), Wrap.REPEAT, Wrap.REPEAT, Color.WHITE, true);
    }

    public Optional<RasterImage> image() {
        return Optional.ofNullable(image);
    }

    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    /** Tells whether the image repeats along U or V, mirrored or not, rather than stretching its whole border. */
    public boolean isRepeating() {
        return wrapU != Wrap.CLAMP || wrapV != Wrap.CLAMP;
    }

    public Wrap wrapU() {
        return wrapU;
    }

    public Wrap wrapV() {
        return wrapV;
    }

    /** Returns the colour that multiplies the image. */
    public Color tint() {
        return tint;
    }

    /** Tells whether the image's pixels blend into one another, as they do at first. */
    public boolean isSmooth() {
        return smooth;
    }

    /** Sets whether the image's pixels blend. If not, each shows as a crisp rectangle at any size. */
    public Texture withSmooth(boolean newSmooth) {
        return new Texture(image, name, wrapU, wrapV, tint, newSmooth);
    }

    /** Sets both wraps to {@link Wrap#REPEAT}, or else to {@link Wrap#CLAMP}. */
    public Texture withRepeating(boolean newRepeating) {
        Wrap wrap = newRepeating ? Wrap.REPEAT : Wrap.CLAMP;
        return withWrap(wrap, wrap);
    }

    public Texture withWrap(Wrap alongU, Wrap alongV) {
        return new Texture(
                image,
                name,
                Objects.requireNonNull(alongU, "alongU"),
                Objects.requireNonNull(alongV, "alongV"),
                tint,
                smooth);
    }

    public Texture withTint(Color newTint) {
        return new Texture(image, name, wrapU, wrapV, Objects.requireNonNull(newTint, "tint"), smooth);
    }

    Texture withImage(RasterImage newImage) {
        return new Texture(newImage, null, wrapU, wrapV, tint, smooth);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Texture that
                && Objects.equals(image, that.image)
                && Objects.equals(name, that.name)
                && wrapU == that.wrapU
                && wrapV == that.wrapV
                && smooth == that.smooth
                && tint.equals(that.tint);
    }

    @Override
    public int hashCode() {
        return Objects.hash(image, name, wrapU, wrapV, tint, smooth);
    }

    @Override
    public String toString() {
        return "Texture[" + (image != null ? image : name != null ? name : "none") + "]";
    }
}
