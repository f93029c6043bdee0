package dev.burin.engine.software;

import dev.burin.engine.display.FaceMode;
import dev.burin.engine.render.Projector;
import dev.burin.engine.render.Raster;
import dev.burin.geometry.internal.PackedMesh;
import org.joml.Matrix4d;

/** Finds which samples of a tile each triangle covers, and how near it is there. Not thread-safe. */
final class FaceRasterizer implements ClusterWalk.Painter {
    // A face is set back by a pixel's worth of its slope, so that the lines on it show; but no further than this.
    private static final double GREATEST_SETBACK = 8;

    private final Tile tile;
    private final SurfaceShader shader;
    private final Fragments fragments;
    private final double greatestSetback;
    private final Matrix4d matrix = new Matrix4d();
    private final DevicePoint a = new DevicePoint();
    private final DevicePoint b = new DevicePoint();
    private final DevicePoint c = new DevicePoint();
    private final DevicePoint[] clipped = {new DevicePoint(), new DevicePoint(), new DevicePoint(), new DevicePoint()};
    private float[] xyz = new float[0];
    private int[] corners = new int[0];
    private double leastW;
    private int hiddenSign;
    private FaceMode mode = FaceMode.NONE;
    // The id that the triangle in hand gets if it shows, and whether it has.
    private int id;
    private boolean shown;

    FaceRasterizer(Tile tile, SurfaceShader shader, Fragments fragments, Raster raster) {
        this.tile = tile;
        this.shader = shader;
        this.fragments = fragments;
        greatestSetback = raster.surfacesOnly() ? 0 : GREATEST_SETBACK;
    }

    void aim(PlacedItem placed, Projector projector) {
        PackedMesh mesh = (PackedMesh) placed.item.packed();
        matrix.set(placed.deviceFromPacked);
        xyz = mesh.vertices().xyz();
        corners = mesh.corners();
        leastW = projector.leastW();
        hiddenSign = placed.hiddenSign;
        mode = placed.faces;
        shader.nextItem(placed);
    }

    @Override
    public void paint(int[] order, int start, int end) {
        for (int place = start; place < end; place++) {
            int triangle = order[place];
            a.project(matrix, xyz, corners[3 * triangle]);
            b.project(matrix, xyz, corners[3 * triangle + 1]);
            c.project(matrix, xyz, corners[3 * triangle + 2]);
            id = mode == FaceMode.MASK ? Tile.NOTHING : shader.nextId();
            shown = false;
            if (a.w >= leastW && b.w >= leastW && c.w >= leastW) {
                a.divide();
                b.divide();
                c.divide();
                fill(a, b, c);
            } else {
                clipAndFill();
            }
            if (shown && id != Tile.NOTHING) {
                shader.register(triangle);
            }
        }
    }

    private void clipAndFill() {
        DevicePoint[] points = {a, b, c};
        int count = 0;
        for (int i = 0; i < 3; i++) {
            DevicePoint from = points[i];
            DevicePoint to = points[(i + 1) % 3];
            if (from.w >= leastW) {
                clipped[count++].set(from);
            }
            if ((from.w >= leastW) != (to.w >= leastW)) {
                clipped[count++].cut(from.w >= leastW ? from : to, from.w >= leastW ? to : from, leastW);
            }
        }
        for (int i = 0; i < count; i++) {
            clipped[i].divide();
        }
        for (int i = 2; i < count; i++) {
            fill(clipped[0], clipped[i - 1], clipped[i]);
        }
    }

    private void fill(DevicePoint p, DevicePoint q, DevicePoint r) {
        double area = (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);
        if (area == 0 || area * hiddenSign > 0) {
            return;
        }
        DevicePoint upper = q.y < p.y ? q : p;
        DevicePoint lower = q.y < p.y ? p : q;
        if (r.y < upper.y) {
            scan(r, upper, lower);
        } else if (r.y < lower.y) {
            scan(upper, r, lower);
        } else {
            scan(upper, lower, r);
        }
    }

    // Each side is followed from its upper end, so the two triangles on it find the same crossings and leave no crack.
    private void scan(DevicePoint top, DevicePoint middle, DevicePoint bottom) {
        int samples = tile.samples;
        int firstRow = Math.max(tile.top * samples, (int) Math.ceil(top.y * samples - 0.5));
        int endRow = Math.min(tile.bottom * samples, (int) Math.ceil(bottom.y * samples - 0.5));
        if (firstRow >= endRow) {
            return;
        }
        double x1 = middle.x - top.x;
        double y1 = middle.y - top.y;
        double x2 = bottom.x - top.x;
        double y2 = bottom.y - top.y;
        double perArea = 1 / (x1 * y2 - y1 * x2);
        double slopeX = ((middle.z - top.z) * y2 - (bottom.z - top.z) * y1) * perArea;
        double slopeY = ((bottom.z - top.z) * x1 - (middle.z - top.z) * x2) * perArea;
        double steepest = Math.abs(slopeX) > Math.abs(slopeY) ? Math.abs(slopeX) : Math.abs(slopeY);
        double base = top.z - (steepest < greatestSetback ? steepest : greatestSetback);
        double longSide = x2 / y2;
        double upperSide = x1 / y1;
        double lowerSide = (bottom.x - middle.x) / (bottom.y - middle.y);
        double rowHeight = 1.0 / samples;
        for (int row = firstRow; row < endRow; row++) {
            double y = (row + 0.5) * rowHeight;
            double offset = tile.sampleX(row);
            int one = (int) Math.ceil(top.x + (y - top.y) * longSide - offset);
            int other = (int) Math.ceil(
                    (y < middle.y ? top.x + (y - top.y) * upperSide : middle.x + (y - middle.y) * lowerSide) - offset);
            int from = Math.max(tile.left, Math.min(one, other));
            int to = Math.min(tile.right, Math.max(one, other));
            if (from < to) {
                int rowStart = (row - tile.top * samples) * tile.stride - tile.left;
                span(rowStart, from, to, base + (y - top.y) * slopeY + (offset - top.x) * slopeX, slopeX);
            }
        }
    }

    private void span(int rowStart, int from, int to, double atZero, double slope) {
        float[] nearness = tile.nearness;
        int[] ids = tile.ids;
        boolean translucent = mode == FaceMode.TRANSLUCENT;
        boolean any = false;
        // Counting in a double is exact, and spares a conversion at each sample.
        double x = from;
        for (int at = rowStart + from; at < rowStart + to; at++) {
            float near = (float) (atZero + x * slope);
            x++;
            if (near > nearness[at]) {
                any = true;
                if (translucent) {
                    fragments.add(at, near, id);
                } else {
                    nearness[at] = near;
                    ids[at] = id;
                }
            }
        }
        shown |= any;
    }
}
