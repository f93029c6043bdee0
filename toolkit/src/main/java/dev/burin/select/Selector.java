package dev.burin.select;

import dev.burin.engine.render.FrameView;
import dev.burin.engine.render.Projector;
import dev.burin.geometry.internal.check.Require;
import dev.burin.scene.Viewport;
import dev.burin.select.internal.SelectorSource;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Supplier;
import org.joml.Vector3dc;

/**
 * Finds what a view draws at a point, along a ray or in an area, as the view stands at each call. Places are in logical
 * pixels from the view's top left corner. It needs no display, and belongs to the view's thread. Each view has
 * one, and only Burin subclasses this.
 */
public abstract class Selector extends SelectorSource {
    private final Supplier<Viewport> viewportSource;

    /** Not API. Get a selector from a view. */
    protected Selector(Supplier<Viewport> viewportSource) {
        this.viewportSource = viewportSource;
    }

    /** As {@link #atPoint(double, double, SelectionOptions)}, with the default options. */
    public final Selection atPoint(double x, double y) {
        return atPoint(x, y, SelectionOptions.DEFAULT);
    }

    /**
     * Selects within the tolerance of a point. Visible items come in the order that a click would mean them: first
     * lines, markers, text, edges and vertices, from the nearest on the screen; then the surfaces right under the
     * point, from the front; then the surfaces that it narrowly missed. Through everything, they come from front to
     * back.
     */
    public final Selection atPoint(double x, double y, SelectionOptions options) {
        return new PointSearch(inView(options), Require.finite(x, "x"), Require.finite(y, "y")).run();
    }

    /** As {@link #alongRay(Vector3dc, Vector3dc, SelectionOptions)}, with the default options. */
    public final Selection alongRay(Vector3dc origin, Vector3dc direction) {
        return alongRay(origin, direction, SelectionOptions.DEFAULT);
    }

    /**
     * Selects along a ray in world space, as at a point of a parallel view that looks along it from its origin. The
     * tolerance counts pixels at the scale of the camera's target.
     */
    public final Selection alongRay(Vector3dc origin, Vector3dc direction, SelectionOptions options) {
        FrameView view = shown();
        Projector projector = Projector.alongRay(
                Require.point(origin, "origin"), Require.direction(direction, "direction"), view.viewport());
        return new PointSearch(new SearchSpace(view, projector, false, options, viewportSource), 0, 0).run();
    }

    /** As {@link #inRectangle(Rectangle2D, SelectionOptions)}, with the default options. */
    public final Selection inRectangle(Rectangle2D rectangle) {
        return inRectangle(rectangle, SelectionOptions.DEFAULT);
    }

    /** Selects in a rectangle, from front to back. A surface is visible there if it shows at the centre of a pixel. */
    public final Selection inRectangle(Rectangle2D rectangle, SelectionOptions options) {
        return new AreaSearch(inView(options), Region.rectangle(rectangle)).run();
    }

    /** As {@link #inPolygon(List, SelectionOptions)}, with the default options. */
    public final Selection inPolygon(List<? extends Point2D> corners) {
        return inPolygon(corners, SelectionOptions.DEFAULT);
    }

    /**
     * Selects in a polygon as in a rectangle. It may be concave; where it crosses itself, the even-odd rule applies.
     */
    public final Selection inPolygon(List<? extends Point2D> corners, SelectionOptions options) {
        return new AreaSearch(inView(options), Region.polygon(corners)).run();
    }

    private SearchSpace inView(SelectionOptions options) {
        FrameView view = shown();
        return new SearchSpace(view, Projector.of(view.viewport()), true, options, viewportSource);
    }
}
