package dev.burin.io;

import dev.burin.geometry.internal.check.Require;
import dev.burin.scene.Segment;

/** The sizes past which a file is refused, so that a small file cannot take all the memory or time. Immutable. */
public final class ImportLimits {
    public static final ImportLimits DEFAULT =
            new ImportLimits(100_000_000, Segment.MAX_INSTANCES, Segment.MAX_NESTING, 16 << 20, 1 << 28, 8L << 30);

    private final long triangles;
    private final long instances;
    private final int nesting;
    private final int lineBytes;
    private final long imagePixels;
    private final long unpackedBytes;

    private ImportLimits(
            long triangles, long instances, int nesting, int lineBytes, long imagePixels, long unpackedBytes) {
        this.triangles = triangles;
        this.instances = instances;
        this.nesting = nesting;
        this.lineBytes = lineBytes;
        this.imagePixels = imagePixels;
        this.unpackedBytes = unpackedBytes;
    }

    /** Returns the most triangles that a file may store: 100 million by default. Its points are held to it too. */
    public long triangles() {
        return triangles;
    }

    /** Returns the most drawn instances, once includes are expanded: 20 million by default. */
    public long instances() {
        return instances;
    }

    /** Returns the most levels beneath the root: 1,000 by default. */
    public int nesting() {
        return nesting;
    }

    /** Returns the longest line of a text format: 16 MB by default. */
    public int lineBytes() {
        return lineBytes;
    }

    /** Returns the most pixels in one image: 268 million by default. */
    public long imagePixels() {
        return imagePixels;
    }

    /** Returns the most that a compressed file may unpack to: 8 GB by default. */
    public long unpackedBytes() {
        return unpackedBytes;
    }

    /** Sets the limit, up to the 700 million whose corners one array can hold. */
    public ImportLimits withTriangles(long limit) {
        Require.inRange((double) limit, 0, 700_000_000, "limit");
        return new ImportLimits(limit, instances, nesting, lineBytes, imagePixels, unpackedBytes);
    }

    /** Sets the limit, up to {@link Segment#MAX_INSTANCES}. */
    public ImportLimits withInstances(long limit) {
        Require.inRange((double) limit, 1, Segment.MAX_INSTANCES, "limit");
        return new ImportLimits(triangles, limit, nesting, lineBytes, imagePixels, unpackedBytes);
    }

    /** Sets the limit, up to {@link Segment#MAX_NESTING}. */
    public ImportLimits withNesting(int limit) {
        Require.inRange(limit, 1, Segment.MAX_NESTING, "limit");
        return new ImportLimits(triangles, instances, limit, lineBytes, imagePixels, unpackedBytes);
    }

    /** Sets the limit, from 1 MB to 1 GB. */
    public ImportLimits withLineBytes(int limit) {
        Require.inRange(limit, 1 << 20, 1 << 30, "limit");
        return new ImportLimits(triangles, instances, nesting, limit, imagePixels, unpackedBytes);
    }

    /** Sets the limit, up to two billion. */
    public ImportLimits withImagePixels(long limit) {
        Require.inRange((double) limit, 1, 2_000_000_000, "limit");
        return new ImportLimits(triangles, instances, nesting, lineBytes, limit, unpackedBytes);
    }

    public ImportLimits withUnpackedBytes(long limit) {
        Require.positive((double) limit, "limit");
        return new ImportLimits(triangles, instances, nesting, lineBytes, imagePixels, limit);
    }
}
