package dev.burin.printing.drawing.internal.placement;

import static dev.burin.printing.page.internal.PaperUnits.MM;

import dev.burin.annotation.internal.dimension.DimensionPainter;
import dev.burin.printing.device.Contour;
import dev.burin.printing.device.DimensionFacts;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** The lines and arrows of one item in one place. The paper is the plane Z = 0 of the toolkit's dimensions. */
public final class Sketch implements DimensionPainter {
    static final double GAP = MM;
    public static final double ARROW = 3 * MM;

    private static final double OVERSHOOT = 2 * MM;
    private static final double TAIL = 1.7 * ARROW;
    private static final double DOT_RADIUS = 0.55 * MM;

    /** What a line is for, which says how much it matters if something crosses it. */
    enum Role {
        EXTENSION,
        DIMENSION,
        /** Behind an arrow that stands outside its dimension. */
        TAIL,
        LEADER
    }

    /** @param touchesLabel whether it is drawn right up to its own label */
    record Stroke(Role role, Line2D.Double line, boolean touchesLabel) {}

    private final Ground ground;
    private final List<Stroke> strokes = new ArrayList<>();
    private final List<double[]> fills = new ArrayList<>();
    private Role role = Role.LEADER;
    private double minRoom = 2.5 * ARROW;
    private DimensionFacts.@Nullable Measured measured;

    Sketch(Ground ground) {
        this.ground = ground;
    }

    static Vector3dc lifted(Vector2dc point) {
        return new Vector3d(point, 0);
    }

    static Point2D point(Vector2dc point) {
        return new Point2D.Double(point.x(), point.y());
    }

    private static Vector2d flat(Vector3dc point) {
        return new Vector2d(point.x(), point.y());
    }

    List<Stroke> strokes() {
        return strokes;
    }

    /** Returns the arrowheads and dots, as polygons. */
    public List<double[]> fills() {
        return fills;
    }

    public Optional<DimensionFacts.Measured> measured() {
        return Optional.ofNullable(measured);
    }

    void measures(DimensionFacts.Measured what) {
        measured = what;
    }

    /** Makes the lines that follow a dimension line, of which a label takes up some length. */
    void beginDimensionLine(double taken) {
        role = Role.DIMENSION;
        minRoom += taken;
    }

    void add(Role kind, Vector2dc from, Vector2dc to) {
        if (from.distanceSquared(to) > 1e-6) {
            strokes.add(new Stroke(kind, new Line2D.Double(point(from), point(to)), false));
        }
    }

    /** Draws a part of a leader that ends on its own label's frame, or that the label stands on. */
    void touch(Vector2dc from, Vector2dc to) {
        if (from.distanceSquared(to) > 1e-6) {
            strokes.add(new Stroke(Role.LEADER, new Line2D.Double(point(from), point(to)), true));
        }
    }

    /** Draws an extension line, which starts a gap beyond the view's own lines and runs on past its end. */
    void extend(Vector2dc from, Vector2dc to, double overshoot) {
        double length = from.distance(to);
        if (length > 1e-3) {
            Vector2d way = to.sub(from, new Vector2d()).div(length);
            double start = ground.departure(from, way) + GAP;
            if (start - GAP < length) {
                add(Role.EXTENSION, from.fma(start, way, new Vector2d()), to.fma(overshoot, way, new Vector2d()));
            }
        }
    }

    /** Fills a triangle with its tip at a point, and the middle of its base at another. */
    void triangle(Vector2dc tip, Vector2dc base, double halfWidth) {
        Vector2d side = tip.sub(base, new Vector2d()).perpendicular().normalize(halfWidth);
        fills.add(new double[] {
            tip.x(), tip.y(), base.x() + side.x, base.y() + side.y, base.x() - side.x, base.y() - side.y
        });
    }

    void spot(Vector2dc at) {
        fills.add(Contour.circle(at.x(), at.y(), DOT_RADIUS).points(0.01));
    }

    @Override
    public double unitAt(Vector3dc place) {
        return 1;
    }

    @Override
    public double pointsBetween(Vector3dc one, Vector3dc other) {
        return one.distance(other);
    }

    @Override
    public double arrowLength() {
        return ARROW;
    }

    @Override
    public double minRoom() {
        return minRoom;
    }

    @Override
    public void path(List<Vector3dc> points) {
        for (int i = 1; i < points.size(); i++) {
            add(role, flat(points.get(i - 1)), flat(points.get(i)));
        }
    }

    @Override
    public void extension(Vector3dc from, Vector3dc to) {
        extend(flat(from), flat(to), OVERSHOOT);
    }

    @Override
    public void endArrow(Vector3dc tip, Vector3dc outwards, boolean cramped) {
        Vector2d back = flat(outwards).normalize(cramped ? 1 : -1);
        triangle(flat(tip), flat(tip).fma(ARROW, back), ARROW / 6);
        if (cramped) {
            add(Role.TAIL, flat(tip), flat(tip).fma(TAIL, back));
        }
    }
}
