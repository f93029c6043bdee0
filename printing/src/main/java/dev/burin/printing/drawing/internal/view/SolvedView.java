package dev.burin.printing.drawing.internal.view;

import dev.burin.annotation.Anchor;
import dev.burin.engine.display.DisplayItem;
import dev.burin.engine.render.FrameView;
import dev.burin.printing.drawing.internal.model.Feature;
import dev.burin.printing.drawing.internal.model.Subject;
import dev.burin.printing.page.internal.Rectangles;
import dev.burin.printing.page.internal.VectorGroup;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** What one view shows, in the model's unit about the view's middle, with Y down. Equal only to itself. */
public final class SolvedView {
    /** One of the scene's own points that shows. */
    public record Dot(DisplayItem item, int index, double x, double y) {}

    /** What is drawn. */
    record Art(List<ViewCurve> curves, List<SectionFace> hatches, List<Dot> dots, Centres centres) {}

    final Recipe recipe;
    final Staging staging;
    private final Vector3dc origin;
    private final Rectangle2D bounds;
    private final Art art;

    SolvedView(Recipe recipe, Staging staging, Vector3dc origin, Rectangle2D bounds, Art art) {
        this.recipe = recipe;
        this.staging = staging;
        this.origin = origin;
        this.bounds = bounds;
        this.art = art;
    }

    public Facing facing() {
        return recipe.facing();
    }

    public Vector3dc right() {
        return facing().right();
    }

    public Vector3dc up() {
        return facing().up();
    }

    public Vector3dc towardEye() {
        return facing().towardEye();
    }

    /** Returns a world point in the view's middle. */
    public Vector3dc origin() {
        return origin;
    }

    public Vector2d project(Vector3dc world) {
        return facing().onPaper(world.sub(origin, new Vector3d()));
    }

    /** Returns the least rectangle around the bodies, or around a detail's circle. Its middle is the origin. */
    public Rectangle2D bounds() {
        return bounds.getBounds2D();
    }

    /** Returns the visible lines and, if the view's style has them, the hidden ones. */
    public List<ViewCurve> curves() {
        return art.curves;
    }

    public List<SectionFace> hatches() {
        return art.hatches;
    }

    public List<Dot> dots() {
        return art.dots;
    }

    public Centres centres() {
        return art.centres;
    }

    /** Returns the view's bodies where it has them, but uncut. */
    public List<DisplayItem> bodies() {
        return Subject.bodiesAmong(staging.whole);
    }

    /** Finds an anchor where the view has its part, unless it is gone or its part is not in the view. */
    public Optional<Feature> resolve(Anchor anchor) {
        return staging.resolve(anchor);
    }

    /** Returns the scene for a renderer, in a rectangle of so many pixels about the middle. */
    public FrameView frameView(double width, double height, double pixelsPerUnit) {
        return LineSolver.frameView(staging.drawn, recipe, origin, width, height, pixelsPerUnit);
    }

    /** Returns what lies within a circle about a world point, which becomes the middle. */
    SolvedView within(Vector3dc centre, double radius) {
        Vector2d at = project(centre);
        var shift = AffineTransform.getTranslateInstance(-at.x, -at.y);
        List<ViewCurve> curves = art.curves.stream()
                .map(curve -> curve.transformed(shift))
                .flatMap(curve -> Polylines.within(curve.xy(), radius).stream()
                        .map(xy -> new ViewCurve(curve.item(), curve.edge(), curve.kind(), xy)))
                .toList();
        List<SectionFace> hatches = new ArrayList<>();
        for (SectionFace hatch : art.hatches) {
            List<double[]> loops = Polylines.areaWithin(
                    hatch.loops().stream()
                            .map(xy -> VectorGroup.transformed(xy, shift))
                            .toList(),
                    radius);
            if (!loops.isEmpty()) {
                hatches.add(new SectionFace(loops, hatch.pattern()));
            }
        }
        List<Dot> dots = art.dots.stream()
                .filter(dot -> at.distance(dot.x, dot.y) <= radius)
                .map(dot -> new Dot(dot.item, dot.index, dot.x - at.x, dot.y - at.y))
                .toList();
        return new SolvedView(
                recipe,
                staging,
                centre,
                Rectangles.centred(0, 0, 2 * radius, 2 * radius),
                new Art(curves, hatches, dots, art.centres.about(at)));
    }
}
