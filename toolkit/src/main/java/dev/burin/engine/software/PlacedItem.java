package dev.burin.engine.software;

import dev.burin.engine.display.DisplayItem;
import dev.burin.engine.display.FaceMode;
import dev.burin.engine.render.MarkerMask;
import dev.burin.engine.render.Projector;
import dev.burin.engine.render.Raster;
import dev.burin.engine.render.ScreenBox;
import dev.burin.engine.render.Strokes;
import dev.burin.geometry.internal.PackedLines;
import dev.burin.geometry.internal.PackedMesh;
import dev.burin.scene.RenderStyle;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** One item with its projection, and what of it is drawn. Safe on any thread. */
final class PlacedItem {
    final DisplayItem item;
    /** The item's place in the scene's order. */
    final int rank;

    final RenderStyle style;
    final Matrix4dc deviceFromPacked;
    final FaceMode faces;
    /** The width in pixels of its edges, curves or markers; 0 if none are drawn. */
    final double inkWidth;
    /** The sign of the screen area of triangles that face the eye. */
    final int frontSign;
    /** The sign of the screen area of triangles that others of the item always hide, or 0. */
    final int hiddenSign;

    final Projector.Window reach;
    final float nearness;
    private final Projector projector;
    private volatile @Nullable Matrix3dc cameraFromNormal;
    private volatile float @Nullable [] distances;

    PlacedItem(
            DisplayItem item,
            int rank,
            RenderStyle style,
            Projector projector,
            Projector.Window window,
            Raster raster,
            ScreenBox box) {
        this.item = item;
        this.rank = rank;
        this.style = style;
        this.projector = projector;
        deviceFromPacked = projector.deviceFromPacked(item);
        faces = item.faceMode(style);
        inkWidth = raster.surfacesOnly() ? 0 : inkWidth(item, style, projector);
        box.aim(deviceFromPacked, projector);
        box.project(item.packed().vertices().box(), 0);
        reach = box.reach(inkMargin(), window);
        nearness = box.nearness();
        // Y runs down the screen, so anticlockwise has a negative area.
        frontSign = item.isMirrored() ? 1 : -1;
        PackedMesh mesh = item.mesh();
        hiddenSign = mesh == null || box.isClipped() || !faces.hides()
                ? 0
                : -frontSign * mesh.shells().orientation();
    }

    boolean isDrawn() {
        return !reach.isEmpty() && (faces != FaceMode.NONE || inkWidth > 0);
    }

    /** Returns how far beyond its geometry the item can mark pixels. */
    double inkMargin() {
        return inkWidth == 0 ? 0 : 0.75 * inkWidth + 1;
    }

    Matrix3dc cameraFromNormal() {
        Matrix3dc known = cameraFromNormal;
        if (known == null) {
            known = cameraFromPacked().normal(new Matrix3d());
            cameraFromNormal = known;
        }
        return known;
    }

    Matrix4d cameraFromPacked() {
        return projector.cameraFromWorld().mulAffine(item.worldFromPacked(), new Matrix4d());
    }

    /** Returns how far along its strip each vertex of a curve is, in pixels. */
    float[] distances() {
        float[] known = distances;
        if (known == null) {
            known = Strokes.distances((PackedLines) item.packed(), deviceFromPacked, projector.leastW());
            distances = known;
        }
        return known;
    }

    private static double inkWidth(DisplayItem item, RenderStyle style, Projector projector) {
        return switch (item.kind()) {
            case SURFACE -> item.showsEdges(style) ? projector.lineWidth(item.appearance().edgeWeight) : 0;
            case CURVE -> projector.lineWidth(item.appearance().lineWeight);
            case MARKERS -> MarkerMask.Figure.of(item, projector).width();
            case PICTURE, TEXT, LIGHT -> 0;
        };
    }
}
