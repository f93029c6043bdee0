package dev.burin.measure.internal;

import dev.burin.geometry.Bounds;
import dev.burin.geometry.internal.distance.LeastDistance;
import dev.burin.geometry.internal.distance.LeastDistance.Gap;
import dev.burin.geometry.internal.distance.LeastDistance.PlacedShape;
import dev.burin.scene.internal.ShapeBounds;
import dev.burin.task.TaskContext;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Finds where two elements are nearest. */
public final class Gaps {
    private static final int MAX_ROUNDS = 60;
    private static final double MAX_STRIDE = 1 << 20;
    // Fractions of the smaller element's size: a gain that is not worth a round, and a gap that is only rounding.
    private static final double SETTLED = 1e-13;
    private static final double TOUCHING = 2e-7;

    /** A point on each of two elements, and whether both are on exact geometry. */
    public record Span(Vector3dc from, Vector3dc to, boolean exact) {
        public double length() {
            return from.distance(to);
        }
    }

    private Gaps() {}

    /** Returns the shortest span, unless an element is empty. */
    public static Optional<Span> between(Element one, Element other, TaskContext context) {
        Element first = one instanceof AxisElement axis ? axis.past(bounds(other)) : one;
        Element second = other instanceof AxisElement axis ? axis.past(bounds(one)) : other;
        double size = Math.max(bounds(one).diagonal(), bounds(other).diagonal());
        return LeastDistance.between(first.facets(), second.facets(), context)
                .map(gap -> refine(
                        first.around(gap.from(), context), second.around(gap.to(), context), gap, size, context));
    }

    private static Span refine(Element one, Element other, Gap gap, double size, TaskContext context) {
        Span best = spanFrom(one, other, gap.from());
        for (int round = 0; round < MAX_ROUNDS && best.exact(); round++) {
            context.checkCancelled();
            Span before = best;
            best = spanFrom(one, other, before.to());
            // Between surfaces that are nearly parallel the steps are tiny, so they are doubled while that helps.
            Vector3dc step = best.from().sub(before.from(), new Vector3d());
            for (double stride = 1; stride < MAX_STRIDE && step.length() > SETTLED * size; stride *= 2) {
                Span further = spanFrom(one, other, best.from().fma(stride, step, new Vector3d()));
                if (!(further.length() < best.length())) {
                    break;
                }
                best = further;
            }
            if (before.length() - best.length() <= SETTLED * size) {
                break;
            }
        }
        if (!best.exact()) {
            return new Span(gap.from(), gap.to(), false);
        }
        return best.length() <= TOUCHING * size ? new Span(best.from(), best.from(), true) : best;
    }

    private static Span spanFrom(Element one, Element other, Vector3dc start) {
        Element.Foot from = one.nearest(start);
        Element.Foot to = other.nearest(from.point());
        return new Span(from.point(), to.point(), from.exact() && to.exact());
    }

    /** Returns a box that holds an element's facets. */
    public static Bounds bounds(Element element) {
        return element.facets().stream().map(Gaps::bounds).reduce(Bounds.EMPTY, Bounds::union);
    }

    /** Tells whether a point is within the box of a shape, but for rounding. */
    public static boolean isNear(PlacedShape shape, Vector3dc point) {
        Bounds box = bounds(shape);
        return box.union(Bounds.of(point, point)).diagonal() <= box.diagonal() * (1 + 10 * Datum.TOLERANCE);
    }

    public static double distance(PlacedShape shape, Vector3dc point, TaskContext context) {
        return LeastDistance.between(List.of(shape), new PointElement(point).facets(), context)
                .map(Gap::distance)
                .orElse(Double.POSITIVE_INFINITY);
    }

    public static Bounds bounds(PlacedShape shape) {
        return ShapeBounds.boxOf(shape.packed().vertices()).transformed(shape.worldFromPacked());
    }
}
