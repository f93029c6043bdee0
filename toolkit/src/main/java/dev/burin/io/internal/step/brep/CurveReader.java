package dev.burin.io.internal.step.brep;

import dev.burin.geometry.exact.BSplineCurve;
import dev.burin.geometry.exact.CircularCurve;
import dev.burin.geometry.exact.CompositeCurve;
import dev.burin.geometry.exact.EllipticCurve;
import dev.burin.geometry.exact.ExactCurve;
import dev.burin.geometry.exact.ExactSurface;
import dev.burin.geometry.exact.HyperbolicCurve;
import dev.burin.geometry.exact.LinearCurve;
import dev.burin.geometry.exact.ParabolicCurve;
import dev.burin.geometry.exact.ParameterRange;
import dev.burin.geometry.exact.TrimmedCurve;
import dev.burin.geometry.internal.check.Require;
import dev.burin.io.internal.step.text.Entity;
import dev.burin.io.internal.step.text.StepException;
import dev.burin.io.internal.step.text.StepFile;
import dev.burin.io.internal.step.text.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Reads curves. Not thread-safe. */
public final class CurveReader {
    private static final int SAMPLES_PER_PIECE = 256;
    private static final int MAX_SAMPLES = 4096;
    // Curves that are made of one another can describe more pieces than any file holds.
    private static final int MAX_PIECES = 1 << 17;

    private final Units units;
    private int pieces;

    public CurveReader(Units units) {
        this.units = units;
    }

    /** Reads a curve that must have ends, or be closed. */
    public TrimmedCurve bounded(Entity curve) {
        pieces = 0;
        return bounded(curve, true, 0);
    }

    ExactCurve read(Entity curve, int depth) {
        pieces = depth == 0 ? 0 : pieces;
        StepFile.checkDepth(depth, curve);
        return switch (curve.type()) {
            case "LINE" ->
                LinearCurve.of(
                        units.point(curve.entity(1)),
                        Units.direction(curve.entity(2).entity(1)));
            case "CIRCLE" -> CircularCurve.of(units.position(curve.entity(1)), length(curve, 2));
            case "ELLIPSE" -> EllipticCurve.of(units.position(curve.entity(1)), length(curve, 2), length(curve, 3));
            case "HYPERBOLA" -> HyperbolicCurve.of(units.position(curve.entity(1)), length(curve, 2), length(curve, 3));
            case "PARABOLA" -> ParabolicCurve.of(units.position(curve.entity(1)), length(curve, 2));
            case "POLYLINE" -> polyline(points(curve.entities(1)));
            case "TRIMMED_CURVE" -> trimmed(curve, depth);
            case "SURFACE_CURVE", "SEAM_CURVE", "INTERSECTION_CURVE", "BOUNDED_SURFACE_CURVE" ->
                read(curve.entity(1), depth + 1);
            case "PCURVE", "BOUNDED_PCURVE" -> onSurface(curve, depth);
            case "OFFSET_CURVE_3D" -> offset(curve, depth);
            case "B_SPLINE_CURVE_WITH_KNOTS", "BEZIER_CURVE", "UNIFORM_CURVE", "QUASI_UNIFORM_CURVE" -> spline(curve);
            case "COMPOSITE_CURVE", "COMPOSITE_CURVE_ON_SURFACE", "BOUNDARY_CURVE", "OUTER_BOUNDARY_CURVE" ->
                CompositeCurve.of(segments(curve, depth));
            default -> complex(curve, depth);
        };
    }

    private ExactCurve complex(Entity curve, int depth) {
        if (curve.is("B_SPLINE_CURVE")) {
            return spline(curve);
        } else if (curve.is("SURFACE_CURVE")) {
            return read(curve.part("SURFACE_CURVE", 1).entity(0), depth + 1);
        }
        throw curve.unknownAs("a curve");
    }

    /** Returns a composite curve's segments, each running the way that the whole does. */
    List<TrimmedCurve> segments(Entity composite, int depth) {
        List<TrimmedCurve> segments = new ArrayList<>();
        for (Entity segment : composite.entities(1)) {
            if (++pieces > MAX_PIECES) {
                throw new StepException(composite + " expands to more than " + MAX_PIECES + " curves");
            }
            segments.add(bounded(segment.entity(2), segment.flag(1), depth + 1));
        }
        return segments;
    }

    private TrimmedCurve bounded(Entity entity, boolean forward, int depth) {
        ExactCurve curve = read(entity, depth);
        if (curve instanceof TrimmedCurve trimmed) {
            return forward ? trimmed : trimmed.basis().trimmed(trimmed.to(), trimmed.from());
        }
        ParameterRange range = curve.range();
        Require.that(Double.isFinite(range.length()), entity + " has no ends");
        return forward ? curve.trimmed(range.min(), range.max()) : curve.trimmed(range.max(), range.min());
    }

    /**
     * Returns the stretch of a curve from one point to another.
     *
     * @param forward which way round to go, if the curve is closed
     */
    static TrimmedCurve between(ExactCurve curve, Vector3dc start, Vector3dc end, boolean forward) {
        if (curve instanceof TrimmedCurve trimmed) {
            return between(trimmed.basis(), start, end, forward == (trimmed.from() <= trimmed.to()));
        }
        ParameterRange range = curve.range();
        boolean closed = start.equals(end);
        if (closed && !range.isPeriodic() && Double.isFinite(range.length())) {
            return forward ? curve.trimmed(range.min(), range.max()) : curve.trimmed(range.max(), range.min());
        }
        double from = parameterOf(curve, start);
        return stretch(curve, from, closed ? from : parameterOf(curve, end), forward);
    }

    // Most splines end at their edge's vertices, which spares the search.
    private static double parameterOf(ExactCurve curve, Vector3dc point) {
        if (curve instanceof BSplineCurve) {
            Vector3dc first = curve.point(curve.range().min());
            Vector3dc last = curve.point(curve.range().max());
            if (Math.min(first.distance(point), last.distance(point)) <= 1e-6 * first.distance(last)) {
                return first.distance(point) < last.distance(point)
                        ? curve.range().min()
                        : curve.range().max();
            }
        }
        return curve.parameterOf(point);
    }

    private static TrimmedCurve stretch(ExactCurve curve, double from, double to, boolean forward) {
        if (!curve.range().isPeriodic()) {
            return curve.trimmed(from, to);
        }
        double period = curve.range().length();
        double turns = (forward ? to - from : from - to) / period;
        double share = turns - Math.floor(turns);
        double sweep = (share < 1e-9 ? 1 : share) * period;
        return curve.trimmed(from, forward ? from + sweep : from - sweep);
    }

    private TrimmedCurve trimmed(Entity curve, int depth) {
        ExactCurve basis = read(curve.entity(1), depth + 1);
        return stretch(basis, trim(curve, 2, basis), trim(curve, 3, basis), curve.flag(4));
    }

    // A point is preferred, since systems differ on the unit of a parameter.
    private double trim(Entity curve, int attribute, ExactCurve basis) {
        List<Entity> points = curve.entities(attribute);
        return points.isEmpty()
                ? parameter(curve.entity(1), curve.list(attribute).real(0))
                : parameterOf(basis, units.point(points.get(0)));
    }

    /** Converts a parameter of the file's to that of the curve that is read from the same entity. */
    double parameter(Entity curve, double value) {
        return switch (curve.type()) {
            case "LINE" -> value * length(curve.entity(2), 2);
            case "CIRCLE", "ELLIPSE" -> value * units.angle();
            case "TRIMMED_CURVE" -> {
                var trimmed = (TrimmedCurve) read(curve, 0);
                yield parameter(curve.entity(1), value) / Math.abs(trimmed.to() - trimmed.from());
            }
            default -> value;
        };
    }

    private BSplineCurve spline(Entity curve) {
        Values basic = curve.part("B_SPLINE_CURVE", 1);
        List<Vector3dc> points = points(basic.entities(1));
        Values stated = curve.is("B_SPLINE_CURVE_WITH_KNOTS") ? curve.part("B_SPLINE_CURVE_WITH_KNOTS", 6) : null;
        double[] knots = Knots.of(curve, basic.integer(0), points.size(), stated, 0);
        double[] weights = curve.is("RATIONAL_B_SPLINE_CURVE")
                ? curve.part("RATIONAL_B_SPLINE_CURVE", 6).reals(0)
                : Knots.unitWeights(points.size());
        return BSplineCurve.of(basic.integer(0), points, weights, knots);
    }

    private ExactCurve onSurface(Entity pcurve, int depth) {
        var surfaces = new SurfaceReader(units);
        ExactSurface surface = surfaces.asWritten(pcurve.entity(1), depth + 1);
        List<Entity> items = pcurve.entity(2).entities(1);
        Require.that(!items.isEmpty(), pcurve + " has no curve");
        var plain = new CurveReader(new Units(1, units.angle()));
        TrimmedCurve path = plain.bounded(items.get(0), true, depth + 1);
        Entity holder = pcurve.entity(1);
        return sampled(path.range(), t -> {
            Vector3dc at = path.point(t);
            return surface.point(surfaces.parameter(holder, 0, at.x()), surfaces.parameter(holder, 1, at.y()));
        });
    }

    private ExactCurve offset(Entity curve, int depth) {
        TrimmedCurve basis = bounded(curve.entity(1), true, depth + 1);
        Vector3dc reference = Units.direction(curve.entity(4));
        double distance = length(curve, 2);
        return sampled(
                basis.range(),
                t -> reference
                        .cross(basis.derivative(t), new Vector3d())
                        .normalize(distance)
                        .add(basis.point(t)));
    }

    /** Returns a fine polyline in place of a curve that has no exact form among Burin's. */
    static BSplineCurve sampled(ParameterRange range, DoubleFunction<Vector3dc> curve) {
        double[] joints = range.breakpoints(range.min(), range.max());
        int each = Math.max(1, Math.min(SAMPLES_PER_PIECE, MAX_SAMPLES / joints.length));
        List<Vector3dc> points = new ArrayList<>();
        for (int i = 0; i < (joints.length - 1) * each; i++) {
            double from = joints[i / each];
            points.add(curve.apply(from + (joints[i / each + 1] - from) * (i % each) / each));
        }
        points.add(curve.apply(range.max()));
        return polyline(points);
    }

    private static BSplineCurve polyline(List<Vector3dc> points) {
        var knots = new double[points.size() + 2];
        Arrays.setAll(knots, i -> Math.max(0, Math.min(points.size() - 1, i - 1)));
        return BSplineCurve.of(1, points, Knots.unitWeights(points.size()), knots);
    }

    List<Vector3dc> points(List<Entity> entities) {
        List<Vector3dc> points = new ArrayList<>(entities.size());
        for (Entity point : entities) {
            points.add(units.point(point));
        }
        return points;
    }

    private double length(Entity entity, int attribute) {
        return entity.real(attribute) * units.length();
    }
}
