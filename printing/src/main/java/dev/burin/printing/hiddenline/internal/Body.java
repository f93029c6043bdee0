package dev.burin.printing.hiddenline.internal;

import dev.burin.engine.display.DisplayItem;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.scene.RenderStyle;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** One item as the solver sees it through one camera. */
final class Body {
    // Curves and markers are often laid on a curved face, which its triangles only approximate. In pixels.
    private static final double CURVE_ALLOWANCE = 0.3;

    final int number;
    final DisplayItem item;
    final boolean occludes;
    final boolean showsEdges;
    final boolean wantsHidden;
    /** In pixels at the target's depth. */
    final double noise;
    /** A rectangle of the page that holds the body, or null if it is behind the eye. */
    final @Nullable Window extent;
    /** 1 or -1 for a solid whose far side cannot be seen, as its triangles face out or in; otherwise 0. */
    final int solidity;

    Body(int number, DisplayItem item, RenderStyle style, boolean wantsHidden, PageProjection view, double sceneSize) {
        this.number = number;
        this.item = item;
        this.wantsHidden = wantsHidden;
        occludes = item.faceMode(style).hides();
        showsEdges = item.showsEdges(style);
        PackedMesh mesh = item.mesh();
        noise = Math.max(Noise.of(item, sceneSize) * view.pixelsPerUnit, mesh == null ? CURVE_ALLOWANCE : 0);
        extent = Footprints.ofBox(item, view);
        boolean clipped = Window.EVERYWHERE.equals(extent);
        solidity = mesh != null && occludes && !clipped ? mesh.shells().orientation() : 0;
    }

    Matrix4d cameraFromPacked(PageProjection view) {
        return view.cameraFromWorld.mul(item.worldFromPacked(), new Matrix4d());
    }

    boolean reaches(Window window) {
        return extent != null && extent.meets(window);
    }

    int pointCount() {
        return item.packed().vertices().count();
    }

    int triangleCount() {
        PackedMesh mesh = item.mesh();
        return mesh == null ? 0 : mesh.triangleCount();
    }
}
