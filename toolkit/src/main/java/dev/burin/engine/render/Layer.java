package dev.burin.engine.render;

import dev.burin.engine.display.DisplayItem;
import dev.burin.engine.display.ItemSet;
import dev.burin.geometry.Bounds;
import dev.burin.scene.Camera;
import dev.burin.scene.Projection;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.Space;
import dev.burin.scene.Viewport;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Items that can hide one another, seen through one viewport. */
public record Layer(List<Group> groups, Viewport viewport, List<DisplayItem> lights) {
    /** Which of a view's roots a group comes from. */
    public enum Source {
        MODEL,
        ANNOTATIONS,
        OVERLAY,
        SCREEN_OVERLAY
    }

    /** Items from one root, in one style. */
    public record Group(ItemSet items, RenderStyle style, Source source) {}

    public Bounds bounds() {
        return groups.stream().map(group -> group.items().bounds()).reduce(Bounds.EMPTY, Bounds::union);
    }

    /** Returns the distance in front of the eye at which drawing starts. It may be negative in a parallel view. */
    public double near() {
        double nearest = depths().getMin() - slack();
        Camera camera = viewport.camera();
        return camera.projection() == Projection.PARALLEL
                ? nearest
                : Math.max(nearest, Projector.MIN_DEPTH * camera.distance());
    }

    /** Returns a distance in front of the eye beyond which nothing lies. It is greater than {@link #near}. */
    public double far() {
        return Math.max(depths().getMax(), near()) + slack();
    }

    /** Tells whether an opaque face lies between a world point and the eye, more than a pixel or two in front of it. */
    public boolean hides(Vector3dc point) {
        Camera camera = viewport.camera();
        double depth = -viewport.convert(point, Space.WORLD, Space.CAMERA).z();
        // Scaled so that the ray's parameter is depth.
        Vector3dc toEye = camera.projection() == Projection.PARALLEL
                ? camera.towardEye()
                : camera.position().sub(point, new Vector3d()).div(depth);
        double start = Math.max(2 * viewport.unitsPerPixelAt(point), 1e-5 * bounds().diagonal());
        double end = depth - near();
        return groups.stream()
                .anyMatch(group -> group.items()
                        .blocks(
                                point,
                                toEye,
                                start,
                                end,
                                item -> item.faceMode(group.style()).hides()));
    }

    private DoubleSummaryStatistics depths() {
        Matrix4dc cameraFromWorld = viewport.camera().cameraFromWorld();
        return bounds().corners().stream()
                .mapToDouble(corner -> -cameraFromWorld.transformPosition(corner, new Vector3d()).z)
                .summaryStatistics();
    }

    // Room for lines and markers, which are pulled some pixels towards the eye.
    private double slack() {
        return 0.01 * bounds().diagonal() + 64 / viewport.pixelsPerUnit();
    }
}
