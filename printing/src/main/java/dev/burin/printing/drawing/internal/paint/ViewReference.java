package dev.burin.printing.drawing.internal.paint;

import dev.burin.geometry.Plane;
import dev.burin.printing.device.Contour;
import dev.burin.printing.device.PageLayer;
import dev.burin.printing.device.Pen;
import dev.burin.printing.drawing.DraftingStandard;
import dev.burin.printing.drawing.SheetView;
import dev.burin.printing.drawing.internal.model.Feature;
import dev.burin.printing.drawing.internal.view.Facing;
import dev.burin.printing.drawing.internal.view.Polylines;
import dev.burin.printing.drawing.internal.view.SolvedView;
import dev.burin.printing.page.internal.PageText;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.page.internal.PrintingMessages;
import dev.burin.printing.page.internal.VectorGroup;
import dev.burin.text.TextAlignment;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/**
 * The mark in a parent view that says where another was taken: a cutting line, a circle or an arrow, with its letter.
 *
 * @param view the other view, without its place
 */
public record ViewReference(SheetView view, SolvedView solved, String letter) {
    static final double LETTER_SIZE = 17;

    private static final double MM = PaperUnits.MM;
    // A cutting line's thick ends start this far beyond the outline, and are so long.
    private static final double CLEAR = 2 * MM;
    private static final double END = 6 * MM;
    private static final double ARROW = 8 * MM;
    private static final double HEAD = 4 * MM;

    /** Collects one item's marks. */
    private static final class Marks {
        final VectorGroup group = PaintedItem.group(PageLayer.CUTTING_LINES);
        final List<Rectangle2D> boxes = new ArrayList<>();
        final List<Line2D> lines = new ArrayList<>();

        void line(Pen pen, Vector2dc from, Vector2dc to) {
            group.line(pen, from.x(), from.y(), to.x(), to.y());
            lines.add(new Line2D.Double(from.x(), from.y(), to.x(), to.y()));
        }

        void arrow(Pen pen, Vector2dc tip, Vector2dc way) {
            Vector2d neck = tip.fma(-HEAD, way, new Vector2d());
            Vector2d side = new Vector2d(way).perpendicular().mul(0.22 * HEAD);
            line(pen, tip.fma(-ARROW, way, new Vector2d()), neck);
            var head = new Path2D.Double();
            head.moveTo(tip.x(), tip.y());
            head.lineTo(neck.x + side.x, neck.y + side.y);
            head.lineTo(neck.x - side.x, neck.y - side.y);
            head.closePath();
            group.fill(head, Color.BLACK);
            boxes.add(head.getBounds2D());
        }

        void text(PageText text) {
            group.text(text);
            boxes.add(text.bounds());
        }
    }

    /** Paints the mark in the parent's coordinates. The first of a section's lines is the one across the view. */
    public PaintedItem paintIn(ScaledView parent, SheetContext context) {
        var marks = new Marks();
        switch (view.kind()) {
            case SECTION -> cuttingLine(parent, context, marks);
            case DETAIL -> circle(parent, context.pens(), marks);
            default -> arrow(parent, context.pens(), marks);
        }
        return new PaintedItem(view.id(), List.of(marks.group), marks.boxes, marks.lines, null);
    }

    private void cuttingLine(ScaledView parent, SheetContext context, Marks marks) {
        Plane plane = view.plane().orElseThrow();
        Facing facing = parent.solved().facing();
        if (!facing.isAcross(plane.normal())) {
            context.warnings().accept(PrintingMessages.get("view.warning.notEdgeOn", letter));
            return;
        }
        Vector2d sight = facing.onPaper(plane.normal()).normalize().negate();
        Vector2d along = new Vector2d(sight).perpendicular();
        Vector2d foot = sight.mul(parent.toPaper(plane.point()).dot(sight), new Vector2d());
        Vector2d one = foot.fma(exit(parent.outline(), foot, along) + CLEAR, along, new Vector2d());
        Vector2d other =
                foot.fma(-exit(parent.outline(), foot, along.negate(new Vector2d())) - CLEAR, along, new Vector2d());
        Pens pens = context.pens();
        boolean asme = context.sheet().standard() == DraftingStandard.ASME;
        marks.line(asme ? Pens.pen(0.6, 14, 1.5, 3, 1.5, 3, 1.5) : pens.center(), one, other);
        for (Vector2d end : List.of(one, other)) {
            Vector2d outer = end.fma(END, along, new Vector2d());
            marks.line(asme ? pens.thick() : Pens.pen(0.7), end, outer);
            // ISO's arrows point at the line, and ASME's lead away from its ends.
            Vector2d tip = asme ? outer.fma(ARROW, sight, new Vector2d()) : end.fma(0.7 * END, along, new Vector2d());
            marks.arrow(asme ? pens.thick() : pens.medium(), tip, sight);
            marks.text(letterBeyond(
                    tip.fma(asme ? 0 : -ARROW, sight, new Vector2d()), sight.mul(asme ? 1 : -1, new Vector2d())));
            along.negate();
        }
    }

    private void circle(ScaledView parent, Pens pens, Marks marks) {
        Vector2d centre = parent.toPaper(solved.origin());
        double radius = view.radius().orElseThrow() * parent.pointsPerUnit();
        Contour circle = Contour.circle(centre.x, centre.y, radius);
        marks.group.stroke(pens.thin(), circle);
        marks.lines.addAll(Polylines.piecesOf(List.of(circle)));
        // The letter goes where the fewest lines run, and of those places in the one furthest out.
        marks.text(IntStream.range(0, 12)
                .mapToObj(hour -> new Vector2d(Math.sin(hour * Math.PI / 6 + 0.6), -Math.cos(hour * Math.PI / 6 + 0.6)))
                .sorted(Comparator.comparingDouble(way -> -way.dot(centre)))
                .map(way -> letterBeyond(centre.fma(radius, way, new Vector2d()), way))
                .min(Comparator.comparingLong(text -> crossings(parent, text.bounds())))
                .orElseThrow());
    }

    private static long crossings(ScaledView view, Rectangle2D box) {
        return view.curves().stream()
                .filter(curve ->
                        Polylines.distance(curve.xy(), box.getCenterX(), box.getCenterY()) < 0.8 * box.getHeight())
                .count();
    }

    private void arrow(ScaledView parent, Pens pens, Marks marks) {
        Vector2d out = parent.solved().facing().onPaper(solved.towardEye());
        out = out.length() < 0.05 ? new Vector2d(1, -1).normalize() : out.normalize();
        Optional<Feature> face = view.anchors().stream().findFirst().flatMap(parent.solved()::resolve);
        Vector2d from = face.map(found -> parent.toPaper(found.point())).orElseGet(Vector2d::new);
        Vector2d tip = from.fma(CLEAR + (face.isPresent() ? 0 : exit(parent.outline(), from, out)), out);
        marks.arrow(pens.medium(), tip, out.negate(new Vector2d()));
        marks.text(letterBeyond(tip.fma(ARROW, out, new Vector2d()), out));
    }

    /** Returns the letter, just clear of a point in some direction. */
    private PageText letterBeyond(Vector2dc point, Vector2dc way) {
        PageText text = PageText.of(letter, 0, 0, LETTER_SIZE, TextAlignment.CENTER);
        Rectangle2D box = text.bounds();
        double reach = (Math.abs(way.x()) * box.getWidth() + Math.abs(way.y()) * box.getHeight()) / 2 + 0.6 * MM;
        return text.movedBy(
                point.x() + reach * way.x() - box.getCenterX(), point.y() + reach * way.y() - box.getCenterY());
    }

    /** Returns how far a ray runs before it has left a rectangle behind. */
    private static double exit(Rectangle2D box, Vector2dc from, Vector2dc way) {
        double across = Math.abs(way.x()) < 1e-3
                ? Double.MAX_VALUE
                : ((way.x() > 0 ? box.getMaxX() : box.getMinX()) - from.x()) / way.x();
        double down = Math.abs(way.y()) < 1e-3
                ? Double.MAX_VALUE
                : ((way.y() > 0 ? box.getMaxY() : box.getMinY()) - from.y()) / way.y();
        return Math.min(across, down);
    }
}
