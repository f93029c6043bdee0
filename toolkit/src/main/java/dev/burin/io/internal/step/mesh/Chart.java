package dev.burin.io.internal.step.mesh;

import dev.burin.geometry.exact.ElementarySurface;
import dev.burin.geometry.exact.ExactSurface;
import dev.burin.geometry.exact.ParameterRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A surface's parameters as the plane in which a face is triangulated. They are exchanged if need be, so that the face
 * goes round the surface only along X. Axis 0 is X and axis 1 is Y.
 */
final class Chart {
    /**
     * An end of one parameter's range at which the other has no effect.
     *
     * @param axis the parameter that is at its end
     * @param radius how near a point must be to count as on it
     */
    record Pole(int axis, double value, boolean atMax, Vector3dc point, double radius) {}

    final ExactSurface surface;
    final boolean transposed;
    final List<Pole> poles = new ArrayList<>(0);

    Chart(ExactSurface surface, boolean transposed, Tolerance tolerance) {
        this.surface = surface;
        this.transposed = transposed;
        for (int axis = 0; axis < 2; axis++) {
            if (!range(axis).isPeriodic() && Double.isFinite(range(1 - axis).length())) {
                addIfPole(axis, range(axis).min(), false, tolerance);
                addIfPole(axis, range(axis).max(), true, tolerance);
            }
        }
    }

    ParameterRange range(int axis) {
        return (axis == 0) != transposed ? surface.uRange() : surface.vRange();
    }

    /** Returns an axis's period, or 0 if it has none. */
    double period(int axis) {
        return range(axis).isPeriodic() ? range(axis).length() : 0;
    }

    Vector3dc point(double x, double y) {
        return transposed ? surface.point(y, x) : surface.point(x, y);
    }

    /** Returns the curve along an axis at some value of the other. */
    DoubleFunction<Vector3dc> line(int axis, double other) {
        return t -> axis == 0 ? point(t, other) : point(other, t);
    }

    /** Returns the normal on the side from which X turns anticlockwise into Y. */
    Vector3dc normal(double x, double y) {
        return transposed ? surface.normal(y, x).negate(new Vector3d()) : surface.normal(x, y);
    }

    /** Returns the normal at a point of a pole's side, taken a little way in, where the surface has one. */
    Vector3dc normalBeside(Pole pole, double x, double y) {
        double length = range(pole.axis).length();
        double step = surface instanceof ElementarySurface ? 0 : (pole.atMax ? -1e-3 : 1e-3) * length;
        return pole.axis == 0 ? normal(x + step, y) : normal(x, y + step);
    }

    Vector2dc locate(Vector3dc point) {
        return exchanged(surface.parametersOf(point));
    }

    Vector2dc locate(Vector3dc point, Vector2dc near) {
        return exchanged(surface.parametersOf(point, exchanged(near)));
    }

    double distance(Vector3dc point, Vector2dc at) {
        return point(at.x(), at.y()).distance(point);
    }

    /** Returns the repeat of a place that is nearest to another. */
    Vector2dc unwrapped(Vector2dc at, Vector2dc near) {
        return new Vector2d(at.x() + shift(0, near.x() - at.x()), at.y() + shift(1, near.y() - at.y()));
    }

    /** Returns the whole number of periods that is nearest to a distance along an axis. */
    double shift(int axis, double distance) {
        double period = period(axis);
        return period == 0 ? 0 : Math.rint(distance / period) * period;
    }

    Optional<Pole> poleAtEndOfY(boolean atMax) {
        return poles.stream()
                .filter(pole -> pole.axis == 1 && pole.atMax == atMax)
                .findFirst();
    }

    private Vector2dc exchanged(Vector2dc at) {
        return transposed ? new Vector2d(at.y(), at.x()) : at;
    }

    private void addIfPole(int axis, double value, boolean atMax, Tolerance tolerance) {
        if (Double.isInfinite(value)) {
            return;
        }
        double spread = spread(axis, value);
        double middle = range(axis).min() + range(axis).length() / 2;
        if (spread < tolerance.chord() / 10 && (Double.isInfinite(middle) || spread < 1e-3 * spread(axis, middle))) {
            Vector3dc point = line(1 - axis, value).apply(range(1 - axis).min());
            poles.add(new Pole(axis, value, atMax, point, 2 * spread + 1e-2 * tolerance.chord()));
        }
    }

    /** Returns about how far the points at one value of an axis lie apart. */
    private double spread(int axis, double value) {
        DoubleFunction<Vector3dc> line = line(1 - axis, value);
        ParameterRange range = range(1 - axis);
        Vector3dc start = line.apply(range.min());
        return Math.max(
                start.distance(line.apply(range.min() + range.length() / 2)), start.distance(line.apply(range.max())));
    }
}
