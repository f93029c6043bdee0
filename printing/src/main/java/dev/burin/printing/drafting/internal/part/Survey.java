package dev.burin.printing.drafting.internal.part;

import dev.burin.geometry.exact.SphericalSurface;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A solid with the axes that it is drawn in, and its extent along them. */
public final class Survey {
    // So much of a turned part's area is turned about its axis, or faces along it.
    private static final double MIN_TURNED = 0.7;

    private final Solid solid;
    private final Axes axes;
    private final @Nullable Line spindle;
    private final List<List<Spot>> extremes = new ArrayList<>();

    private Survey(Solid solid, Axes axes, @Nullable Line spindle) {
        this.solid = solid;
        this.axes = axes;
        this.spindle = spindle;
        for (Vector3dc axis : axes.directions()) {
            extremes.add(solid.extremes(axis.negate(new Vector3d())));
            extremes.add(solid.extremes(axis));
        }
    }

    /** Takes a solid as it lies in some axes, without asking how it is made. */
    public static Survey of(Solid solid, Axes axes) {
        return new Survey(solid, axes, null);
    }

    /** Surveys one part, and finds whether it is turned about one of the axes. */
    public static Survey ofPart(Solid solid, Axes axes) {
        List<Face> faces = solid.faces();
        double area = faces.stream().mapToDouble(Face::area).sum();
        return faces.stream()
                .filter(face -> face.isRevolved() && axes.along(face.axis().direction()) != Axes.NONE)
                .sorted(Comparator.comparingDouble(face -> -face.area()))
                .limit(4)
                .map(Face::axis)
                .filter(axis -> turnedArea(solid, faces, axis) >= MIN_TURNED * area)
                .findFirst()
                .map(axis -> new Survey(solid, axes, axis))
                .orElseGet(() -> of(solid, axes));
    }

    /** Returns 0 unless the part is round outside, or is at least as much round as it is anything else. */
    private static double turnedArea(Solid solid, List<Face> faces, Line axis) {
        double ends = 0;
        double round = 0;
        double outside = 0;
        double radius = 0;
        double reach = 0;
        for (Face face : faces) {
            double furthest = face.spots()
                    .mapToDouble(spot -> axis.distanceTo(spot.point()))
                    .max()
                    .orElse(0);
            reach = Math.max(reach, furthest);
            if (face.isFlat() && Line.areParallel(face.normal(), axis.direction())) {
                ends += face.area();
            } else if (isAbout(face, axis, solid)) {
                round += face.area();
                outside += face.isConcave() ? 0 : face.area();
                radius = Math.max(radius, furthest);
            } else if (face.isRevolved() && face.isConcave()) {
                // Drilling does not make it any less a turned part.
                ends += face.area();
            }
        }
        return radius >= 0.85 * reach && outside >= 0.15 * round ? ends + round : 0;
    }

    private static boolean isAbout(Face face, Line axis, Solid solid) {
        double tolerance = 10 * solid.tolerance();
        return face.surface() instanceof SphericalSurface sphere
                ? axis.distanceTo(sphere.position().origin()) <= tolerance
                : face.isRevolved() && axis.coincides(face.axis(), tolerance);
    }

    public Solid solid() {
        return solid;
    }

    public Axes axes() {
        return axes;
    }

    public double tolerance() {
        return solid.tolerance();
    }

    /** Returns the axis of a turned part. */
    public Optional<Line> spindle() {
        return Optional.ofNullable(spindle);
    }

    public boolean isTurned(Face face) {
        return spindle != null && isAbout(face, spindle, solid);
    }

    public double coordinate(Vector3dc point, int axis) {
        return point.dot(axes.get(axis));
    }

    /** Returns the points at one end of an axis. */
    public List<Spot> extremes(int axis, boolean high) {
        return extremes.get(2 * axis + (high ? 1 : 0));
    }

    public double end(int axis, boolean high) {
        return coordinate(extremes(axis, high).get(0).point(), axis);
    }

    public double extent(int axis) {
        return end(axis, true) - end(axis, false);
    }

    public double middle(int axis) {
        return (end(axis, true) + end(axis, false)) / 2;
    }

    /** Tells whether a point, such as an arc's centre, is near enough to the solid to be dimensioned to. */
    public boolean isNear(Vector3dc point) {
        return IntStream.range(0, 3)
                .allMatch(axis -> Math.abs(coordinate(point, axis) - middle(axis)) < 0.6 * extent(axis) + tolerance());
    }

    /** Returns the middle of the box round a face. */
    public Vector3d middleOf(Face face) {
        var middle = new Vector3d();
        for (Vector3dc way : axes.directions()) {
            DoubleSummaryStatistics range = face.range(way);
            middle.fma((range.getMin() + range.getMax()) / 2, way);
        }
        return middle;
    }
}
