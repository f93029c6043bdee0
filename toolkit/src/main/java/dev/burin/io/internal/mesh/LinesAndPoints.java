package dev.burin.io.internal.mesh;

import dev.burin.geometry.Shapes;
import dev.burin.io.ImportJob;
import dev.burin.io.internal.material.FileColors;
import dev.burin.scene.Attribute;
import dev.burin.scene.Segment;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a file's lines and points into shapes, leaving out with a warning those that are not finite. */
public final class LinesAndPoints {
    // Small enough that a scan reads as a surface, where the usual markers would clot.
    private static final double CLOUD_MARKER_SIZE = 1.5;
    private static final int MIN_CLOUD = 1000;

    private LinesAndPoints() {}

    /** Adds strips, each given by its vertices. */
    public static void addLines(Segment segment, double[] positions, List<int[]> strips, int color, ImportJob job) {
        List<double[]> finite = new ArrayList<>();
        for (int[] strip : strips) {
            job.context().checkCancelled();
            if (!Arrays.stream(strip).allMatch(vertex -> isFinite(positions, vertex))) {
                Triangles.warnOfNonFinite(job);
            } else if (strip.length > 1) {
                ZeroedData.checkElement(positions, strip, 0, strip.length, job);
                finite.add(IndexArrays.gather(positions, 3, strip));
            }
        }
        if (!finite.isEmpty()) {
            segment.insert(Shapes.polylines(finite));
            if (color != FileColors.NONE) {
                segment.set(Attribute.LINE_COLOR, new Color(color, true));
            }
        }
    }

    /** Adds some vertices as markers. Colours, if there are any, belong to the vertices. */
    public static void addPoints(
            Segment segment, double[] positions, int[] vertices, int @Nullable [] colors, ImportJob job) {
        int[] finite = Arrays.stream(vertices)
                .filter(vertex -> isFinite(positions, vertex))
                .toArray();
        if (finite.length < vertices.length) {
            Triangles.warnOfNonFinite(job);
        }
        if (finite.length == 0) {
            return;
        }
        job.context().checkCancelled();
        double[] points = IndexArrays.gather(positions, 3, finite);
        ZeroedData.checkPoints(points, job);
        Color fallback = Attribute.MARKER_COLOR.defaultValue();
        job.context().checkCancelled();
        int[] own = colors == null ? null : FileColors.orElse(IndexArrays.gather(colors, 1, finite), fallback);
        segment.insert(own == null ? Shapes.points(points) : Shapes.points(points, own));
        if (finite.length >= MIN_CLOUD) {
            segment.set(Attribute.MARKER_SIZE, CLOUD_MARKER_SIZE);
        }
    }

    private static boolean isFinite(double[] positions, int vertex) {
        return Double.isFinite(positions[3 * vertex] + positions[3 * vertex + 1] + positions[3 * vertex + 2]);
    }
}
