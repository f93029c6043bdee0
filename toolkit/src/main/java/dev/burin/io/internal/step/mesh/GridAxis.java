package dev.burin.io.internal.step.mesh;

import dev.burin.geometry.exact.ElementarySurface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.joml.Vector3dc;

/** Rescales one parameter so that a facet is a unit long. The grid's lines are then at the whole numbers from 0. */
final class GridAxis {
    private static final int MAX_CURVES = 9;

    private final double[] lines;

    private GridAxis(double[] lines) {
        this.lines = lines;
    }

    /** Returns the scale for an axis of a chart, within a box of least and greatest X, and then Y. */
    static GridAxis of(Chart chart, int axis, double[] box, Tolerance tolerance) {
        double from = box[2 * axis];
        double to = Math.max(box[2 * axis + 1], from + 1e-9 * Math.abs(from) + 1e-100);
        double[] others = chart.range(1 - axis).breakpoints(box[2 - 2 * axis], box[3 - 2 * axis]);
        int count = Math.min(MAX_CURVES, others.length + 1);
        List<DoubleFunction<Vector3dc>> curves = new ArrayList<>();
        for (double other : CurveDivider.evenly(others[0], others[others.length - 1], count - 1)) {
            curves.add(chart.line(axis, other));
        }
        if (!(chart.surface instanceof ElementarySurface)) {
            return new GridAxis(CurveDivider.divide(curves, chart.range(axis).breakpoints(from, to), tolerance));
        } else if (!Double.isFinite(chart.range(axis).length())) {
            return new GridAxis(new double[] {from, to});
        }
        // The lines of an elementary surface that are not straight are circles, with an angle as their parameter.
        double radius = 0;
        for (DoubleFunction<Vector3dc> circle : curves) {
            radius = Math.max(radius, circle.apply(0).distance(circle.apply(Math.PI)) / 2);
        }
        return new GridAxis(CurveDivider.evenly(from, to, tolerance.piecesOfArc(radius, to - from)));
    }

    int cells() {
        return lines.length - 1;
    }

    double toGrid(double parameter) {
        int found = Arrays.binarySearch(lines, parameter);
        int cell = Math.max(0, Math.min(cells() - 1, found >= 0 ? found : -found - 2));
        return cell + (parameter - lines[cell]) / (lines[cell + 1] - lines[cell]);
    }

    double toParameter(double grid) {
        int cell = Math.max(0, Math.min(cells() - 1, (int) grid));
        return lines[cell] + (grid - cell) * (lines[cell + 1] - lines[cell]);
    }
}
