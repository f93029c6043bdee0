package dev.burin.printing.swing.internal.pick;

import dev.burin.annotation.Anchor;
import dev.burin.geometry.Mesh;
import dev.burin.printing.device.Contour;
import dev.burin.printing.drawing.internal.layout.PlacedSheetView;
import dev.burin.printing.drawing.internal.layout.SheetLayout;
import dev.burin.printing.drawing.internal.model.Feature;
import dev.burin.printing.drawing.internal.paint.PaintedItem;
import dev.burin.printing.drawing.internal.view.Centres;
import dev.burin.printing.drawing.internal.view.ViewCurve;
import dev.burin.printing.hiddenline.internal.projection.LineKind;
import dev.burin.printing.page.internal.Rectangles;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Finds what a laid-out sheet has under the pointer. */
public final class Picker {
    // Shares of a line's own length.
    private static final double STRAIGHT = 1e-4;
    private static final double ROUND = 1e-3;

    private Picker() {}

    /** Returns the dimension, symbol, note, table or cutting line under the pointer, or else the view. */
    public static Optional<PaintedItem> itemAt(SheetLayout layout, Pointer pointer) {
        return layout.itemAt(pointer.at().x(), pointer.at().y(), pointer.reach());
    }

    /** Returns the nearest view whose rectangle is within so many reaches of the pointer. */
    public static Optional<PlacedSheetView> viewAt(SheetLayout layout, Pointer pointer, double reaches) {
        var at = new Rectangle2D.Double(pointer.at().x(), pointer.at().y(), 0, 0);
        ToDoubleFunction<PlacedSheetView> distance = view -> Rectangles.distance(view.outline(), at);
        return layout.views().stream()
                .filter(view -> distance.applyAsDouble(view) <= reaches * pointer.reach())
                .min(Comparator.comparingDouble(distance)
                        .thenComparingDouble(view -> pointer.at().distance(view.x(), view.y())));
    }

    /** Returns the corner, line or circle under the pointer, or else the centre line, or else the face. */
    public static Optional<Pick> pick(SheetLayout layout, Pointer pointer) {
        return viewAt(layout, pointer, 4)
                .flatMap(view -> lineAt(view, pointer)
                        .map(pick -> pick instanceof Pick.Line line ? orItsEnd(line, pointer) : pick)
                        .or(() -> centreAt(view, pointer))
                        .or(() -> Faces.at(view, pointer.at())));
    }

    /** Returns the line or circle under the pointer, or else the face. */
    public static Optional<Pick> pickEdgeOrFace(SheetLayout layout, Pointer pointer) {
        return viewAt(layout, pointer, 1).flatMap(view -> lineAt(view, pointer).or(() -> Faces.at(view, pointer.at())));
    }

    /** Returns the line that shows a flat face edge on, or else the flat face under the pointer. */
    public static Optional<Pick> pickFlatFace(SheetLayout layout, Pointer pointer) {
        Predicate<Pick> flat = pick -> Faces.flatFaceOf(pick).isPresent();
        return viewAt(layout, pointer, 1)
                .flatMap(view -> lineAt(view, pointer)
                        .filter(flat)
                        .or(() -> Faces.at(view, pointer.at()).filter(flat)));
    }

    private static Optional<Pick> lineAt(PlacedSheetView view, Pointer pointer) {
        Vector2d at = new Vector2d(pointer.at()).sub(view.x(), view.y());
        Rectangle2D window = Rectangles.centred(at.x, at.y, 2 * pointer.reach(), 2 * pointer.reach());
        return view.scaled().curves().stream()
                .filter(curve ->
                        Contour.of(curve.xy()).mayReach(window) && !curve.item().isHatching())
                .filter(curve -> Contour.of(curve.xy()).distanceTo(at.x, at.y) <= pointer.reach())
                .min(Comparator.comparingDouble(curve -> Contour.of(curve.xy()).distanceTo(at.x, at.y)
                        + (curve.kind() == LineKind.HIDDEN ? pointer.reach() / 4 : 0)))
                .filter(curve -> view.scaled()
                        .solved()
                        .resolve(Anchor.of(curve.item().path(), new Vector3d()))
                        .isPresent())
                .map(curve -> traced(view, curve, pointer.at()));
    }

    private static Pick orItsEnd(Pick.Line line, Pointer pointer) {
        Spot end = line.endNearest(pointer.at());
        double size = pointer.reach();
        Vector2d at = end.at();
        // A short line must leave some of itself to be picked.
        return at.distance(pointer.at()) <= Math.min(size, line.from().distance(line.to()) / 5)
                ? new Pick.Corner(end, Rectangles.centred(at.x, at.y, size, size))
                : line;
    }

    /** A circle's centre stands for the circle. */
    private static Optional<Pick> centreAt(PlacedSheetView view, Pointer pointer) {
        Centres centres = view.scaled().solved().centres();
        double scale = view.scaled().pointsPerUnit();
        UnaryOperator<Vector2dc> toPage =
                point -> point.mul(scale, new Vector2d()).add(view.x(), view.y());
        for (Centres.Mark mark : centres.marks()) {
            Vector2dc centre = toPage.apply(mark.centre());
            if (centre.distance(pointer.at()) <= 2 * pointer.reach()) {
                return lineAt(view, new Pointer(pointer.at(), pointer.reach() * 2 + mark.radius() * scale))
                        .filter(pick ->
                                pick instanceof Pick.Arc arc && arc.centre().distance(centre) < 0.5);
            }
        }
        return centres.axes().stream()
                .<Pick>map(axis -> {
                    Vector2dc from = toPage.apply(axis.from());
                    return new Pick.Line(Spot.near(view, from), from, toPage.apply(axis.to()));
                })
                .filter(line -> ((Line2D) line.outline())
                                .ptSegDist(pointer.at().x(), pointer.at().y())
                        <= pointer.reach())
                .findFirst();
    }

    private static Pick traced(PlacedSheetView view, ViewCurve curve, Vector2dc pointer) {
        Spot spot = Spot.on(view, curve.item(), curve.item().bounds().center())
                .withEdge(curve.edge())
                .withFace(curve.edge() < 0 ? curve.face() : -1);
        Feature feature = spot.feature();
        List<Vector2dc> points = new ArrayList<>();
        if (feature.edge().isPresent()) {
            List<Vector3dc> along = pointsOfEdge(feature);
            along.forEach(point -> points.add(view.toPage(point)));
            spot = spot.movedTo(Collections.min(
                    along,
                    Comparator.comparingDouble(point -> view.toPage(point).distance(pointer))));
        } else {
            double[] xy = curve.xy();
            for (int at = 0; at < xy.length; at += 2) {
                points.add(new Vector2d(xy[at] + view.x(), xy[at + 1] + view.y()));
            }
        }
        return classed(spot, points, pointer);
    }

    /** Returns world points along an edge: on its exact curve, if it has one. */
    private static List<Vector3dc> pointsOfEdge(Feature feature) {
        Mesh.Edge edge = feature.edge().orElseThrow();
        int steps = 4 * Math.max(16, edge.vertices().length);
        return edge.curve()
                .map(curve -> IntStream.rangeClosed(0, steps).mapToObj(i -> curve.point((double) i / steps)))
                .orElseGet(() ->
                        IntStream.of(edge.vertices()).mapToObj(feature.mesh().orElseThrow()::vertex))
                .<Vector3dc>map(point -> feature.matrix().transformPosition(point, new Vector3d()))
                .toList();
    }

    private static Pick classed(Spot spot, List<Vector2dc> points, Vector2dc pointer) {
        Vector2dc to = Collections.max(points, Comparator.comparingDouble(points.get(0)::distance));
        Vector2dc from = Collections.max(points, Comparator.comparingDouble(to::distance));
        double size = from.distance(to);
        var line = new Pick.Line(spot, from, to);
        if (size > 0 && points.stream().allMatch(point -> line.foot(point).distance(point) <= STRAIGHT * size)) {
            return new Pick.Line(spot.slidTo(line.foot(pointer)), from, to);
        }
        var outline = new Path2D.Double();
        outline.moveTo(points.get(0).x(), points.get(0).y());
        points.forEach(point -> outline.lineTo(point.x(), point.y()));
        Spot nearest = spot.slidTo(Collections.min(points, Comparator.comparingDouble(pointer::distance)));
        int third = points.size() / 3;
        Vector2dc centre = centreThrough(points.get(0), points.get(third), points.get(2 * third));
        double radius = centre.distance(from);
        // The corners of a rectangle lie on a circle too.
        boolean round = points.size() > 5
                && points.stream().allMatch(point -> Math.abs(point.distance(centre) - radius) <= ROUND * size);
        return round ? new Pick.Arc(nearest, centre, radius, outline) : new Pick.Curve(nearest, outline);
    }

    private static Vector2d centreThrough(Vector2dc first, Vector2dc second, Vector2dc third) {
        Vector2d b = second.sub(first, new Vector2d());
        Vector2d c = third.sub(first, new Vector2d());
        return new Vector2d(
                        c.y * b.lengthSquared() - b.y * c.lengthSquared(),
                        b.x * c.lengthSquared() - c.x * b.lengthSquared())
                .div(2 * (b.x * c.y - b.y * c.x))
                .add(first);
    }
}
