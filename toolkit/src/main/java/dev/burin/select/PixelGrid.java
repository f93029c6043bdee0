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
    private final @Nullable Candidate[] owners;
    private final int[] triangles;

    /** Covers the pixels of the window whose centres are within a region's bounds. */
    PixelGrid(Region region, Lens lens) {
        left = firstCentre(region.left, 0, 2 * lens.centreX);
        top = firstCentre(region.top, 0, 2 * lens.centreY);
        width = firstCentre(region.right, 0, 2 * lens.centreX) - left;
        height = firstCentre(region.bottom, 0, 2 * lens.centreY) - top;
        zs = new double[Math.multiplyExact(width, height)];
        owners = new Candidate[zs.length];
        triangles = new int[zs.length];
        Arrays.fill(zs, Double.POSITIVE_INFINITY);
    }

    /** Draws the opaque faces of some candidates, on all cores. */
    void draw(List<Candidate> occluders) {
        // Each makes its mapping here, before the threads share it.
        occluders.forEach(Candidate::mapping);
        TaskContext.unattended().forEach((height + BAND_ROWS - 1) / BAND_ROWS, band -> {
            for (Candidate candidate : occluders) {
                scan(candidate, band * BAND_ROWS, Math.min(height, (band + 1) * BAND_ROWS), (triangle, pixel, z) -> {
                    zs[pixel] = z;
                    owners[pixel] = candidate;
                    triangles[pixel] = triangle;
                });
            }
        });
    }

    /** Visits the pixels at which a candidate that hides nothing shows. */
    void probe(Candidate candidate, PixelVisitor visitor) {
        scan(candidate, 0, height, visitor);
    }

    /** Reports what has been drawn, and makes it hide all that is drawn later, as a layer on top does. */
    void closeLayer(Function<Candidate, PixelVisitor> visitors) {
        Candidate current = null;
        PixelVisitor visitor = null;
        for (int pixel = 0; pixel < zs.length; pixel++) {
            Candidate owner = owners[pixel];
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

    private void scan(Candidate candidate, int firstRow, int endRow, PixelVisitor visitor) {
        var polygon = new ScreenPolygon();
        Function<SeenBox, Overlap> mayShow = box -> anyBehind(
                        column(box.left),
                        column(box.right),
                        firstCentre(box.top - top, firstRow, endRow),
                        firstCentre(box.bottom - top, firstRow, endRow),
                        box.front)
                ? Overlap.PART
                : Overlap.NONE;
        candidate.mapping().walk(((PackedMesh) candidate.item.packed()).bvh(), mayShow, triangle -> {
            if (candidate.projectTriangle(triangle, polygon)) {
                fill(polygon, triangle, firstRow, endRow, visitor);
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

    private void fill(ScreenPolygon polygon, int triangle, int firstRow, int endRow, PixelVisitor visitor) {
        double[] ys = polygon.ys;
        double least = ys[0];
        double most = ys[0];
        for (int i = 1; i < polygon.count; i++) {
            least = ys[i] < least ? ys[i] : least;
            most = ys[i] > most ? ys[i] : most;
        }
        int end = firstCentre(most - top, firstRow, endRow);
        for (int row = firstCentre(least - top, firstRow, endRow); row < end; row++) {
            fillRow(polygon, triangle, row, visitor);
        }
    }

    private void fillRow(ScreenPolygon polygon, int triangle, int row, PixelVisitor visitor) {
        double y = top + row + 0.5;
        double fromX = Double.POSITIVE_INFINITY;
        double toX = Double.NEGATIVE_INFINITY;
        double fromZ = 0;
        double toZ = 0;
        for (int side = 0; side < polygon.count; side++) {
            // Both neighbours must compute the same crossing, so a side always runs downwards.
            int upper = polygon.ys[side] < polygon.ys[polygon.next(side)] ? side : polygon.next(side);
            int lower = upper == side ? polygon.next(side) : side;
            if (polygon.ys[upper] <= y && y < polygon.ys[lower]) {
                double t = (y - polygon.ys[upper]) / (polygon.ys[lower] - polygon.ys[upper]);
                double x = polygon.xs[upper] + t * (polygon.xs[lower] - polygon.xs[upper]);
                double z = polygon.zs[upper] + t * (polygon.zs[lower] - polygon.zs[upper]);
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
