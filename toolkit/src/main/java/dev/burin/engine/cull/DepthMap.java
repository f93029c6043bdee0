package dev.burin.engine.cull;

import dev.burin.engine.render.PixelRect;
import dev.burin.engine.render.ScreenBox;
import java.util.Arrays;

/**
 * The nearness at each sample of a rectangle of the raster. A pixel's samples lie one on each of several rows, so the
 * buffer is simply so many times as tall. While none writes to it, any number of threads may test against it.
 */
public class DepthMap {
    private static final int BLOCK_BITS = 3;
    private static final int BLOCK = 1 << BLOCK_BITS;

    public final int samples;
    public final int stride;
    public final float[] nearness;
    public int left;
    public int top;
    public int right;
    public int bottom;
    // For each block, a nearness that none of its samples falls below. Samples only come nearer, so it stays true.
    private final float[] blockFloors;

    /** Makes a map for rectangles of at most some size. */
    public DepthMap(int width, int height, int samples) {
        this.samples = samples;
        stride = blocks(width) * BLOCK;
        nearness = new float[stride * height * samples];
        blockFloors = new float[blocks(width) * blocks(height)];
    }

    /** Moves the map to a rectangle, with nothing in it. */
    public final void clear(PixelRect area) {
        left = area.left();
        top = area.top();
        right = area.right();
        bottom = area.bottom();
        Arrays.fill(nearness, 0, stride, Float.NEGATIVE_INFINITY);
        repeatFirstRow(nearness);
        Arrays.fill(blockFloors, Float.NEGATIVE_INFINITY);
    }

    /** Copies the first row of an array of samples to the others, which is quick even before the JVM compiles it. */
    protected final void repeatFirstRow(Object array) {
        int length = (bottom - top) * samples * stride;
        for (int done = stride; done < length; done *= 2) {
            System.arraycopy(array, 0, array, done, Math.min(done, length - done));
        }
    }

    /** Sums up the samples as they now are, which speeds later tests and changes none of their answers. */
    public final void summarise() {
        for (int y = 0; y < bottom - top; y += BLOCK) {
            for (int x = 0; x < right - left; x += BLOCK) {
                raiseFloor(x, y);
            }
        }
    }

    /** Tells whether anything in a box, grown by a margin and no nearer than {@code near}, might show. */
    public final boolean mayShow(ScreenBox box, double margin, float near) {
        return box.right() + margin >= left
                && box.left() - margin < right
                && box.bottom() + margin >= top
                && box.top() - margin < bottom
                && mayShow(
                        box.left() - margin > left ? (int) (box.left() - margin) : left,
                        box.top() - margin > top ? (int) (box.top() - margin) : top,
                        box.right() + margin < right ? (int) (box.right() + margin) + 1 : right,
                        box.bottom() + margin < bottom ? (int) (box.bottom() + margin) + 1 : bottom,
                        near);
    }

    /** As the other, for pixels that lie within the map. The ends are left out. */
    public final boolean mayShow(int fromX, int fromY, int endX, int endY, float near) {
        int x1 = endX - left;
        int y1 = endY - top;
        for (int y = fromY - top; y < y1; y = nextBlock(y)) {
            for (int x = fromX - left; x < x1; x = nextBlock(x)) {
                if (blockFloors[blockAt(x, y)] <= near
                        && showsIn(x, y, Math.min(x1, nextBlock(x)), Math.min(y1, nextBlock(y)), near)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean showsIn(int x0, int y0, int x1, int y1, float near) {
        for (int row = y0 * samples; row < y1 * samples; row++) {
            for (int at = row * stride + x0; at < row * stride + x1; at++) {
                if (nearness[at] <= near) {
                    return true;
                }
            }
        }
        if (x1 - x0 == BLOCK && y1 - y0 == BLOCK) {
            // What is tested next lies further back, as a rule, so this serves as well as the true floor.
            blockFloors[blockAt(x0, y0)] = Math.nextUp(near);
        }
        return false;
    }

    /** Stops at the first sample that still lies on the old floor, as one does in any block that is not covered. */
    private void raiseFloor(int x, int y) {
        float[] values = nearness;
        float old = blockFloors[blockAt(x, y)];
        float floor = Float.POSITIVE_INFINITY;
        int width = Math.min(BLOCK, right - left - x);
        int end = Math.min(y + BLOCK, bottom - top) * samples * stride;
        for (int start = y * samples * stride + x; start < end; start += stride) {
            for (int at = start; at < start + width; at++) {
                if (values[at] < floor) {
                    floor = values[at];
                }
            }
            if (floor <= old) {
                return;
            }
        }
        blockFloors[blockAt(x, y)] = floor;
    }

    private int blockAt(int x, int y) {
        return (y >> BLOCK_BITS) * (stride >> BLOCK_BITS) + (x >> BLOCK_BITS);
    }

    private static int nextBlock(int pixel) {
        return (pixel | (BLOCK - 1)) + 1;
    }

    private static int blocks(int pixels) {
        return (pixels + BLOCK - 1) >> BLOCK_BITS;
    }
}
