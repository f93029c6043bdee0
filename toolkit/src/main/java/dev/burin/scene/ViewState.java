package dev.burin.scene;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A way of looking at a model that can be saved and brought back. Immutable. */
public final class ViewState {
    private final Camera camera;
    private final RenderStyle style;
    private final CuttingPlanes cuttingPlanes;

    private ViewState(Camera camera, RenderStyle style, CuttingPlanes cuttingPlanes) {
        this.cuttingPlanes = Objects.requireNonNull(cuttingPlanes, "cuttingPlanes");
        this.camera = Objects.requireNonNull(camera, "camera");
        this.style = Objects.requireNonNull(style, "style");
    }

    /** Returns a state that is shaded with edges, and not cut. */
    public static ViewState of(Camera camera) {
        return new ViewState(camera, RenderStyle.SHADED_EDGES, CuttingPlanes.NONE);
    }

    public Camera camera() {
        return camera;
    }

    public ViewState withCamera(Camera newCamera) {
        return new ViewState(newCamera, style, cuttingPlanes);
    }

    public RenderStyle style() {
        return style;
    }

    public ViewState withStyle(RenderStyle newStyle) {
        return new ViewState(camera, newStyle, cuttingPlanes);
    }

    public CuttingPlanes cuttingPlanes() {
        return cuttingPlanes;
    }

    public ViewState withCuttingPlanes(CuttingPlanes newPlanes) {
        return new ViewState(camera, style, newPlanes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ViewState that
                && camera.equals(that.camera)
                && style == that.style
                && cuttingPlanes.equals(that.cuttingPlanes);
    }

    @Override
    public int hashCode() {
        return Objects.hash(camera, style, cuttingPlanes);
    }
}
