package dev.burin.printing.swing.internal.tool;

import dev.burin.geometry.Plane;
import dev.burin.printing.device.Contour;
import dev.burin.printing.drawing.SheetView;
import dev.burin.printing.drawing.internal.layout.PlacedSheetView;
import dev.burin.printing.drawing.internal.layout.SheetLayout;
import dev.burin.printing.drawing.internal.view.Centres;
import dev.burin.printing.drawing.internal.view.SolvedView;
import dev.burin.printing.swing.internal.pick.Picker;
import dev.burin.printing.swing.internal.pick.Pointer;
import dev.burin.printing.swing.internal.pick.Refusal;
import dev.burin.printing.swing.internal.pick.Spot;
import dev.burin.printing.swing.internal.session.Session;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.Comparator;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Adds a section from a line, or a detail from a circle, that is drawn over a view by a drag or by two clicks. */
final class CutTool extends Tool {
    // A line within this many degrees of level or upright is made so.
    private static final double SNAP_DEGREES = 6;

    private final Mode mode;
    private @Nullable PlacedSheetView parent;
    private Vector2dc start = new Vector2d();

    CutTool(Session session, Mode mode) {
        super(session);
        this.mode = mode;
    }

    @Override
    String step() {
        return mode.key() + (parent == null ? "" : ".end");
    }

    @Override
    boolean isUnderWay() {
        return parent != null;
    }

    @Override
    void hover(SheetLayout layout, Pointer pointer) {
        if (parent != null) {
            chosen.clear();
            double size = 2 * start.distance(pointer.at());
            chosen.add(
                    mode == Mode.SECTION
                            ? lineTo(parent, pointer)
                            : new Ellipse2D.Double(start.x() - size / 2, start.y() - size / 2, size, size));
        }
    }

    @Override
    void drop(SheetLayout layout, Pointer pointer) {
        if (parent != null && !isCarrying()) {
            click(layout, pointer);
        }
    }

    @Override
    void click(SheetLayout layout, Pointer pointer) {
        if (parent == null) {
            PlacedSheetView view = Picker.viewAt(layout, pointer, mode == Mode.SECTION ? 15 : 2)
                    .orElseThrow(() -> new Refusal("noView"));
            SheetView.Kind kind = view.scaled().view().kind();
            if (kind == SheetView.Kind.DETAIL || (kind == SheetView.Kind.PICTORIAL && mode == Mode.SECTION)) {
                throw new Refusal(kind == SheetView.Kind.DETAIL ? "fromDetail" : "cutPictorial");
            }
            parent = view;
            start = pointer.at();
        } else if (start.distance(pointer.at()) < pointer.reach()) {
            throw new Refusal("tooSmall");
        } else if (mode == Mode.SECTION) {
            carrySection(parent, lineTo(parent, pointer));
        } else {
            carryDetail(parent, start.distance(pointer.at()));
        }
    }

    /** Returns the line from the start, straightened, and moved on to a centre or the middle that it passes near. */
    private Line2D lineTo(PlacedSheetView view, Pointer pointer) {
        Vector2d along = pointer.at().sub(start, new Vector2d());
        double slope = Math.tan(Math.toRadians(SNAP_DEGREES));
        along.mul(
                Math.abs(along.x) < slope * Math.abs(along.y) ? 0 : 1,
                Math.abs(along.y) < slope * Math.abs(along.x) ? 0 : 1);
        Vector2d across = new Vector2d(along).perpendicular().normalize();
        Centres centres = view.scaled().solved().centres();
        double shift = Stream.of(
                        centres.marks().stream().map(Centres.Mark::centre),
                        centres.axes().stream()
                                .filter(axis -> Math.abs(axis.from().dot(across)
                                                - axis.to().dot(across))
                                        < 1e-3 * axis.from().distance(axis.to()))
                                .map(Centres.Axis::from),
                        Stream.<Vector2dc>of(new Vector2d()))
                .flatMap(points -> points)
                .map(point -> point.mul(view.scaled().pointsPerUnit(), new Vector2d())
                        .add(view.x(), view.y())
                        .sub(start)
                        .dot(across))
                .filter(distance -> Math.abs(distance) <= pointer.reach())
                .min(Comparator.comparingDouble(Math::abs))
                .orElse(0.0);
        Vector2d from = shift == 0 ? new Vector2d(start) : across.mul(shift).add(start);
        return new Line2D.Double(from.x, from.y, from.x + along.x, from.y + along.y);
    }

    private void carrySection(PlacedSheetView view, Line2D line) {
        if (!line.intersects(view.outline())) {
            throw new Refusal("misses");
        }
        SolvedView solved = view.scaled().solved();
        Vector3dc point = view.toWorld(line.getX1(), line.getY1());
        Vector2d across = new Vector2d(line.getY1() - line.getY2(), line.getX2() - line.getX1());
        Plane plane =
                Plane.of(point, new Vector3d().fma(across.x, solved.right()).fma(-across.y, solved.up()));
        carry(at -> {
            Vector2d place = ViewTool.placeFrom(view, at);
            boolean facing = ViewTool.towardEye(session.sheet(), place).dot(across) > 0;
            return SheetView.section(view.scaled().view(), facing ? plane : plane.flipped())
                    .withPlace(place);
        });
    }

    private void carryDetail(PlacedSheetView view, double radius) {
        if (view.scaled().curves().stream()
                .noneMatch(curve ->
                        Contour.of(curve.xy()).distanceTo(start.x() - view.x(), start.y() - view.y()) < radius)) {
            throw new Refusal("emptyDetail");
        }
        SheetView detail = SheetView.detail(
                view.scaled().view(),
                Spot.near(view, start).anchor(),
                radius / view.scaled().pointsPerUnit());
        carry(at -> detail.withPlace(ViewTool.placeFrom(view, at)));
    }
}
