package dev.burin.io.internal.step.mesh;

import dev.burin.geometry.exact.CircularCurve;
import dev.burin.geometry.exact.LinearCurve;
import dev.burin.geometry.exact.TrimmedCurve;
import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.collect.DoubleList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Chooses the parameters at which to divide a curve, or several curves alike. It estimates the curvature from samples,
 * spreads the points so that every piece strays equally, and then halves any piece that still strays too far.
 */
public final class CurveDivider {
    private static final int MIN_SAMPLES = 8;
    private static final int MAX_DEPTH = 6;
    // Between samples, a larger turn than this no longer tells the curvature.
    private static final double MAX_SAMPLE_TURN = 0.4;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Sample(double t, Vector3dc[] points) {}

    private final List<DoubleFunction<Vector3dc>> curves;
    private final Tolerance tolerance;
    private final DoubleList chosen = new DoubleList();

    private CurveDivider(List<DoubleFunction<Vector3dc>> curves, Tolerance tolerance) {
        this.curves = curves;
        this.tolerance = tolerance;
    }

    /** Returns rising parameters from 0 to 1. */
    public static double[] divide(TrimmedCurve curve, Tolerance tolerance) {
        if (curve.basis() instanceof LinearCurve) {
            return new double[] {0, 1};
        } else if (curve.basis() instanceof CircularCurve circle) {
            return evenly(0, 1, tolerance.piecesOfArc(circle.radius(), Math.abs(curve.to() - curve.from())));
        }
        return divide(List.of(curve::point), curve.range().breakpoints(0, 1), tolerance);
    }

    /** Returns rising parameters from the first breakpoint to the last, among them those of any corners. */
    static double[] divide(List<DoubleFunction<Vector3dc>> curves, double[] breakpoints, Tolerance tolerance) {
        var divider = new CurveDivider(curves, tolerance);
        divider.chosen.add(breakpoints[0]);
        int start = 0;
        for (int end = 1; end < breakpoints.length; end++) {
            if (end == breakpoints.length - 1 || divider.isCorner(breakpoints, end)) {
                divider.divideSmooth(Arrays.copyOfRange(breakpoints, start, end + 1));
                start = end;
            }
        }
        return divider.chosen.toArray();
    }

    static double[] evenly(double from, double to, int pieces) {
        var values = new double[pieces + 1];
        for (int i = 0; i < pieces; i++) {
            values[i] = from + (to - from) * i / pieces;
        }
        values[pieces] = to;
        return values;
    }

    /** Returns rising values with each gap divided evenly. */
    static double[] subdivided(double[] values, int factor) {
        var finer = new double[(values.length - 1) * factor + 1];
        for (int i = 0; i < finer.length - 1; i++) {
            double from = values[i / factor];
            finer[i] = from + (values[i / factor + 1] - from) * (i % factor) / factor;
        }
        finer[finer.length - 1] = values[values.length - 1];
        return finer;
    }

    private boolean isCorner(double[] breakpoints, int index) {
        double t = breakpoints[index];
        Sample before = sample(t - 1e-3 * (t - breakpoints[index - 1]));
        Sample after = sample(t + 1e-3 * (breakpoints[index + 1] - t));
        return greatestTurn(before, sample(t), after) > tolerance.angle() / 2;
    }

    private void divideSmooth(double[] breakpoints) {
        List<Sample> samples = samples(breakpoints);
        var totals = new double[samples.size()];
        for (int i = 1; i < totals.length; i++) {
            totals[i] = totals[i - 1] + piecesBefore(samples, i);
        }
        double total = totals[totals.length - 1];
        Require.that(Double.isFinite(total), "its size is beyond measure");
        int pieces = Tolerance.whole(total);
        Sample last = samples.get(0);
        int interval = 1;
        for (int piece = 1; piece <= pieces; piece++) {
            double goal = total * piece / pieces;
            int firstInterval = interval;
            while (interval < totals.length - 1 && (totals[interval] < goal || piece == pieces)) {
                interval++;
            }
            double share = (goal - totals[interval - 1]) / (totals[interval] - totals[interval - 1]);
            double from = samples.get(interval - 1).t;
            Sample next =
                    piece == pieces ? samples.get(interval) : sample(from + share * (samples.get(interval).t - from));
            add(last, next, samples.subList(firstInterval, interval), 0);
            last = next;
        }
    }

    private List<Sample> samples(double[] breakpoints) {
        List<Sample> samples = new ArrayList<>();
        for (double t : subdivided(breakpoints, Math.max(2, MIN_SAMPLES / (breakpoints.length - 1)))) {
            samples.add(sample(t));
        }
        for (int depth = 0, known = 0; depth < MAX_DEPTH && samples.size() > known; depth++) {
            known = samples.size();
            List<Sample> finer = new ArrayList<>(List.of(samples.get(0)));
            boolean startTurns = false;
            for (int i = 1; i < known; i++) {
                boolean endTurns = i + 1 < known
                        && greatestTurn(samples.get(i - 1), samples.get(i), samples.get(i + 1)) > MAX_SAMPLE_TURN;
                if (startTurns || endTurns) {
                    finer.add(sample((samples.get(i - 1).t + samples.get(i).t) / 2));
                }
                finer.add(samples.get(i));
                startTurns = endTurns;
            }
            samples = finer;
        }
        return samples;
    }

    /** Returns the pieces that the stretch up to a sample needs, by the curvature at its two ends. */
    private double piecesBefore(List<Sample> samples, int end) {
        double most = 0;
        for (int curve = 0; curve < curves.size(); curve++) {
            double length = samples.get(end - 1).points[curve].distance(samples.get(end).points[curve]);
            double curvature = (curvature(samples, end - 1, curve) + curvature(samples, end, curve)) / 2;
            most = Math.max(most, tolerance.pieces(length, length * curvature));
        }
        return most;
    }

    private static double curvature(List<Sample> samples, int index, int curve) {
        int middle = Math.max(1, Math.min(samples.size() - 2, index));
        Vector3dc a = samples.get(middle - 1).points[curve];
        Vector3dc b = samples.get(middle).points[curve];
        Vector3dc c = samples.get(middle + 1).points[curve];
        double length = (a.distance(b) + b.distance(c)) / 2;
        return length > 0 ? turn(a, b, c) / length : 0;
    }

    /** Adds a piece, split where it strays furthest if that is too far. */
    private void add(Sample from, Sample to, List<Sample> between, int depth) {
        Sample worst = sample((from.t + to.t) / 2);
        double greatest = pieces(from, worst, to);
        for (Sample other : between) {
            double pieces = other.t > from.t && other.t < to.t ? pieces(from, other, to) : 0;
            if (pieces > greatest) {
                greatest = pieces;
                worst = other;
            }
        }
        if (greatest > 1.25 && depth < MAX_DEPTH) {
            add(from, worst, between, depth + 1);
            add(worst, to, between, depth + 1);
        } else if (to.t > from.t) {
            chosen.add(to.t);
        }
    }

    /** Returns the pieces that an arc needs which strays from its chord as far as a sample does. */
    private double pieces(Sample from, Sample middle, Sample to) {
        double most = 0;
        for (int curve = 0; curve < curves.size(); curve++) {
            Vector3d chord = to.points[curve].sub(from.points[curve], new Vector3d());
            Vector3d arm = middle.points[curve].sub(from.points[curve], new Vector3d());
            double length = Math.max(chord.length(), arm.length());
            double along = chord.lengthSquared() > 0 ? arm.dot(chord) / chord.lengthSquared() : 0;
            double error = arm.fma(-Math.max(0, Math.min(1, along)), chord).length();
            most = length > 0 ? Math.max(most, tolerance.pieces(length, 8 * error / length)) : most;
        }
        return most;
    }

    // A curve that is only a point, such as a grid line at a pole, turns at random.
    private double greatestTurn(Sample a, Sample b, Sample c) {
        double greatest = 0;
        for (int curve = 0; curve < curves.size(); curve++) {
            if (a.points[curve].distance(b.points[curve]) > 1e-5 * tolerance.chord()) {
                greatest = Math.max(greatest, turn(a.points[curve], b.points[curve], c.points[curve]));
            }
        }
        return greatest;
    }

    private static double turn(Vector3dc a, Vector3dc b, Vector3dc c) {
        Vector3d first = b.sub(a, new Vector3d());
        Vector3d second = c.sub(b, new Vector3d());
        // The chord of the angle, which is close enough and needs no arc function.
        return first.lengthSquared() > 0 && second.lengthSquared() > 0
                ? first.normalize().distance(second.normalize())
                : 0;
    }

    private Sample sample(double t) {
        var points = new Vector3dc[curves.size()];
        for (int curve = 0; curve < points.length; curve++) {
            points[curve] = curves.get(curve).apply(t);
        }
        return new Sample(t, points);
    }
}
