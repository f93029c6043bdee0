package dev.burin.annotation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The lines that are drawn in or around a rectangle, which has a corner and two sides. */
record MarkOutlines(Vector3dc corner, Vector3dc across, Vector3dc up) {
    private static final int ELLIPSE_STEPS = 128;
    // A cloud's arcs, in pixels as it was drawn, and the angle through which each turns.
    private static final double ARC_CHORD = 24;
    private static final double ARC_SWEEP = Math.toRadians(150);
    private static final int ARC_STEPS = 12;
    private static final int MAX_ARCS_PER_SIDE = 100;

    List<Vector3dc> rectangle() {
        return List.of(at(0, 0), at(1, 0), at(1, 1), at(0, 1), at(0, 0));
    }

    List<Vector3dc> ellipse() {
        return IntStream.rangeClosed(0, ELLIPSE_STEPS)
                .mapToDouble(step -> 2 * Math.PI * (step % ELLIPSE_STEPS) / ELLIPSE_STEPS)
                .mapToObj(angle -> at((1 + Math.cos(angle)) / 2, (1 + Math.sin(angle)) / 2))
                .toList();
    }

    /** Returns arcs that bulge outwards, given the plane's unit normal and the length of a pixel. */
    List<Vector3dc> cloud(Vector3dc normal, double pixel) {
        List<Vector3dc> corners = rectangle();
        double turn = across.cross(up, new Vector3d()).dot(normal) < 0 ? -1 : 1;
        List<Vector3dc> line = new ArrayList<>(List.of(corner));
        for (int side = 0; side < 4; side++) {
            Vector3d chord = corners.get(side + 1).sub(corners.get(side), new Vector3d());
            long arcs = Math.max(1, Math.min(MAX_ARCS_PER_SIDE, Math.round(chord.length() / pixel / ARC_CHORD)));
            Vector3d outwards =
                    chord.div((double) arcs).cross(normal, new Vector3d()).mul(turn);
            double radius = 0.5 / Math.sin(ARC_SWEEP / 2);
            for (int arc = 0; arc < arcs; arc++) {
                for (int step = 1; step <= ARC_STEPS; step++) {
                    double angle = ARC_SWEEP * ((double) step / ARC_STEPS - 0.5);
                    line.add(new Vector3d(corners.get(side))
                            .fma(arc + 0.5 + radius * Math.sin(angle), chord)
                            .fma(radius * (Math.cos(angle) - Math.cos(ARC_SWEEP / 2)), outwards));
                }
            }
        }
        return line;
    }

    /** Cuts each corner off a line, which takes out the steps of a pointer that moves by whole pixels. */
    static List<Vector3dc> smoothed(List<Vector3dc> points) {
        List<Vector3dc> line = new ArrayList<>(List.of(new Vector3d(points.get(0))));
        for (int i = 1; i < points.size(); i++) {
            line.add(points.get(i - 1).lerp(points.get(i), 0.25, new Vector3d()));
            line.add(points.get(i - 1).lerp(points.get(i), 0.75, new Vector3d()));
        }
        line.add(new Vector3d(points.get(points.size() - 1)));
        return line;
    }

    private Vector3dc at(double x, double y) {
        return new Vector3d(corner).fma(x, across).fma(y, up);
    }
}
