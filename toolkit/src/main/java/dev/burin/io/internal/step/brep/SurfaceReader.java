package dev.burin.io.internal.step.brep;

import dev.burin.geometry.exact.BSplineSurface;
import dev.burin.geometry.exact.CircularCurve;
import dev.burin.geometry.exact.Conic;
import dev.burin.geometry.exact.ConicalSurface;
import dev.burin.geometry.exact.CoordinateSystem;
import dev.burin.geometry.exact.CylindricalSurface;
import dev.burin.geometry.exact.EllipticCurve;
import dev.burin.geometry.exact.ExactCurve;
import dev.burin.geometry.exact.ExactSurface;
import dev.burin.geometry.exact.ExtrudedSurface;
import dev.burin.geometry.exact.LinearCurve;
import dev.burin.geometry.exact.OffsetSurface;
import dev.burin.geometry.exact.PlanarSurface;
import dev.burin.geometry.exact.RevolvedSurface;
import dev.burin.geometry.exact.SphericalSurface;
import dev.burin.geometry.exact.ToroidalSurface;
import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.io.internal.step.text.Entity;
import dev.burin.io.internal.step.text.StepFile;
import dev.burin.io.internal.step.text.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Reads surfaces. Not thread-safe. */
final class SurfaceReader {
    /**
     * One sheet of a surface entity.
     *
     * @param sameSense whether its normal is the entity's
     */
    record Sheet(ExactSurface surface, boolean sameSense) {}

    private final Units units;
    private final CurveReader curves;
    private final Map<Integer, List<Sheet>> known = new HashMap<>();

    SurfaceReader(Units units) {
        this.units = units;
        curves = new CurveReader(units);
    }

    /**
     * Returns the sheet that some loops lie on.
     *
     * @param outwards whether the entity's normal points away from what the face encloses, which decides between an
     *     apple and a lemon if there are no loops
     */
    Sheet sheetOf(Entity surface, List<Brep.Loop> loops, boolean outwards) {
        List<Sheet> sheets = known.get(surface.id());
        if (sheets == null) {
            sheets = sheets(surface, 0);
            known.put(surface.id(), sheets);
        }
        Sheet best = sheets.get(0);
        if (loops.isEmpty()) {
            return sheets.stream()
                    .filter(sheet -> facesOutwards(sheet) == outwards)
                    .findFirst()
                    .orElse(best);
        }
        double least = sheets.size() > 1 ? distance(best.surface, loops) : 0;
        for (Sheet other : sheets.subList(1, sheets.size())) {
            // Where both fit, as when the loops lie where they cross, the first is meant.
            double distance = distance(other.surface, loops);
            if (distance < 0.1 * least) {
                least = distance;
                best = other;
            }
        }
        return best;
    }

    private static boolean facesOutwards(Sheet sheet) {
        double v = sheet.surface.vRange().min() + sheet.surface.vRange().length() / 2;
        Vector3d across = sheet.surface.point(0, v).sub(sheet.surface.point(Math.PI, v), new Vector3d());
        return across.dot(sheet.surface.normal(0, v)) > 0 == sheet.sameSense;
    }

    private static double distance(ExactSurface surface, List<Brep.Loop> loops) {
        double sum = 0;
        for (Brep.Loop loop : loops) {
            for (Brep.Coedge coedge :
                    loop.coedges().subList(0, Math.min(4, loop.coedges().size()))) {
                Vector3dc point = coedge.edge().curve().point(0.5);
                Vector2dc at = surface.parametersOf(point);
                sum += surface.point(at.x(), at.y()).distance(point) + 1e-12 * point.length();
            }
        }
        return sum;
    }

    /** Returns the surface that has the entity's own parameters. */
    ExactSurface asWritten(Entity surface, int depth) {
        StepFile.checkDepth(depth, surface);
        return switch (surface.type()) {
            case "SURFACE_OF_REVOLUTION" ->
                RevolvedSurface.of(curves.read(surface.entity(1), depth + 1), units.position(surface.entity(2)));
            case "RECTANGULAR_TRIMMED_SURFACE", "CURVE_BOUNDED_SURFACE" -> asWritten(surface.entity(1), depth + 1);
            default -> sheets(surface, depth).get(0).surface;
        };
    }

    /** Converts the file's U (0) or V (1) to that of the surface {@link #asWritten}. */
    double parameter(Entity surface, int axis, double value) {
        return switch (surface.type()) {
            case "PLANE" -> value * units.length();
            case "CYLINDRICAL_SURFACE", "CONICAL_SURFACE" -> value * (axis == 0 ? units.angle() : units.length());
            case "SPHERICAL_SURFACE", "TOROIDAL_SURFACE", "DEGENERATE_TOROIDAL_SURFACE" -> value * units.angle();
            case "SURFACE_OF_REVOLUTION" ->
                axis == 0 ? value * units.angle() : curves.parameter(surface.entity(1), value);
            case "SURFACE_OF_LINEAR_EXTRUSION" ->
                axis == 0 ? curves.parameter(surface.entity(1), value) : value * length(surface.entity(2), 2);
            case "OFFSET_SURFACE" -> parameter(surface.entity(1), axis, value);
            default -> value;
        };
    }

    private List<Sheet> sheets(Entity surface, int depth) {
        StepFile.checkDepth(depth, surface);
        return switch (surface.type()) {
            case "PLANE" -> one(PlanarSurface.of(position(surface)));
            case "CYLINDRICAL_SURFACE" -> one(CylindricalSurface.of(position(surface), length(surface, 2)));
            case "CONICAL_SURFACE" -> cone(position(surface), length(surface, 2), surface.real(3) * units.angle());
            case "SPHERICAL_SURFACE" -> one(SphericalSurface.of(position(surface), Math.abs(length(surface, 2))));
            case "TOROIDAL_SURFACE" -> torus(position(surface), length(surface, 2), length(surface, 3));
            case "DEGENERATE_TOROIDAL_SURFACE" -> {
                double major = Math.abs(length(surface, 2)) * (surface.flag(4) ? 1 : -1);
                List<Sheet> both = torus(position(surface), major, length(surface, 3));
                yield both.stream().map(sheet -> new Sheet(sheet.surface, true)).toList();
            }
            case "SURFACE_OF_REVOLUTION" ->
                revolved(curves.read(surface.entity(1), depth + 1), units.position(surface.entity(2)));
            case "SURFACE_OF_LINEAR_EXTRUSION" ->
                one(ExtrudedSurface.of(
                        curves.read(surface.entity(1), depth + 1),
                        Units.direction(surface.entity(2).entity(1))));
            case "OFFSET_SURFACE" -> offset(sheets(surface.entity(1), depth + 1), length(surface, 2));
            case "CURVE_BOUNDED_SURFACE" -> sheets(surface.entity(1), depth + 1);
            case "RECTANGULAR_TRIMMED_SURFACE" ->
                sheets(surface.entity(1), depth + 1).stream()
                        .map(sheet -> new Sheet(sheet.surface, sheet.sameSense == (surface.flag(6) == surface.flag(7))))
                        .toList();
            case "B_SPLINE_SURFACE_WITH_KNOTS", "BEZIER_SURFACE", "UNIFORM_SURFACE", "QUASI_UNIFORM_SURFACE" ->
                one(spline(surface));
            default -> {
                if (!surface.is("B_SPLINE_SURFACE")) {
                    throw surface.unknownAs("a surface");
                }
                yield one(spline(surface));
            }
        };
    }

    private static List<Sheet> one(ExactSurface surface) {
        return List.of(new Sheet(surface, true));
    }

    private static List<Sheet> offset(List<Sheet> bases, double distance) {
        List<Sheet> sheets = new ArrayList<>();
        for (Sheet basis : bases) {
            double signed = basis.sameSense ? distance : -distance;
            ExactSurface surface = basis.surface instanceof OffsetSurface inner
                    ? OffsetSurface.of(inner.basis(), inner.distance() + signed)
                    : OffsetSurface.of(basis.surface, signed);
            sheets.add(new Sheet(surface, basis.sameSense));
        }
        return sheets;
    }

    private static List<Sheet> cone(CoordinateSystem position, double radius, double halfAngle) {
        double slope = Math.tan(halfAngle);
        if (Math.abs(slope) < 1e-12) {
            return one(CylindricalSurface.of(position, radius));
        }
        double degrees = Math.toDegrees(Math.atan(Math.abs(slope)));
        Vector3dc widening = position.zAxis().mul(Math.signum(slope), new Vector3d());
        Vector3dc apex = position.origin().fma(-radius / slope, position.zAxis(), new Vector3d());
        CoordinateSystem near = CoordinateSystem.of(radius < 0 ? apex : position.origin(), widening, position.xAxis());
        CoordinateSystem far = CoordinateSystem.of(apex, widening.negate(new Vector3d()), position.xAxis());
        return List.of(
                new Sheet(ConicalSurface.of(near, Math.max(0, radius), degrees), true),
                new Sheet(ConicalSurface.of(far, 0, degrees), true));
    }

    /** Where the tube has passed through the axis, the formula's normal points into the tube. */
    private static List<Sheet> torus(CoordinateSystem position, double major, double minor) {
        List<Sheet> sheets = new ArrayList<>();
        for (int side = 1; side >= -1; side -= 2) {
            if (side * major > -Math.abs(minor) * (1 - 1e-9)) {
                sheets.add(new Sheet(ToroidalSurface.of(position, side * major, Math.abs(minor)), side > 0));
            }
        }
        Require.that(!sheets.isEmpty(), "a torus has no size");
        return sheets;
    }

    /** A line or circle that crosses the axis is cut there, so that each pole is at the end of a sheet. */
    private static List<Sheet> revolved(ExactCurve profile, CoordinateSystem axis) {
        Vector3dc z = axis.zAxis();
        List<ExactCurve> stretches = List.of(profile);
        if (profile instanceof LinearCurve line) {
            Vector3d arm = line.origin().sub(axis.origin(), new Vector3d()).cross(z);
            Vector3d outward = line.direction().cross(z, new Vector3d());
            double nearest = -arm.dot(outward) / outward.lengthSquared();
            double slope = outward.length() / Math.abs(line.direction().dot(z));
            if (slope > 1e-6 && outward.mul(nearest).add(arm).length() <= 1e-7 * (1 + arm.length())) {
                Vector3dc apex = line.point(nearest);
                if (slope > 1e6) {
                    // The line's halves sweep the two sides of one plane. That with its origin is taken to be meant.
                    double used = nearest > 1e-7 ? 0 : nearest + 1;
                    return one(PlanarSurface.of(CoordinateSystem.of(
                            apex, RevolvedSurface.of(line, axis).normal(0, used))));
                }
                return cone(CoordinateSystem.of(apex, z, axis.xAxis()), 0, Math.atan(slope)).stream()
                        .map(sheet -> alignedWith(RevolvedSurface.of(line, axis), sheet.surface))
                        .toList();
            }
        } else if (profile instanceof CircularCurve || profile instanceof EllipticCurve) {
            stretches = cutAtAxis((Conic) profile, axis);
        }
        return stretches.stream()
                .map(stretch -> new Sheet(RevolvedSurface.of(stretch, axis), true))
                .toList();
    }

    private static Sheet alignedWith(ExactSurface written, ExactSurface cone) {
        Vector2dc at = written.parametersOf(cone.point(0, 1));
        return new Sheet(cone, written.normal(at.x(), at.y()).dot(cone.normal(0, 1)) > 0);
    }

    private static List<ExactCurve> cutAtAxis(Conic conic, CoordinateSystem axis) {
        Vector3dc centre = conic.position().origin();
        Vector3d across = conic.position().zAxis().cross(axis.zAxis(), new Vector3d());
        // The signed distance from the axis is offset + a cos(t) + b sin(t).
        double offset = centre.sub(axis.origin(), new Vector3d()).dot(across);
        double a = conic.derivative(-Math.PI / 2).dot(across);
        double b = conic.derivative(0).dot(across);
        double half = Math.acos(-offset / Math.hypot(a, b));
        if (across.length() < 1 - 1e-9 || !(half > 1e-6 && half < Math.PI - 1e-6)) {
            return List.of(conic);
        }
        double middle = Math.atan2(b, a);
        ExactCurve ahead = conic.trimmed(middle - half, middle + half);
        ExactCurve behind = conic.trimmed(middle + half, middle - half + 2 * Math.PI);
        // About its own centre both sweep one surface, and the half on which the conic starts is taken to be meant.
        return offset + a + 1e-3 * b > 0 ? List.of(ahead, behind) : List.of(behind, ahead);
    }

    private BSplineSurface spline(Entity surface) {
        Values basic = surface.part("B_SPLINE_SURFACE", 1);
        Values rows = basic.list(2);
        List<Vector3dc> points = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            points.addAll(curves.points(rows.entities(row)));
        }
        double[] weights = Knots.unitWeights(points.size());
        if (surface.is("RATIONAL_B_SPLINE_SURFACE")) {
            Values weightRows = surface.part("RATIONAL_B_SPLINE_SURFACE", 8).list(0);
            var all = new DoubleList();
            for (int row = 0; row < weightRows.size(); row++) {
                all.addAll(weightRows.reals(row));
            }
            weights = all.toArray();
        }
        Values stated =
                surface.is("B_SPLINE_SURFACE_WITH_KNOTS") ? surface.part("B_SPLINE_SURFACE_WITH_KNOTS", 8) : null;
        double[] uKnots = Knots.of(surface, basic.integer(0), rows.size(), stated, 0);
        double[] vKnots = Knots.of(surface, basic.integer(1), points.size() / rows.size(), stated, 1);
        return BSplineSurface.of(basic.integer(0), basic.integer(1), points, weights, uKnots, vKnots);
    }

    private CoordinateSystem position(Entity surface) {
        return units.position(surface.entity(1));
    }

    private double length(Entity entity, int attribute) {
        return entity.real(attribute) * units.length();
    }
}
