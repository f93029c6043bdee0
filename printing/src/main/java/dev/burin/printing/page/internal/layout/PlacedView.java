package dev.burin.printing.page.internal.layout;

import dev.burin.engine.render.FrameView;
import dev.burin.printing.page.internal.Units;
import dev.burin.printing.page.internal.VectorGroup;
import dev.burin.scene.Background;
import dev.burin.scene.Camera;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.Viewport;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * A view in its place on a page.
 *
 * @param onScreen the background that its colours were chosen for
 */
public record PlacedView(FrameView view, Background onScreen, LineWeights weights, Notes notes) {
    /** Adds marks that depend on where the view's lines turn out to be. */
    @FunctionalInterface
    public interface Notes {
        Notes NONE = (lines, marks) -> {};

        /** Is given the visible lines in the page's points. */
        void add(List<double[]> lines, VectorGroup marks);
    }

    /** Returns a view of the same things in a rectangle of the page, given in points. */
    public static FrameView moved(
            FrameView view, Rectangle2D area, Camera camera, RenderStyle style, Background background) {
        Rectangle2D pixels = Units.scaled(area, 1 / Units.PIXEL);
        Viewport viewport = Viewport.of(camera, pixels.getWidth(), pixels.getHeight());
        return new FrameView(
                view.content(),
                viewport,
                pixels.getX(),
                pixels.getY(),
                style,
                background,
                view.borderColor(),
                view.borderWeight());
    }

    static FrameView through(FrameView view, Camera camera) {
        return moved(view, areaOf(view), camera, view.style(), view.background());
    }

    /** Returns a view's rectangle in points. */
    public static Rectangle2D areaOf(FrameView view) {
        return Units.scaled(view.area(), Units.PIXEL);
    }
}
