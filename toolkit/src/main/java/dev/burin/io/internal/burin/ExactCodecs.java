package dev.burin.io.internal.burin;

import dev.burin.geometry.exact.BSplineCurve;
import dev.burin.geometry.exact.BSplineSurface;
import dev.burin.geometry.exact.CircularCurve;
import dev.burin.geometry.exact.CompositeCurve;
import dev.burin.geometry.exact.ConicalSurface;
import dev.burin.geometry.exact.CoordinateSystem;
import dev.burin.geometry.exact.CylindricalSurface;
import dev.burin.geometry.exact.EllipticCurve;
import dev.burin.geometry.exact.ExactCurve;
import dev.burin.geometry.exact.ExactSurface;
import dev.burin.geometry.exact.ExtrudedSurface;
import dev.burin.geometry.exact.HyperbolicCurve;
import dev.burin.geometry.exact.LinearCurve;
import dev.burin.geometry.exact.OffsetSurface;
import dev.burin.geometry.exact.ParabolicCurve;
import dev.burin.geometry.exact.PlanarSurface;
import dev.burin.geometry.exact.RevolvedSurface;
import dev.burin.geometry.exact.SphericalSurface;
import dev.burin.geometry.exact.ToroidalSurface;
import dev.burin.geometry.exact.TrimmedCurve;
import dev.burin.geometry.internal.check.Require;
import dev.burin.io.internal.Diagnostics;

/** Stores exact surfaces and curves, each as its kind's name and then what its factory takes. */
final class ExactCodecs {
    // Far beyond what any model nests, and far short of the call stack.
    private static final int MAX_DEPTH = 100;

    private ExactCodecs() {}

    static void write(ExactSurface surface, Output out) {
        if (surface instanceof PlanarSurface plane) {
            write(plane.position(), out.text("plane"));
        } else if (surface instanceof CylindricalSurface cylinder) {
            write(cylinder.position(), out.text("cylinder")).number(cylinder.radius());
        } else if (surface instanceof ConicalSurface cone) {
            write(cone.position(), out.text("cone")).number(cone.radius()).number(cone.halfAngle());
        } else if (surface instanceof SphericalSurface sphere) {
            write(sphere.position(), out.text("sphere")).number(sphere.radius());
        } else if (surface instanceof ToroidalSurface torus) {
            write(torus.position(), out.text("torus"))
                    .number(torus.majorRadius())
                    .number(torus.minorRadius());
        } else if (surface instanceof RevolvedSurface revolved) {
            write(revolved.position(), write(revolved.profile(), out.text("revolved")));
        } else if (surface instanceof ExtrudedSurface extruded) {
            write(extruded.profile(), out.text("extruded")).point(extruded.direction());
        } else if (surface instanceof OffsetSurface offset) {
            write(offset.basis(), out.text("offset"));
            out.number(offset.distance());
        } else if (surface instanceof BSplineSurface spline) {
            out.text("b-spline").count(spline.uDegree()).count(spline.vDegree());
            out.list(spline.controlPoints(), out::point).numbers(spline.weights());
            out.numbers(spline.uKnots()).numbers(spline.vKnots());
        } else {
            throw new IllegalStateException(surface.getClass() + " has no stored form");
        }
    }

    static ExactSurface readSurface(Input in, int depth) {
        String kind = kind(in, depth);
        return switch (kind) {
            case "plane" -> PlanarSurface.of(readPosition(in));
            case "cylinder" -> CylindricalSurface.of(readPosition(in), in.number());
            case "cone" -> ConicalSurface.of(readPosition(in), in.number(), in.number());
            case "sphere" -> SphericalSurface.of(readPosition(in), in.number());
            case "torus" -> ToroidalSurface.of(readPosition(in), in.number(), in.number());
            case "revolved" -> RevolvedSurface.of(readCurve(in, depth + 1), readPosition(in));
            case "extruded" -> ExtrudedSurface.of(readCurve(in, depth + 1), in.point());
            case "offset" -> OffsetSurface.of(readSurface(in, depth + 1), in.number());
            case "b-spline" ->
                BSplineSurface.of(in.count(), in.count(), in.list(in::point), in.numbers(), in.numbers(), in.numbers());
            default -> throw new IllegalArgumentException("there is no surface of the kind " + Diagnostics.quote(kind));
        };
    }

    static Output writeTrimmed(TrimmedCurve curve, Output out) {
        return write(curve.basis(), out).number(curve.from()).number(curve.to());
    }

    static TrimmedCurve readTrimmed(Input in, int depth) {
        return readCurve(in, depth + 1).trimmed(in.number(), in.number());
    }

    private static Output write(ExactCurve curve, Output out) {
        if (curve instanceof LinearCurve line) {
            return out.text("line").point(line.origin()).point(line.direction());
        } else if (curve instanceof CircularCurve circle) {
            return write(circle.position(), out.text("circle")).number(circle.radius());
        } else if (curve instanceof EllipticCurve ellipse) {
            return write(ellipse.position(), out.text("ellipse"))
                    .number(ellipse.xRadius())
                    .number(ellipse.yRadius());
        } else if (curve instanceof HyperbolicCurve branch) {
            return write(branch.position(), out.text("hyperbola"))
                    .number(branch.xRadius())
                    .number(branch.yRadius());
        } else if (curve instanceof ParabolicCurve parabola) {
            return write(parabola.position(), out.text("parabola")).number(parabola.focalLength());
        } else if (curve instanceof BSplineCurve spline) {
            out.text("b-spline").count(spline.degree()).list(spline.controlPoints(), out::point);
            return out.numbers(spline.weights()).numbers(spline.knots());
        } else if (curve instanceof TrimmedCurve trimmed) {
            return writeTrimmed(trimmed, out.text("trimmed"));
        } else if (curve instanceof CompositeCurve composite) {
            return out.text("composite").list(composite.segments(), segment -> writeTrimmed(segment, out));
        }
        throw new IllegalStateException(curve.getClass() + " has no stored form");
    }

    private static ExactCurve readCurve(Input in, int depth) {
        String kind = kind(in, depth);
        return switch (kind) {
            case "line" -> LinearCurve.of(in.point(), in.point());
            case "circle" -> CircularCurve.of(readPosition(in), in.number());
            case "ellipse" -> EllipticCurve.of(readPosition(in), in.number(), in.number());
            case "hyperbola" -> HyperbolicCurve.of(readPosition(in), in.number(), in.number());
            case "parabola" -> ParabolicCurve.of(readPosition(in), in.number());
            case "b-spline" -> BSplineCurve.of(in.count(), in.list(in::point), in.numbers(), in.numbers());
            case "trimmed" -> readTrimmed(in, depth);
            case "composite" -> CompositeCurve.of(in.list(() -> readTrimmed(in, depth)));
            default -> throw new IllegalArgumentException("there is no curve of the kind " + Diagnostics.quote(kind));
        };
    }

    private static String kind(Input in, int depth) {
        Require.that(depth <= MAX_DEPTH, "a surface or curve is nested too deeply");
        return in.text();
    }

    private static Output write(CoordinateSystem position, Output out) {
        return out.point(position.origin()).point(position.zAxis()).point(position.xAxis());
    }

    private static CoordinateSystem readPosition(Input in) {
        return CoordinateSystem.of(in.point(), in.point(), in.point());
    }
}
