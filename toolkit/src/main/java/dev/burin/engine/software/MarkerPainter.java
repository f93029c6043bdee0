package dev.burin.engine.software;

import dev.burin.engine.cull.ClusterWalk;
import dev.burin.engine.cull.DevicePoint;
import dev.burin.engine.cull.ProjectedItem;
import dev.burin.engine.cull.ProjectedLayer;
import dev.burin.engine.render.MarkerMask;
import dev.burin.engine.render.Strokes;
import dev.burin.image.internal.Argb;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** Stamps one item's markers on a tile. Not thread-safe. */
final class MarkerPainter implements ClusterWalk.Painter {
    private final TileBuffer tile;
    private final MarkerMask mask;
    private final Matrix4d matrix;
    private final float[] xyz;
    private final int @Nullable [] colors;
    private final int color;
    private final double nearW;
    private final DevicePoint centre = new DevicePoint();

    MarkerPainter(TileBuffer tile, ProjectedItem placed, ProjectedLayer plan) {
        this.tile = tile;
        mask = plan.maskFor(placed.item);
        matrix = new Matrix4d(placed.deviceFromPacked);
        xyz = placed.item.packed().vertices().xyz();
        colors = placed.item.colors();
        color = placed.item.appearance().markerColor;
        nearW = plan.projector.nearW();
    }

    @Override
    public void paint(int[] order, int start, int end) {
        for (int place = start; place < end; place++) {
            centre.project(matrix, xyz, order[place]);
            centre.z += Strokes.markerPull(mask.side());
            centre.divide();
            if (centre.w >= nearW && Math.abs(centre.x) + Math.abs(centre.y) < 1e9) {
                stamp(colors == null ? color : colors[order[place]]);
            }
        }
    }

    private void stamp(int argb) {
        int side = mask.side();
        int left = (int) Math.floor(centre.x - side / 2.0 + 0.5);
        int top = (int) Math.floor(centre.y - side / 2.0 + 0.5);
        float near = (float) centre.z;
        int[] pixels = tile.pixels();
        for (int y = Math.max(top, tile.top); y < Math.min(top + side, tile.bottom); y++) {
            for (int x = Math.max(left, tile.left); x < Math.min(left + side, tile.right); x++) {
                int coverage = mask.coverage()[(y - top) * side + x - left] & 0xFF;
                float showing = coverage == 0 ? 0 : tile.showing(tile.sampleIndex(x, y), near);
                if (showing > 0) {
                    int pixel = tile.pixelIndex(x, y);
                    pixels[pixel] = Argb.over(pixels[pixel], argb, showing * coverage / 255);
                    if (coverage > 127) {
                        tile.occupy(tile.sampleIndex(x, y), near);
                    }
                }
            }
        }
    }
}
