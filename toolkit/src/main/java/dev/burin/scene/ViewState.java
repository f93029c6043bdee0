package dev.burin.scene;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A way of looking at a model that can be saved and brought back. Immutable. */
public final class ViewState {
    private final Camera camera;
    private final RenderStyle style;

    private ViewState(Camera camera, RenderStyle style) {
        this.camera = Objects.requireNonNull(camera, "camera");
        this.style = Objects.requireNonNull(style, "style");
    }

    /** Returns a state that is shaded with edges. */
    public static ViewState of(Camera camera) {
        return new ViewState(camera, RenderStyle.SHADED_EDGES);
    }

    public Camera camera() {
        return camera;
    }

    public RenderStyle style() {
        return style;
    }

    public ViewState withStyle(RenderStyle newStyle) {
        return new ViewState(camera, newStyle);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ViewState that && camera.equals(that.camera) && style == that.style;
    }

    @Override
    public int hashCode() {
        return Objects.hash(camera, style);
    }
}
