package dev.burin.geometry.internal.cut;

import dev.burin.geometry.internal.packed.PackedPoints;
import dev.burin.geometry.internal.packed.Vertices;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What planes leave of a set of points, and the source's number for each. */
public final class ClippedPoints {
    private final PackedPoints kept;
    private final int[] sources;

    public ClippedPoints(PackedPoints points, List<HalfSpace> planes) {
        float[] all = points.vertices().xyz();
        IntStream indices = IntStream.range(0, points.vertices().count());
        for (HalfSpace plane : planes) {
            indices = indices.filter(point -> plane.height(all, point) <= 0);
        }
        sources = indices.toArray();
        var xyz = new float[3 * sources.length];
        for (int point = 0; point < sources.length; point++) {
            System.arraycopy(all, 3 * sources[point], xyz, 3 * point, 3);
        }
        int[] colors = points.colors();
        kept = new PackedPoints(
                Vertices.of(xyz, points.vertices().origin()),
                colors == null
                        ? null
                        : Arrays.stream(sources).map(point -> colors[point]).toArray());
    }

    public PackedPoints kept() {
        return kept;
    }

    public int[] sourceVertices() {
        return sources;
    }
}
