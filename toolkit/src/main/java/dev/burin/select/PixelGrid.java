package dev.burin.select;

import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.task.TaskContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The pixels of a region, each with the nearest opaque triangle at its centre. */
final class PixelGrid {
    /** Hears of a pixel at which a triangle is in front of all that is opaque so far. */
    @FunctionalInterface
    interface PixelVisitor {
        void visit(int triangle, int pixel, double z);
    }

    // Each band walks the hierarchies afresh, so they must not be too thin.
    private static final int BAND_ROWS = 50;

    private final int left;
    private final int top;
    private final int width;
    private final int height;
    private final double[] zs;
    private final @Nullable Target[] owners;
    private final int[] triangles;

    /** Covers the pixels of the window whose centres are within a region's bounds. */
    PixelGrid(Region region, Lens lens) {
        left = firstCentre(region.left, 0, 2 * lens.centreX);
        top = firstCentre(region.top, 0, 2 * lens.centreY);
        width = firstCentre(region.right, 0, 2 * lens.centreX) - left;
        height = firstCentre(region.bottom, 0, 2 * lens.centreY) - top;
        zs = new double[Math.multiplyExact(width, height)];
        owners = new Target[zs.length];
        triangles = new int[zs.length];
        Arrays.fill(zs, Double.POSITIVE_INFINITY);
    }

    /** Draws the opaque faces of some targets, on all cores. */
    void draw(List<Target> hiders) {
        // Each makes its mapping here, before the threads share it.
        hiders.forEach(Target::mapping);
        TaskContext.unattended().forEach((height + BAND_ROWS - 1) / BAND_ROWS, band -> {
            for (Target target : hiders) {
                scan(target, band * BAND_ROWS, Math.min(height, (band + 1) * BAND_ROWS), (triangle, pixel, z) -> {
                    zs[pixel] = z;
                    owners[pixel] = target;
                    triangles[pixel] = triangle;
                });
            }
        });
    }

    /** Visits the pixels at which a target that hides nothing shows. */
    void probe(Target target, PixelVisitor visitor) {
        scan(target, 0, height, visitor);
    }

    /** Reports what has been drawn, and makes it hide all that is drawn later, as a layer on top does. */
    void closeLayer(Function<Target, PixelVisitor> visitors) {
        Target current = null;
        PixelVisitor visitor = null;
        for (int pixel = 0; pixel < zs.length; pixel++) {
            Target owner = owners[pixel];
            if (owner != null) {
                visitor = visitor != null && owner.equals(current) ? visitor : visitors.apply(owner);
                current = owner;
                visitor.visit(triangles[pixel], pixel, zs[pixel]);
                owners[pixel] = null;
                zs[pixel] = Double.NEGATIVE_INFINITY;
            }
        }
    }

    double x(int pixel) {
        return left + pixel % width + 0.5;
    }

    double y(int pixel) {
        int row = pixel / width;
        return top + row + 0.5;
    }

    /** Tells whether the four pixels around a place all show something nearer than {@code z}. */
    boolean surelyHides(double x, double y, double z) {
        int column = (int) Math.floor(x - 0.5) - left;
        int row = (int) Math.floor(y - 0.5) - top;
        return column >= 0
                && row >= 0
                && column + 1 < width
                && row + 1 < height
                && !anyBehind(column, column + 2, row, row + 2, z);
    }

    private void scan(Target target, int firstRow, int endRow, PixelVisitor visitor) {
        var outline = new Outline();
        Function<SeenBox, Overlap> mayShow = box -> anyBehind(
                        column(box.left),
                        column(box.right),
                        firstCentre(box.top - top, firstRow, endRow),
                        firstCentre(box.bottom - top, firstRow, endRow),
                        box.front)
                ? Overlap.PART
                : Overlap.NONE;
        target.mapping().walk(((PackedMesh) target.item.packed()).bvh(), mayShow, triangle -> {
            if (target.projectTriangle(triangle, outline)) {
                fill(outline, triangle, firstRow, endRow, visitor);
            }
        });
    }

    private boolean anyBehind(int firstColumn, int endColumn, int firstRow, int endRow, double z) {
        for (int row = firstRow; row < endRow; row++) {
            for (int pixel = row * width + firstColumn; pixel < row * width + endColumn; pixel++) {
                if (zs[pixel] >= z) {
                    return true;
                }
            }
        }
        return false;
    }

    private void fill(Outline outline, int triangle, int firstRow, int endRow, PixelVisitor visitor) {
        double[] ys = outline.ys;
        double least = ys[0];
        double most = ys[0];
        for (int i = 1; i < outline.count; i++) {
            least = ys[i] < least ? ys[i] : least;
            most = ys[i] > most ? ys[i] : most;
        }
        int end = firstCentre(most - top, firstRow, endRow);
        for (int row = firstCentre(least - top, firstRow, endRow); row < end; row++) {
            fillRow(outline, triangle, row, visitor);
        }
    }

    private void fillRow(Outline outline, int triangle, int row, PixelVisitor visitor) {
        double y = top + row + 0.5;
        double fromX = Double.POSITIVE_INFINITY;
        double toX = Double.NEGATIVE_INFINITY;
        double fromZ = 0;
        double toZ = 0;
        for (int side = 0; side < outline.count; side++) {
            // Both neighbours must compute the same crossing, so a side always runs downwards.
            int upper = outline.ys[side] < outline.ys[outline.next(side)] ? side : outline.next(side);
            int lower = upper == side ? outline.next(side) : side;
            if (outline.ys[upper] <= y && y < outline.ys[lower]) {
                double t = (y - outline.ys[upper]) / (outline.ys[lower] - outline.ys[upper]);
                double x = outline.xs[upper] + t * (outline.xs[lower] - outline.xs[upper]);
                double z = outline.zs[upper] + t * (outline.zs[lower] - outline.zs[upper]);
                if (x < fromX) {
                    fromX = x;
                    fromZ = z;
                }
                if (x > toX) {
                    toX = x;
                    toZ = z;
                }
            }
        }
        for (int column = column(fromX), end = column(toX); column < end; column++) {
            double z = fromZ + (left + column + 0.5 - fromX) / (toX - fromX) * (toZ - fromZ);
            if (z < zs[row * width + column]) {
                visitor.visit(triangle, row * width + column, z);
            }
        }
    }

    private int column(double x) {
        return firstCentre(x - left, 0, width);
    }

    /** Returns the first pixel whose centre is at or past a place, within limits. */
    private static int firstCentre(double place, double least, double most) {
        return (int) Math.ceil((place < least ? least : place > most ? most : place) - 0.5);
    }
}
