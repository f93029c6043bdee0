package dev.burin.operator.internal.widget;

import dev.burin.geometry.Bounds;
import dev.burin.geometry.Plane;
import dev.burin.geometry.Shapes;
import dev.burin.geometry.internal.cut.CutPlane;
import dev.burin.scene.Attribute;
import dev.burin.scene.Segment;
import dev.burin.scene.Space;
import dev.burin.scene.Viewport;
import dev.burin.view.ConstrainedDrag;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** What the user sees of one cutting plane and can take hold of: a frame around the model, and an arrow. */
public final class PlaneHandle {
    private static final double FRAME_MARGIN = 0.04;
    // In points.
    private static final double ARROW_LENGTH = 40;
    private static final double HEAD_LENGTH = 14;
    private static final double HEAD_RADIUS = 5;
    // In logical pixels.
    private static final double ARROW_REACH = 10;
    private static final double FRAME_REACH = 4;

    private final Plane plane;
    private final Matrix4dc worldFromPlane;
    // The model's box along the plane's own axes.
    private final Bounds extent;
    private final Vector3dc base;
    private final List<Vector3dc> frame = new ArrayList<>();

    public PlaneHandle(Plane plane, Bounds model) {
        this.plane = plane;
        worldFromPlane = new CutPlane(plane.point(), plane.normal()).worldFromPlane();
        extent = (model.isEmpty() ? Bounds.of(plane.point(), plane.point()) : model)
                .transformed(worldFromPlane.invertAffine(new Matrix4d()));
        Vector3d middle = new Vector3d(extent.center()).setComponent(2, 0);
        Vector3d half = extent.size().mul(0.5, new Vector3d()).add(new Vector3d(FRAME_MARGIN * extent.diagonal()));
        base = worldFromPlane.transformPosition(middle, new Vector3d());
        for (int corner = 0; corner < 5; corner++) {
            var point = new Vector3d(
                    corner == 1 || corner == 2 ? half.x : -half.x, corner == 2 || corner == 3 ? half.y : -half.y, 0);
            frame.add(worldFromPlane.transformPosition(point.add(middle)));
        }
    }

    public void draw(Segment segment) {
        segment.insert(Shapes.polyline(frame));
        Segment arrow = segment.addChild("arrow")
                .setMatrix(new Matrix4d(worldFromPlane).setTranslation(base))
                .set(Attribute.CONSTANT_SIZE, true)
                .set(Attribute.ON_TOP, true)
                .set(Attribute.EDGES_VISIBLE, false);
        var neck = new Vector3d(0, 0, ARROW_LENGTH - HEAD_LENGTH);
        arrow.insert(Shapes.sphere(new Vector3d(), 0.6 * HEAD_RADIUS));
        arrow.insert(Shapes.cylinder(new Vector3d(), neck, 0.3 * HEAD_RADIUS));
        arrow.insert(Shapes.cone(neck, new Vector3d(0, 0, ARROW_LENGTH), HEAD_RADIUS, 0));
    }

    /** Returns how far the arrow is from a pixel, as a fraction of its reach. */
    public double arrowMiss(Viewport viewport, double x, double y) {
        double length = ARROW_LENGTH * Viewport.PIXELS_PER_POINT * viewport.unitsPerPixelAt(base);
        return pixelsTo(viewport, base, base.fma(length, plane.normal(), new Vector3d()), x, y) / ARROW_REACH;
    }

    /** Returns how far the frame is from a pixel, as a fraction of its reach. */
    public double frameMiss(Viewport viewport, double x, double y) {
        return IntStream.range(0, 4)
                .mapToDouble(side -> pixelsTo(viewport, frame.get(side), frame.get(side + 1), x, y) / FRAME_REACH)
                .min()
                .orElseThrow();
    }

    /** Returns the plane after a drag from one pixel to another. It stops at the model's ends. */
    public Plane dragged(Viewport viewport, double fromX, double fromY, double toX, double toY) {
        // A frame may be taken by a side that shows while its middle is behind the eye.
        Vector3dc held =
                viewport.unitsPerPixelAt(base) > 0 ? base : viewport.camera().target();
        double along = ConstrainedDrag.alongLine(viewport, held, plane.normal(), fromX, fromY)
                .offsetAt(toX, toY)
                .dot(plane.normal());
        double shift = Math.max(
                Math.min(0, extent.min().z()), Math.min(Math.max(0, extent.max().z()), along));
        return Double.isFinite(shift) ? plane.movedBy(shift) : plane;
    }

    private static double pixelsTo(Viewport viewport, Vector3dc from, Vector3dc to, double x, double y) {
        if (!(viewport.unitsPerPixelAt(from) > 0 && viewport.unitsPerPixelAt(to) > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        Vector3dc one = viewport.convert(from, Space.WORLD, Space.PIXEL);
        Vector3dc other = viewport.convert(to, Space.WORLD, Space.PIXEL);
        return Line2D.ptSegDist(one.x(), one.y(), other.x(), other.y(), x, y);
    }
}
