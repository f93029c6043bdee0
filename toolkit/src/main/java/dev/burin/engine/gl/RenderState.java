package dev.burin.engine.gl;

import dev.burin.engine.display.Appearance;
import dev.burin.engine.display.DisplayItem;
import dev.burin.engine.display.FaceMode;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.scene.Attribute;
import dev.burin.scene.LinePattern;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.Texture;
import org.jspecify.annotations.Nullable;

/**
 * What must be the same for items to be drawn by one call.
 *
 * @param orientation 1 or -1 to drop the back or front faces, or 0
 * @param strokeWeight the width in points of edges, curves or markers; 0 if there are none
 * @param figure the curves' pattern or the markers' symbol
 */
record RenderState(
        DisplayItem.Kind kind,
        FaceMode faces,
        int orientation,
        boolean lit,
        float gloss,
        int emissiveColor,
        int alphaCutoff,
        int opacity,
        @Nullable Texture texture,
        int strokeColor,
        float strokeWeight,
        Object figure) {

    static RenderState of(DisplayItem item, RenderStyle style) {
        Appearance look = item.appearance();
        PackedMesh mesh = item.mesh();
        if (mesh != null) {
            FaceMode faces = item.faceMode(style);
            boolean edges = item.showsEdges(style);
            return new RenderState(
                    DisplayItem.Kind.SURFACE,
                    faces,
                    faces.hides() ? mesh.shells().orientation() : 0,
                    item.isLit(),
                    look.gloss,
                    look.emissiveColor,
                    look.alphaCutoff,
                    look.alphaCutoff > 0 ? look.opacity : 0,
                    item.texture(),
                    edges ? look.edgeColor : 0,
                    edges ? look.edgeWeight : 0,
                    LinePattern.SOLID);
        }
        if (item.kind() == DisplayItem.Kind.CURVE) {
            return stroked(item, look.lineColor, look.lineWeight, look.get(Attribute.LINE_PATTERN));
        }
        return stroked(item, 0, look.get(Attribute.MARKER_SIZE).floatValue(), look.get(Attribute.MARKER_SYMBOL));
    }

    private static RenderState stroked(DisplayItem item, int strokeColor, float weight, Object figure) {
        return new RenderState(item.kind(), FaceMode.NONE, 0, false, 0, 0, 0, 0, null, strokeColor, weight, figure);
    }

    boolean drawsNothing() {
        return kind == DisplayItem.Kind.TEXT || (faces == FaceMode.NONE && strokeWeight == 0);
    }
}
