package dev.burin.assembly.internal.explode;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** What is known of a part's shape, in its own space, for all of its instances. Immutable. */
final class Form {
    // The mean sine of the angle by which normals miss the axis. A hexagon has 0.17, and a square 0.32.
    private static final double MAX_OUT_OF_ROUND = 0.2;
    private static final double MAX_BIAS = 0.05;
    // The normals of a closed surface cancel out. More than this share left over makes it a sheet.
    private static final double MAX_OPENING = 0.1;

    /** A point of the surface with its outward normal, and the area that it stands for. */
    record Sample(Vector3dc point, Vector3dc normal, double area) {}

    final List<Vector3dc> axes;
    /** The middle of the box along the axes, which for a round part lies on the first. */
    final Vector3dc centre;
    /** The diagonal of that box. */
    final double size;

    /** The length along the first axis. */
    final double length;

    final double area;
    final double thickness;
    /** Whether the triangles are wound outwards: 1 if so, -1 if not, and 0 for a sheet, which faces both ways. */
    final int winding;

    final boolean round;
    final @Nullable Head head;
    final List<Sample> samples = new ArrayList<>();

    /** Sums over the surface, about its first corner so that they stay exact far from the origin. */
    private final class Sums implements Facets.Visitor {
        final Vector3d low = new Vector3d(Double.POSITIVE_INFINITY);
        final Vector3d high = new Vector3d(Double.NEGATIVE_INFINITY);
        final Vector3d origin = new Vector3d();
        final Vector3d moment = new Vector3d();
        final Vector3d normals = new Vector3d();
        final Vector3d shadows = new Vector3d();
        final Vector3d scratch = new Vector3d();
        double area;
        double volume;

        @Override
        public void visit(Vector3dc[] corners, Vector3dc normal, double facet) {
            if (area == 0) {
                origin.set(corners[0]);
            }
            area += facet;
            normals.fma(facet, normal);
            moment.fma(facet, Facets.middle(corners, scratch).sub(origin));
            volume += facet * scratch.dot(normal) / 3;
            shadows.fma(facet, alongAxes(normal, scratch).absolute());
            for (Vector3dc corner : corners) {
                low.min(alongAxes(corner, scratch));
                high.max(scratch);
            }
        }
    }

    Form(Facets facets, int sampleCount) {
        axes = Axes.of(facets);
        var sums = new Sums();
        facets.forEach(sums);
        area = sums.area;
        size = area > 0 ? sums.low.distance(sums.high) : 0;
        length = sums.high.x - sums.low.x;
        winding = sums.normals.length() > MAX_OPENING * area ? 0 : (int) Math.signum(sums.volume);
        thickness = winding == 0 ? 0 : 2 * Math.abs(sums.volume) / area;
        Vector3d centroid = sums.moment.div(area).add(sums.origin);
        round = isRound(facets, centroid);
        Vector3d middle = sums.low.lerp(sums.high, 0.5);
        centre = round
                ? centroid.fma(middle.x - centroid.dot(axes.get(0)), axes.get(0))
                : new Vector3d()
                        .fma(middle.x, axes.get(0))
                        .fma(middle.y, axes.get(1))
                        .fma(middle.z, axes.get(2));
        head = round ? Head.of(facets, centre, axes.get(0)) : null;
        sample(facets, sums.shadows, sampleCount);
    }

    private Vector3d alongAxes(Vector3dc vector, Vector3d result) {
        return result.set(vector.dot(axes.get(0)), vector.dot(axes.get(1)), vector.dot(axes.get(2)));
    }

    /** Tells whether the sides face away from the first axis, or else, as a gear's do, every way alike. */
    private boolean isRound(Facets facets, Vector3dc centroid) {
        var place = new Vector3d();
        var facing = new Vector3d();
        // The sides' area, how much of it faces around the axis, and its second moment.
        var sides = new Vector3d();
        // What is left when directions are added with their angles doubled or quadrupled: an oblong's or square's bias.
        var oblong = new Vector2d();
        var square = new Vector2d();
        facets.forEach((corners, normal, facet) -> {
            alongAxes(Facets.middle(corners, new Vector3d()).sub(centroid), place).x = 0;
            alongAxes(normal, facing).x = 0;
            double side = facet * facing.length();
            double bearing = Math.atan2(place.z, place.y);
            double heading = Math.atan2(facing.z, facing.y);
            double moment = side * place.lengthSquared();
            sides.add(side, side * Math.abs(Math.sin(heading - bearing)), moment);
            oblong.add(moment * Math.cos(2 * bearing), moment * Math.sin(2 * bearing));
            square.add(moment * Math.cos(4 * heading), moment * Math.sin(4 * heading));
        });
        return sides.y < MAX_OUT_OF_ROUND * sides.x || oblong.length() + square.length() < MAX_BIAS * sides.z;
    }

    /** Gives each axis a third of the samples, so that the ends of a rod and the rim of a sheet have their share. */
    private void sample(Facets facets, Vector3dc shadows, int count) {
        Vector3d perArea = new Vector3d(count / 3.0).div(shadows.max(new Vector3d(1e-6 * area), new Vector3d()));
        var random = new Random(1);
        var scratch = new Vector3d();
        double[] due = {0, random.nextDouble()};
        facets.forEach((corners, normal, facet) -> {
            double density = alongAxes(normal, scratch).absolute().dot(perArea);
            due[0] += facet * density;
            while (due[1] < due[0]) {
                Vector3d base = corners[1].lerp(corners[2], random.nextDouble(), new Vector3d());
                Vector3d point = corners[0].lerp(base, Math.sqrt(random.nextDouble()), new Vector3d());
                samples.add(new Sample(point, normal.mul(winding < 0 ? -1 : 1, new Vector3d()), 1 / density));
                due[1] = samples.size() + random.nextDouble();
            }
        });
    }
}
