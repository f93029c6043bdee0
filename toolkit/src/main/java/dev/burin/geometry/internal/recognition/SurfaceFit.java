package dev.burin.geometry.internal.recognition;

import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.recognition.Primitive.Kind;
import java.util.Arrays;
import org.joml.Vector3d;

/** Moves a curved surface onto some vertices, by Gauss-Newton steps on their distances from it. Not thread-safe. */
final class SurfaceFit {
    private static final int MAX_SAMPLES = 64;
    private static final int MAX_STEPS = 12;
    private static final int ROBUST_STEPS = 10;
    // The sine of the greatest angle at which an axis may be a coordinate axis that rounding has tilted.
    private static final double MAX_TILT = 0.01;

    /** Counts the vertices measured, which cost three times what they do elsewhere. */
    long work;

    private final Probe probe;
    private final NormalEquations equations = new NormalEquations();
    private final Vector3d u = new Vector3d();
    private final Vector3d v = new Vector3d();
    private final double rounding;
    private double squares;
    private double worst;

    SurfaceFit(Triangles mesh) {
        probe = new Probe(mesh.xyz);
        rounding = mesh.tolerance;
    }

    /** Improves a surface in place, and tells whether an even sample of the vertices is then within a tolerance. */
    boolean fit(Primitive surface, IntList vertices, double tolerance) {
        boolean tilts = surface.kind != Kind.SPHERE;
        double before = Double.POSITIVE_INFINITY;
        for (int step = 0; ; step++) {
            measure(surface, vertices);
            if (worst <= (step > 0 ? tolerance : tolerance / 4)) {
                return surface.isValid();
            }
            // A first step that changes little has found the best fit. One that overshoots may yet recover.
            boolean settled = squares > 0.7 * before && (step > 2 || squares < 1.01 * before);
            if (step == MAX_STEPS || settled || !(worst < Double.MAX_VALUE)) {
                return false;
            }
            before = squares;
            gather(surface, vertices, tilts, false);
            move(surface, equations.solve(), tilts);
        }
    }

    /** Returns the greatest distance that the last fit left. */
    double worst() {
        return worst;
    }

    /** Returns the distance from a surface that half of some vertices stay within. */
    double median(Primitive surface, IntList vertices) {
        var distances = new double[Math.min(MAX_SAMPLES, vertices.size())];
        for (int i = 0; i < distances.length; i++) {
            distances[i] = Math.abs(probe.measure(surface, sample(vertices, i, distances.length)));
        }
        Arrays.sort(distances);
        return distances[distances.length / 2];
    }

    /** Fits a surface for the last time. Most axes are along X, Y or Z, and are made exactly so if that fits. */
    void finish(Primitive surface, IntList vertices, double tolerance) {
        Primitive trial = surface.copy();
        double allowed = rounding;
        if (tolerance > rounding && polish(trial, vertices, true, tolerance) <= 3 * tolerance) {
            allowed = 1.1 * worst;
            surface.set(trial);
        }
        int nearest = trial.set(surface).axis.maxComponent();
        double along = trial.axis.get(nearest);
        if (1 - along * along < MAX_TILT * MAX_TILT || surface.kind == Kind.SPHERE) {
            trial.axis.zero().setComponent(nearest, Math.signum(along));
            if (polish(trial, vertices, false, tolerance) <= allowed) {
                surface.set(trial);
                return;
            }
        }
        if (tolerance == rounding && fit(trial.set(surface), vertices, tolerance)) {
            surface.set(trial);
        }
    }

    /** Where some vertices lie on an approximated edge, distances are summed unsquared, so that the true ones win. */
    private double polish(Primitive surface, IntList vertices, boolean tilts, double tolerance) {
        boolean robust = tolerance > rounding;
        for (int step = robust ? ROBUST_STEPS : 1; step > 0; step--) {
            gather(surface, vertices, tilts, robust);
            move(surface, equations.solve(), tilts);
        }
        measure(surface, vertices);
        return surface.isValid() ? worst : Double.NaN;
    }

    /** Counts the unknowns but for tilt: two shifts, a radius, a slope or a third shift, and a torus's other radius. */
    private static int sizeCount(Kind kind) {
        return kind == Kind.CYLINDER ? 3 : kind == Kind.TORUS ? 5 : 4;
    }

    private void measure(Primitive surface, IntList vertices) {
        worst = 0;
        squares = 0;
        int samples = Math.min(MAX_SAMPLES, vertices.size());
        for (int i = 0; i < samples; i++) {
            double distance = probe.measure(surface, sample(vertices, i, samples));
            worst = Math.max(worst, Math.abs(distance));
            squares += distance * distance;
        }
    }

    private void gather(Primitive surface, IntList vertices, boolean tilts, boolean robust) {
        perpendicular(surface.axis, u).cross(surface.axis, v);
        int sizes = sizeCount(surface.kind);
        equations.start(tilts ? sizes + 2 : sizes);
        double[] row = equations.row;

        int samples = Math.min(MAX_SAMPLES, vertices.size());
        work += 3L * samples;
        for (int i = 0; i < samples; i++) {
            double distance = probe.measure(surface, sample(vertices, i, samples));
            double alongU = probe.outward.dot(u);
            double alongV = probe.outward.dot(v);
            double lever = probe.radial * probe.height - probe.axial * probe.reach;
            row[0] = probe.radial * alongU;
            row[1] = probe.radial * alongV;
            row[2] = surface.kind == Kind.CONE ? probe.radial : 1;
            row[3] = surface.kind == Kind.CONE ? probe.radial * probe.height : probe.axial;
            row[4] = probe.radial;
            row[sizes] = lever * alongU;
            row[sizes + 1] = lever * alongV;
            equations.add(distance, robust ? 1 / (rounding + Math.abs(distance)) : 1);

            if (surface.kind == Kind.CONE && probe.isAtTip()) {
                holdOnAxis(0, probe.reach * alongU, sizes);
                holdOnAxis(1, probe.reach * alongV, sizes);
            }
        }
    }

    /** A cone's tip must be on its axis. Merely on its surface, it would leave the cone free to tilt. */
    private void holdOnAxis(int direction, double offset, int sizes) {
        Arrays.fill(equations.row, 0);
        equations.row[direction] = 1;
        equations.row[sizes + direction] = probe.height;
        equations.add(offset, 1);
    }

    /** Returns one vertex from each equal share of a list, and its last. A fixed stride could keep to one rim. */
    static int sample(IntList vertices, int index, int samples) {
        if (samples == vertices.size()) {
            return vertices.get(index);
        }
        int from = (int) ((long) vertices.size() * index / samples);
        int to = (int) (vertices.size() * (index + 1L) / samples);
        return vertices.get(to - 1 - (((samples - 1 - index) * 0x9E3779B9) >>> 8) % (to - from));
    }

    private void move(Primitive surface, double[] change, boolean tilts) {
        surface.origin.fma(change[0], u).fma(change[1], v);
        surface.radius += change[2];
        if (surface.kind == Kind.CONE) {
            surface.slope += change[3];
        } else if (surface.kind != Kind.CYLINDER) {
            surface.origin.fma(change[3], surface.axis);
            surface.majorRadius += surface.kind == Kind.TORUS ? change[4] : 0;
        }
        if (tilts) {
            int sizes = sizeCount(surface.kind);
            surface.axis.fma(change[sizes], u).fma(change[sizes + 1], v).normalize();
        }
    }

    /** Returns a unit vector square to a unit axis. */
    static Vector3d perpendicular(Vector3d axis, Vector3d result) {
        return (Math.abs(axis.x) < 0.7 ? result.set(0, -axis.z, axis.y) : result.set(axis.z, 0, -axis.x)).normalize();
    }
}
