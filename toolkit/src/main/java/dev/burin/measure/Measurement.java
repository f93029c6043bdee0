package dev.burin.measure;

import dev.burin.annotation.Anchor;
import dev.burin.geometry.exact.CircularCurve;
import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.points.PointGeometry;
import dev.burin.measure.MeasurementException.Reason;
import dev.burin.measure.internal.RoundCorners;
import dev.burin.scene.KeyPath;
import dev.burin.task.Task;
import dev.burin.view.View;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * A value with the world points that it was measured from. Lengths are in the model's unit, areas in its square and
 * angles in degrees; a value is always finite. Immutable.
 *
 * <p>One from an {@link Inspection} has the value of the exact geometry, and its points only say where it is drawn.
 *
 * <p>The factories throw {@link MeasurementException} for points that give no value.
 */
public final class Measurement {
    // Beyond this, an area's products could overflow.
    private static final double MAX_COORDINATE = 1e30;

    /** What is known beyond the points, if they only show a value that came from faces, edges or bodies. */
    final @Nullable Finding finding;

    final Anchoring anchoring;

    private final MeasurementType type;
    private final List<Vector3dc> points;
    private final double value;

    Measurement(
            MeasurementType type,
            List<Vector3dc> points,
            double value,
            @Nullable Finding finding,
            Anchoring anchoring) {
        this.finding = finding;
        this.anchoring = anchoring;
        this.type = type;
        this.points = points;
        this.value = value;
    }

    public static Measurement pointToPoint(Vector3dc from, Vector3dc to) {
        return of(MeasurementType.POINT_TO_POINT, List.of(from, to));
    }

    public static Measurement line(List<? extends Vector3dc> points) {
        return of(MeasurementType.LINE, points);
    }

    public static Measurement angle(Vector3dc from, Vector3dc vertex, Vector3dc to) {
        return of(MeasurementType.ANGLE, List.of(from, vertex, to));
    }

    /** Measures a flat outline, which may be concave. It need not repeat its first point. */
    public static Measurement area(List<? extends Vector3dc> outline) {
        return of(MeasurementType.AREA, outline);
    }

    /** Measures the circle through three points, or the one that fits more, such as an edge's vertices. */
    public static Measurement radius(List<? extends Vector3dc> points) {
        return of(MeasurementType.RADIUS, points);
    }

    /** As {@link #radius}. */
    public static Measurement diameter(List<? extends Vector3dc> points) {
        return of(MeasurementType.DIAMETER, points);
    }

    public static Measurement coordinates(Vector3dc point) {
        return of(MeasurementType.COORDINATES, List.of(point));
    }

    /**
     * Starts finding the least distance between what two instances draw: their triangles, curves and markers. It is
     * zero where they touch or cross; a body within another is as far from it as from its surface. Call it on the
     * scene's thread; later edits do not affect the result. The task fails with a {@link MeasurementException} if
     * there is nothing to measure.
     *
     * @param one the path from some geometry, an include or a segment up to its root
     */
    public static Task<Measurement> startDistance(KeyPath one, KeyPath other) {
        return Distances.start(one, other);
    }

    /** As {@link #startDistance(KeyPath, KeyPath)}, between what a view shows of two instances in its model. */
    public static Task<Measurement> startDistance(View view, KeyPath one, KeyPath other) {
        return Distances.start(view, one, other);
    }

    /** Measures points as any type. For {@link MeasurementType#DISTANCE} they are the two ends, already found. */
    public static Measurement of(MeasurementType type, List<? extends Vector3dc> points) {
        List<Vector3dc> own = copy(points);
        own.forEach(point -> Require.that(point.length() <= MAX_COORDINATE, "points must be within 1e30 of zero"));
        Require.that(own.size() <= type.maxPoints, "points must number " + type.maxPoints + " for " + type);
        boolean repeatsFirst = own.size() > 3 && PointGeometry.coincide(own.get(0), own.get(own.size() - 1));
        if (repeatsFirst && type != MeasurementType.LINE) {
            own = own.subList(0, own.size() - 1);
        }
        refuseIf(own.size() < type.minPoints, Reason.TOO_FEW_POINTS);
        for (int i = 1; i < own.size() && type != MeasurementType.DISTANCE; i++) {
            refuseIf(PointGeometry.coincide(own.get(i - 1), own.get(i)), Reason.COINCIDENT_POINTS);
        }
        return new Measurement(type, own, valueOf(type, own), null, Anchoring.NONE);
    }

    /**
     * Measures where some anchors are in the assembled model. Drawn in a view, the measurement stays with their parts.
     * Call it on the scene's thread.
     *
     * @throws IllegalArgumentException if an anchor's part is gone
     */
    public static Measurement anchored(MeasurementType type, List<Anchor> anchors) {
        Anchoring all = Anchoring.of(anchors);
        Measurement plain = of(type, all.positions());
        return plain.with(all.first(plain.points.size()));
    }

    Measurement with(Anchoring newAnchoring) {
        return new Measurement(type, points, value, finding, newAnchoring);
    }

    public MeasurementType type() {
        return type;
    }

    public double value() {
        return value;
    }

    public List<Vector3dc> points() {
        return copy(points);
    }

    /** Returns what it holds on to: each picked point, face, edge or body. There are none if it is fixed in space. */
    public List<Anchor> anchors() {
        return anchoring.anchors();
    }

    /** Tells whether an {@link Inspection} took the value from triangles, for want of an exact surface or curve. */
    public boolean isApproximate() {
        return finding != null && finding.approximate();
    }

    /** Returns X, Y and Z from the first point to the last; for coordinates, from the origin to the point. */
    public Vector3dc components() {
        Vector3dc from = points.size() == 1 ? new Vector3d() : points.get(0);
        return points.get(points.size() - 1).sub(from, new Vector3d());
    }

    /** Returns the centre of a radius or diameter. */
    public Optional<Vector3dc> center() {
        return type == MeasurementType.RADIUS || type == MeasurementType.DIAMETER
                ? PointGeometry.circle(points).map(circle -> circle.position().origin())
                : Optional.empty();
    }

    private static double valueOf(MeasurementType type, List<Vector3dc> points) {
        return switch (type) {
            case POINT_TO_POINT, LINE, DISTANCE -> PointGeometry.length(points);
            case ANGLE -> angleOf(points);
            case AREA -> areaOf(points);
            case RADIUS -> radiusOf(points);
            case DIAMETER -> 2 * radiusOf(points);
            case COORDINATES -> points.get(0).length();
        };
    }

    private static double angleOf(List<Vector3dc> points) {
        requireSpread(points);
        Vector3d one = points.get(0).sub(points.get(1), new Vector3d());
        Vector3d other = points.get(2).sub(points.get(1), new Vector3d());
        return Math.toDegrees(Math.atan2(one.cross(other, new Vector3d()).length(), one.dot(other)));
    }

    private static double areaOf(List<Vector3dc> points) {
        requireSpread(points);
        refuseIf(!PointGeometry.areInOnePlane(points), Reason.OFF_PLANE);
        refuseIf(PointGeometry.crossesItself(points, true), Reason.SELF_CROSSING);
        return PointGeometry.areaVector(points).length() / 2;
    }

    private static double radiusOf(List<Vector3dc> points) {
        requireSpread(points);
        CircularCurve circle = PointGeometry.circle(points).orElseThrow();
        refuseIf(!PointGeometry.areOn(circle, points, RoundCorners.ROUNDNESS), Reason.NOT_A_CIRCLE);
        return circle.radius();
    }

    private static void requireSpread(List<Vector3dc> points) {
        refuseIf(PointGeometry.coincide(points.get(0), points.get(points.size() - 1)), Reason.COINCIDENT_POINTS);
        refuseIf(PointGeometry.normal(points).isEmpty(), Reason.COLLINEAR_POINTS);
    }

    private static void refuseIf(boolean wrong, Reason reason) {
        if (wrong) {
            throw new MeasurementException(reason);
        }
    }

    private static List<Vector3dc> copy(List<? extends Vector3dc> points) {
        return points.stream()
                .<Vector3dc>map(point -> Require.point(point, "points"))
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Measurement that
                && type == that.type
                && points.equals(that.points)
                && Objects.equals(finding, that.finding)
                && (finding == null || value == that.value);
    }

    @Override
    public int hashCode() {
        return Objects.hash(type, points);
    }

    @Override
    public String toString() {
        return "Measurement[" + type + " " + value + "]";
    }
}
