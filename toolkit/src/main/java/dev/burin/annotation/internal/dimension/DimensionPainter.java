package dev.burin.annotation.internal.dimension;

import dev.burin.geometry.internal.points.PointGeometry;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** What a dimension is drawn on: a scene, or a sheet of paper. Sizes are in points. */
public interface DimensionPainter {
    double ARC_STEP = Math.toRadians(3);

    /** Returns the length of one point, at some place. */
    double unitAt(Vector3dc place);

    /** Returns how far apart two places appear. */
    double pointsBetween(Vector3dc one, Vector3dc other);

    double arrowLength();

    /** Returns the length below which a dimension has its arrows outside. */
    double minRoom();

    void path(List<Vector3dc> points);

    /** Draws a line that runs a little past its end. */
    void extension(Vector3dc from, Vector3dc to);

    /** Draws the arrow at a dimension's end: outwards, or from outside and with a tail if there is no room within. */
    void endArrow(Vector3dc tip, Vector3dc outwards, boolean cramped);

    default void line(Vector3dc from, Vector3dc to) {
        if (!PointGeometry.coincide(from, to)) {
            path(List.of(from, to));
        }
    }

    /** Draws an arc between two angles in radians. */
    default void arc(DoubleFunction<Vector3dc> pointAt, double from, double to) {
        int pieces = 1 + (int) (Math.abs(to - from) / ARC_STEP);
        path(IntStream.rangeClosed(0, pieces)
                .mapToObj(i -> pointAt.apply(from + (to - from) * i / pieces))
                .toList());
    }

    /** Draws a line from a label, with an arrow at what it refers to. */
    default void leader(Vector3dc label, Vector3dc tip) {
        if (!PointGeometry.coincide(label, tip)) {
            line(label, tip);
            endArrow(tip, tip.sub(label, new Vector3d()), false);
        }
    }

    static Vector3dc onArc(Vector3dc center, Vector3dc u, Vector3dc v, double angle) {
        return new Vector3d(center).fma(Math.cos(angle), u).fma(Math.sin(angle), v);
    }

    // The rest show what was measured. A drawing's view shows that itself, so by default they draw nothing.

    default void dots(List<Vector3dc> points) {}

    default void centerMark(Vector3dc point) {}

    /** Draws an angle's leg. */
    default void leg(Vector3dc from, Vector3dc to) {}

    /** Draws a path heavily enough to stand out on the edges that it usually follows. */
    default void trace(List<Vector3dc> points) {}

    default void fill(List<Vector3dc> outline) {}
}
