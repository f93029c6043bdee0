package dev.burin.operator.internal.handle;

import dev.burin.scene.Space;
import dev.burin.scene.Viewport;
import dev.burin.view.Ray;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The handles on a frame, as one viewport shows them. Those that it sees end on or edge on are left out. Immutable. */
public final class Gizmo {
    // In logical pixels, for what lies square to the line of sight.
    static final double RING_RADIUS = 68;
    private static final double ARROW_START = 10;
    private static final double ARROW_END = 112;
    private static final double PLANE_START = 18;
    private static final double PLANE_END = 42;

    // The shares of a length or an area below which a handle is too foreshortened to take or to follow.
    private static final double MIN_ARROW = 0.25;
    private static final double MIN_PLANE = 0.25;
    private static final double MIN_RING = 0.12;
    // A ring that faces the eye more than this is drawn whole. Of the others, the far halves would only be clutter.
    private static final double WHOLE_RING = 0.94;
    private static final double RADIANS_PER_PIECE = Math.PI / 32;

    final Viewport viewport;
    final Matrix4dc frame;
    final Vector3dc pivot;
    final Vector3dc sight;
    final double unitsPerPixel;

    private Gizmo(Viewport viewport, Matrix4dc frame, Vector3dc pivot, Vector3dc centre) {
        this.viewport = viewport;
        this.frame = frame;
        this.pivot = pivot;
        sight = Ray.at(viewport, centre.x(), centre.y()).direction();
        unitsPerPixel = viewport.unitsPerPixelAt(pivot);
    }

    /** Returns the gizmo on a rigid frame, unless that is behind the eye or far out of sight. */
    public static Optional<Gizmo> of(Viewport viewport, Matrix4dc frame) {
        Vector3d pivot = frame.getTranslation(new Vector3d());
        Vector3dc centre = viewport.convert(pivot, Space.WORLD, Space.PIXEL);
        boolean near = Math.abs(centre.x() - viewport.width() / 2) < viewport.width() + ARROW_END
                && Math.abs(centre.y() - viewport.height() / 2) < viewport.height() + ARROW_END;
        return near && viewport.unitsPerPixelAt(pivot) > 0
                ? Optional.of(new Gizmo(viewport, frame, pivot, centre))
                : Optional.empty();
    }

    /** Returns the nearest handle within some pixels. */
    public Optional<Handle> handleAt(double x, double y, double reach) {
        return handles().stream()
                .filter(handle -> pixelsTo(handle, x, y) <= reach)
                .min(Comparator.comparingDouble(handle -> pixelsTo(handle, x, y)));
    }

    List<Handle> handles() {
        List<Handle> handles = new ArrayList<>();
        for (Handle.Kind kind : Handle.Kind.values()) {
            for (int axis = 0; axis < 3; axis++) {
                boolean shows =
                        switch (kind) {
                            case PLANE -> facing(axis) >= MIN_PLANE;
                            case RING -> facing(axis) >= MIN_RING;
                            case ARROW -> axis(axis).cross(sight).length() >= MIN_ARROW;
                        };
                if (shows) {
                    handles.add(new Handle(kind, axis));
                }
            }
        }
        return handles;
    }

    /** Returns one of the frame's axes, counting on past Z to X again. */
    Vector3d axis(int axis) {
        return frame.getColumn(axis % 3, new Vector3d());
    }

    /** Returns how nearly an axis lies along the line of sight, from 0 to 1. */
    double facing(int axis) {
        return Math.abs(axis(axis).dot(sight));
    }

    /** Returns the pixels that a handle's line runs through. That of a plane is closed. */
    List<Vector3dc> outline(Handle handle) {
        int axis = handle.axis();
        return switch (handle.kind()) {
            case ARROW ->
                List.of(pixel(axis(axis).mul(ARROW_START)), pixel(axis(axis).mul(ARROW_END)));
            case PLANE ->
                IntStream.range(0, 5)
                        .mapToObj(corner -> pixel(nearSide(axis + 1)
                                .mul(corner == 1 || corner == 2 ? PLANE_END : PLANE_START)
                                .fma(corner == 2 || corner == 3 ? PLANE_END : PLANE_START, nearSide(axis + 2))))
                        .toList();
            case RING -> {
                double front = angleOf(axis, sight.negate(new Vector3d()));
                double half = facing(axis) > WHOLE_RING ? Math.PI : Math.PI / 2;
                yield arc(axis, front - half, 2 * half);
            }
        };
    }

    /** Returns the pixels along part of a ring. Angles are in radians. */
    List<Vector3dc> arc(int axis, double from, double sweep) {
        int pieces = 1 + (int) (Math.abs(sweep) / RADIANS_PER_PIECE);
        return IntStream.rangeClosed(0, pieces)
                .mapToObj(piece ->
                        pixel(spoke(axis, from + sweep * piece / pieces).mul(RING_RADIUS)))
                .toList();
    }

    /** Returns the unit vector at an angle about an axis, from the next axis. */
    Vector3d spoke(int axis, double angle) {
        return axis(axis + 1).mul(Math.cos(angle)).fma(Math.sin(angle), axis(axis + 2));
    }

    double angleOf(int axis, Vector3dc direction) {
        return Math.atan2(direction.dot(axis(axis + 2)), direction.dot(axis(axis + 1)));
    }

    /** Returns where a point shows that is so many pixels' worth from the pivot, along the world's axes. */
    Vector3dc pixel(Vector3dc offset) {
        // Flattened along the line of sight first, so that a wide angle neither swells nor skews the handles.
        Vector3dc towardEye = viewport.camera().towardEye();
        Vector3d level = offset.fma(-offset.dot(towardEye) / sight.dot(towardEye), sight, new Vector3d());
        Vector3dc seen = viewport.convert(level.mul(unitsPerPixel).add(pivot), Space.WORLD, Space.PIXEL);
        return new Vector3d(seen.x(), seen.y(), 0);
    }

    /** Returns an axis or its opposite, whichever comes towards the eye. Planes on those sides never overlap. */
    private Vector3d nearSide(int axis) {
        return axis(axis).mul(axis(axis).dot(sight) > MIN_RING ? -1 : 1);
    }

    private double pixelsTo(Handle handle, double x, double y) {
        List<Vector3dc> outline = outline(handle);
        var area = new Path2D.Double();
        area.moveTo(outline.get(0).x(), outline.get(0).y());
        double least = Double.POSITIVE_INFINITY;
        for (int end = 1; end < outline.size(); end++) {
            Vector3dc from = outline.get(end - 1);
            Vector3dc to = outline.get(end);
            least = Math.min(least, Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), x, y));
            area.lineTo(to.x(), to.y());
        }
        // An arrow that crosses a plane can still be taken there.
        return handle.kind() == Handle.Kind.PLANE ? (area.contains(x, y) ? 0 : least) + 3 : least;
    }
}
