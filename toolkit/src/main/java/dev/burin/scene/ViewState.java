package dev.burin.scene;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A way of looking at a model that can be saved and brought back: the camera, style, cuts, hidden parts, explosion and
 * markup. Immutable. Its paths name parts of the live model, and those that are gone have no effect and are not saved.
 */
public final class ViewState {
    private final Camera camera;
    private final RenderStyle style;
    private final CuttingPlanes cuttingPlanes;
    private final Set<KeyPath> hiddenParts;
    private final @Nullable Set<KeyPath> xrayParts;
    private final Explosion explosion;
    private final Map<String, UserData> attachments;

    private ViewState(
            Camera camera,
            RenderStyle style,
            CuttingPlanes cuttingPlanes,
            Set<KeyPath> hiddenParts,
            @Nullable Set<KeyPath> xrayParts,
            Explosion explosion,
            Map<String, UserData> attachments) {
        this.cuttingPlanes = Objects.requireNonNull(cuttingPlanes, "cuttingPlanes");
        this.camera = Objects.requireNonNull(camera, "camera");
        this.style = Objects.requireNonNull(style, "style");
        this.hiddenParts = hiddenParts;
        this.xrayParts = xrayParts;
        this.explosion = Objects.requireNonNull(explosion, "explosion");
        this.attachments = attachments;
    }

    /** Returns a state that is shaded with edges, with the model whole and nothing drawn over it. */
    public static ViewState of(Camera camera) {
        return new ViewState(
                camera, RenderStyle.SHADED_EDGES, CuttingPlanes.NONE, Set.of(), null, Explosion.NONE, Map.of());
    }

    public Camera camera() {
        return camera;
    }

    public ViewState withCamera(Camera newCamera) {
        return new ViewState(newCamera, style, cuttingPlanes, hiddenParts, xrayParts, explosion, attachments);
    }

    public RenderStyle style() {
        return style;
    }

    public ViewState withStyle(RenderStyle newStyle) {
        return new ViewState(camera, newStyle, cuttingPlanes, hiddenParts, xrayParts, explosion, attachments);
    }

    public CuttingPlanes cuttingPlanes() {
        return cuttingPlanes;
    }

    public ViewState withCuttingPlanes(CuttingPlanes newPlanes) {
        return new ViewState(camera, style, newPlanes, hiddenParts, xrayParts, explosion, attachments);
    }

    /** Returns the instances that are hidden in this view alone. */
    public Set<KeyPath> hiddenParts() {
        return hiddenParts;
    }

    public ViewState withHiddenParts(Collection<KeyPath> parts) {
        return new ViewState(camera, style, cuttingPlanes, copyOf(parts), xrayParts, explosion, attachments);
    }

    /** Returns the instances that stay solid while all the others are ghosted, if this is an X-ray. */
    public Optional<Set<KeyPath>> xrayParts() {
        return Optional.ofNullable(xrayParts);
    }

    /** Returns an X-ray that leaves these instances solid, or with null no X-ray. */
    public ViewState withXrayParts(@Nullable Collection<KeyPath> parts) {
        return new ViewState(
                camera,
                style,
                cuttingPlanes,
                hiddenParts,
                parts == null ? null : copyOf(parts),
                explosion,
                attachments);
    }

    public Explosion explosion() {
        return explosion;
    }

    public ViewState withExplosion(Explosion newExplosion) {
        return new ViewState(camera, style, cuttingPlanes, hiddenParts, xrayParts, newExplosion, attachments);
    }

    /** Returns the named data that belongs to this way of looking, such as its markup. */
    public Map<String, UserData> attachments() {
        return attachments;
    }

    /** Returns the state with these attachments in place of its own. Names that start "burin." are reserved. */
    public ViewState withAttachments(Map<String, UserData> newAttachments) {
        return new ViewState(
                camera, style, cuttingPlanes, hiddenParts, xrayParts, explosion, Document.orderedCopy(newAttachments));
    }

    /** Returns the state for a copy of its model. What is given no path there is left out. */
    ViewState withPaths(Function<KeyPath, Optional<KeyPath>> counterpart) {
        return withHiddenParts(hiddenParts.stream()
                        .map(counterpart)
                        .flatMap(Optional::stream)
                        .toList())
                .withXrayParts(
                        xrayParts == null
                                ? null
                                : xrayParts.stream()
                                        .map(counterpart)
                                        .flatMap(Optional::stream)
                                        .toList())
                .withExplosion(explosion.withPaths(counterpart));
    }

    private static Set<KeyPath> copyOf(Collection<KeyPath> parts) {
        Set<KeyPath> copy = new LinkedHashSet<>();
        parts.forEach(path -> copy.add(path.withoutView()));
        return Collections.unmodifiableSet(copy);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ViewState that
                && camera.equals(that.camera)
                && style == that.style
                && cuttingPlanes.equals(that.cuttingPlanes)
                && hiddenParts.equals(that.hiddenParts)
                && explosion.equals(that.explosion)
                && Objects.equals(xrayParts, that.xrayParts)
                && attachments.equals(that.attachments);
    }

    @Override
    public int hashCode() {
        return Objects.hash(camera, style, cuttingPlanes, hiddenParts, explosion);
    }
}
