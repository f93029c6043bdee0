package dev.burin.printing.hiddenline.internal.exact;

import dev.burin.geometry.exact.ConicalSurface;
import dev.burin.geometry.exact.CylindricalSurface;
import dev.burin.geometry.exact.ElementarySurface;
import dev.burin.geometry.exact.PlanarSurface;
import dev.burin.geometry.exact.SphericalSurface;
import dev.burin.geometry.exact.ToroidalSurface;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** The silhouettes and sections of a surface, where they are lines or ellipses. Directions are unit vectors. */
final class SurfaceCurves {
    // The sine of an angle that is none. Axes that were fitted to floats are no truer.
    private static final double ALIGNED = 1e-5;
    // A plane at a smaller angle to a ruling gives an ellipse too long to follow.
    private static final double MIN_SLANT = 0.01;
    // As a share of the radius, the depth of a facet that spans 45 degrees.
    private static final double MAX_SAG = 0.08;

    /** The radius of the face's bend: a torus's tube, or a cone at its widest. A plane has 0. */
    final double size;

    private final ElementarySurface surface;
    private final Vector3dc origin;
    private final Vector3dc axis;
    // Of a cylinder or a cone: its radius at the origin, and how that grows along the axis.
    private final double radius;
    private final double slope;

    /** @param onFace points of the face, of which the furthest from a cone's apex gives its size */
    SurfaceCurves(ElementarySurface surface, Supplier<Stream<Vector3dc>> onFace) {
        this.surface = surface;
        origin = surface.position().origin();
        axis = surface.position().zAxis();
        if (surface instanceof ConicalSurface cone) {
            radius = cone.radius();
            slope = Math.tan(Math.toRadians(cone.halfAngle()));
        } else {
            radius = surface instanceof CylindricalSurface cylinder ? cylinder.radius() : 0;
            slope = 0;
        }
        size = slope == 0
                ? radiusAt(origin)
                : onFace.get().mapToDouble(this::radiusAt).max().orElse(0);
    }

    /** Returns the one curve that all of the surface looks like from a direction, if it is seen edge-on. */
    @Nullable
    SpaceCurve edgeOn(Vector3dc sight) {
        if (surface instanceof PlanarSurface && Math.abs(axis.dot(sight)) < ALIGNED) {
            return SpaceCurve.line(origin, axis.cross(sight, new Vector3d()));
        }
        return surface instanceof CylindricalSurface && across(sight).length() < ALIGNED
                ? SpaceCurve.circle(origin, axis, radius)
                : null;
    }

    List<SpaceCurve> silhouettes(Vector3dc sight) {
        if (isRuled()) {
            return rulings(sight, slope * axis.dot(sight));
        }
        List<SpaceCurve> curves =
                new ArrayList<>(surface instanceof PlanarSurface ? List.of() : section(origin, sight));
        if (surface instanceof ToroidalSurface torus
                && torus.minorRadius() < torus.majorRadius()
                && Math.abs(axis.dot(sight)) < ALIGNED) {
            // A torus with no hole is usually a dome, which ends below these.
            curves.add(SpaceCurve.circle(along(torus.minorRadius()), axis, torus.majorRadius()));
            curves.add(SpaceCurve.circle(along(-torus.minorRadius()), axis, torus.majorRadius()));
        }
        return curves;
    }

    /** Returns where the plane through a point cuts it. */
    List<SpaceCurve> section(Vector3dc point, Vector3dc normal) {
        double height = point.sub(origin, new Vector3d()).dot(normal);
        if (isRuled()) {
            return sectionOfRuled(height, normal);
        } else if (surface instanceof SphericalSurface sphere) {
            return circles(origin.fma(height, normal, new Vector3d()), normal, 0, sphere.radius(), height);
        } else if (surface instanceof ToroidalSurface torus) {
            return sectionOfTorus(torus, height, normal);
        }
        Vector3d inPlane = across(normal);
        return inPlane.length() < ALIGNED
                ? List.of()
                : List.of(SpaceCurve.line(
                        origin.fma(height / inPlane.lengthSquared(), inPlane, new Vector3d()),
                        axis.cross(normal, new Vector3d())));
    }

    /** Returns how far from a true silhouette that of the facets can be. */
    double maxStray() {
        return surface instanceof ToroidalSurface torus
                ? Math.min(size / 3, MAX_SAG * (size + torus.majorRadius()))
                : MAX_SAG * size;
    }

    private double radiusAt(Vector3dc point) {
        if (surface instanceof SphericalSurface sphere) {
            return sphere.radius();
        }
        return surface instanceof ToroidalSurface torus
                ? torus.minorRadius()
                : radius + slope * point.sub(origin, new Vector3d()).dot(axis);
    }

    private boolean isRuled() {
        return surface instanceof CylindricalSurface || surface instanceof ConicalSurface;
    }

    private List<SpaceCurve> sectionOfRuled(double height, Vector3dc normal) {
        double cosine = axis.dot(normal);
        double sine = across(normal).length();
        if (slope == 0 && Math.abs(cosine) < ALIGNED) {
            return rulings(normal, height / radius);
        }
        if (slope > 0 && Math.abs(height + cosine * radius / slope) < ALIGNED * size) {
            return rulings(normal, -cosine / slope);
        }
        if (Math.abs(cosine) < slope * sine + MIN_SLANT) {
            return List.of();
        }
        // The rulings that slope most to the plane meet it at the ends of the major axis.
        Vector3dc outward =
                sine < ALIGNED ? surface.position().xAxis() : across(normal).normalize();
        var tips = new Vector3d[2];
        for (int i = 0; i < 2; i++) {
            double sign = 1 - 2 * i;
            double level =
                    (height - sign * radius * outward.dot(normal)) / (cosine + sign * slope * outward.dot(normal));
            tips[i] = along(level).fma(sign * (radius + slope * level), outward);
        }
        Vector3d centre = new Vector3d(tips[0]).lerp(tips[1], 0.5);
        double aside = centre.sub(origin, new Vector3d()).dot(outward);
        double minor = Math.sqrt(Math.pow(radiusAt(centre), 2) - aside * aside);
        return List.of(new SpaceCurve(
                centre, tips[0].sub(centre), axis.cross(outward, new Vector3d()).mul(minor)));
    }

    private List<SpaceCurve> sectionOfTorus(ToroidalSurface torus, double height, Vector3dc normal) {
        if (across(normal).length() < ALIGNED) {
            return circles(along(height * axis.dot(normal)), axis, torus.majorRadius(), torus.minorRadius(), height);
        }
        if (Math.abs(axis.dot(normal)) > ALIGNED || Math.abs(height) > ALIGNED * torus.majorRadius()) {
            return List.of();
        }
        Vector3d outward = axis.cross(normal, new Vector3d()).normalize(torus.majorRadius());
        return List.of(
                SpaceCurve.circle(origin.add(outward, new Vector3d()), normal, torus.minorRadius()),
                SpaceCurve.circle(origin.sub(outward, new Vector3d()), normal, torus.minorRadius()));
    }

    /** Returns where a plane cuts a tube that lies so far from it, bent into a ring about the plane's normal. */
    private static List<SpaceCurve> circles(Vector3dc centre, Vector3dc normal, double ring, double tube, double away) {
        double half = Math.sqrt(tube * tube - away * away);
        List<SpaceCurve> circles = new ArrayList<>();
        for (double reach : new double[] {ring + half, ring - half}) {
            if (reach > 0) {
                circles.add(SpaceCurve.circle(centre, normal, reach));
            }
        }
        return circles;
    }

    /** Returns the two rulings, if any, whose unit direction from the axis has a given product with a vector. */
    private List<SpaceCurve> rulings(Vector3dc vector, double product) {
        Vector3d towards = across(vector);
        double cosine = product / towards.length();
        if (!(Math.abs(cosine) < 1 && towards.length() >= ALIGNED)) {
            return List.of();
        }
        Vector3d aside = axis.cross(towards.normalize(), new Vector3d()).mul(Math.sqrt(1 - cosine * cosine));
        List<SpaceCurve> lines = new ArrayList<>();
        for (int sign = -1; sign <= 1; sign += 2) {
            Vector3d outward = new Vector3d(towards).mul(cosine).fma(sign, aside);
            lines.add(SpaceCurve.line(
                    origin.fma(radius, outward, new Vector3d()), axis.fma(slope, outward, new Vector3d())));
        }
        return lines;
    }

    private Vector3d along(double distance) {
        return origin.fma(distance, axis, new Vector3d());
    }

    /** Returns the part of a vector that is square to the axis. */
    private Vector3d across(Vector3dc vector) {
        return vector.fma(-axis.dot(vector), axis, new Vector3d());
    }
}
