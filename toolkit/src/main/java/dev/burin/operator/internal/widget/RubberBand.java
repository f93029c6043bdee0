package dev.burin.operator.internal.widget;

import dev.burin.geometry.Shapes;
import dev.burin.operator.internal.gesture.Drag;
import dev.burin.scene.Attribute;
import dev.burin.scene.Segment;
import dev.burin.view.Input;
import dev.burin.view.View;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.joml.Vector3d;

/** The outline that a drag draws in the screen overlay: a rectangle, or a lasso that follows the pointer. */
public final class RubberBand implements Drag {
    private static final Color LINE = new Color(0x1F6FEB);
    private static final Color FILL = new Color(0x261F6FEB, true);
    // Closer points add nothing to a lasso but time to the search.
    private static final double LASSO_STEP = 3;

    private final Segment drawing;
    private final boolean lasso;
    private final BiConsumer<RubberBand, Input> onFinish;
    private final List<Point2D> trail = new ArrayList<>();
    private final Rectangle2D rectangle = new Rectangle2D.Double();

    public RubberBand(View view, double x, double y, boolean lasso, BiConsumer<RubberBand, Input> onFinish) {
        this.lasso = lasso;
        this.onFinish = onFinish;
        trail.add(new Point2D.Double(x, y));
        drawing = view.screenOverlay()
                .addChild("rubber band")
                .set(Attribute.ON_TOP, true)
                .set(Attribute.LIT, false)
                .set(Attribute.EDGES_VISIBLE, false)
                .set(Attribute.FACE_COLOR, FILL)
                .set(Attribute.LINE_COLOR, LINE);
    }

    /** Returns the rectangle between the ends of the drag. It is at least a pixel each way. */
    public Rectangle2D rectangle() {
        return rectangle;
    }

    /** Returns a lasso's corners, if there are enough to enclose anything. */
    public Optional<List<Point2D>> polygon() {
        return trail.size() >= 3 ? Optional.of(trail) : Optional.empty();
    }

    @Override
    public void moveTo(double x, double y) {
        Point2D start = trail.get(0);
        rectangle.setRect(
                Math.min(x, start.getX()),
                Math.min(y, start.getY()),
                Math.max(1, Math.abs(x - start.getX())),
                Math.max(1, Math.abs(y - start.getY())));
        if (lasso && trail.get(trail.size() - 1).distance(x, y) >= LASSO_STEP) {
            trail.add(new Point2D.Double(x, y));
        }
        List<Vector3d> corners = new ArrayList<>(lasso ? lassoCorners() : rectangleCorners());
        drawing.clear();
        if (!lasso) {
            drawing.insert(Shapes.polygon(corners));
        }
        corners.add(corners.get(0));
        drawing.insert(Shapes.polyline(corners));
    }

    @Override
    public void finish(Input release) {
        cancel();
        onFinish.accept(this, release);
    }

    @Override
    public void cancel() {
        if (!drawing.isDeleted()) {
            drawing.delete();
        }
    }

    private List<Vector3d> lassoCorners() {
        return trail.stream().map(at -> new Vector3d(at.getX(), at.getY(), 0)).toList();
    }

    /** Returns the corners at the centres of pixels, where a thin line is sharp. */
    private List<Vector3d> rectangleCorners() {
        double left = Math.floor(rectangle.getMinX()) + 0.5;
        double right = Math.floor(rectangle.getMaxX()) + 0.5;
        double top = Math.floor(rectangle.getMinY()) + 0.5;
        double bottom = Math.floor(rectangle.getMaxY()) + 0.5;
        return List.of(
                new Vector3d(left, top, 0),
                new Vector3d(left, bottom, 0),
                new Vector3d(right, bottom, 0),
                new Vector3d(right, top, 0));
    }
}
