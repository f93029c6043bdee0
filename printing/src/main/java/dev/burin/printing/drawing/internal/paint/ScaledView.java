package dev.burin.printing.drawing.internal.paint;

import dev.burin.printing.device.Contour;
import dev.burin.printing.drawing.SheetView;
import dev.burin.printing.drawing.internal.view.SolvedView;
import dev.burin.printing.drawing.internal.view.ViewCurve;
import dev.burin.printing.page.Scale;
import dev.burin.printing.page.internal.Rectangles;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3dc;

/** A view at a scale. Its coordinates are points about its middle, with Y down. Immutable. */
public final class ScaledView {
    private final SheetView view;
    private final SolvedView solved;
    private final Scale scale;
    private final double pointsPerUnit;
    private final List<ViewCurve> curves;

    public ScaledView(SheetView view, SolvedView solved, Scale scale, double pointsPerUnit) {
        this.view = view;
        this.solved = solved;
        this.scale = scale;
        this.pointsPerUnit = pointsPerUnit;
        var transform = AffineTransform.getScaleInstance(pointsPerUnit, pointsPerUnit);
        curves = solved.curves().stream()
                .map(curve -> curve.transformed(transform))
                .toList();
    }

    /** Returns the view's data, without its place. */
    public SheetView view() {
        return view;
    }

    public SolvedView solved() {
        return solved;
    }

    public Scale scale() {
        return scale;
    }

    public double pointsPerUnit() {
        return pointsPerUnit;
    }

    public Vector2d toPaper(Vector3dc world) {
        return solved.project(world).mul(pointsPerUnit);
    }

    /** Returns the least rectangle around the bodies, or around a detail's circle. */
    public Rectangle2D outline() {
        return Rectangles.scaled(solved.bounds(), pointsPerUnit);
    }

    /** Returns what a detail's circle leaves of a line. Any other view leaves all of it. */
    List<Contour> shown(Contour line) {
        Rectangle2D box = outline();
        return view.kind() == SheetView.Kind.DETAIL
                ? line.within(new Ellipse2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight()))
                : List.of(line);
    }

    public List<ViewCurve> curves() {
        return curves;
    }
}
