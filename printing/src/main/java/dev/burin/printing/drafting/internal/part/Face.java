package dev.burin.printing.drafting.internal.part;

import dev.burin.geometry.exact.ElementarySurface;
import dev.burin.geometry.exact.PlanarSurface;
import dev.burin.geometry.exact.SphericalSurface;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A face as a person counts them: the halves of a cylinder that a file keeps apart are one. Equal only to itself. */
public final class Face {
    /** Where two faces meet, as the ends of each of the mesh's sides there. */
    public record Border(Face other, boolean isTangent, List<Vector3dc> points) {
        public double length() {
            return IntStream.range(0, points.size() / 2)
                    .mapToDouble(side -> points.get(2 * side).distance(points.get(2 * side + 1)))
                    .sum();
        }

        /** Tells whether it is straight and runs in a direction. */
        public boolean runsAlong(Vector3dc direction) {
            return IntStream.range(0, points.size() / 2)
                    .mapToObj(side -> points.get(2 * side).sub(points.get(2 * side + 1), new Vector3d()))
                    .allMatch(step -> Math.abs(step.dot(direction)) >= 0.999 * step.length());
        }
    }

    private final Body body;
    private final List<Integer> ids;
    private final @Nullable ElementarySurface surface;
    private final double area;
    private final int sense;
    private final double clearance;
    final List<Spot> rim = new ArrayList<>();
    final List<Spot> inner = new ArrayList<>();
    final List<Border> borders = new ArrayList<>();

    Face(Body body, List<Integer> ids, @Nullable ElementarySurface surface, double area, int sense, double clearance) {
        this.body = body;
        this.ids = ids;
        this.surface = surface;
        this.area = area;
        this.sense = sense;
        this.clearance = clearance;
    }

    public Body body() {
        return body;
    }

    /** Returns the ids of the mesh's faces that make this one. */
    public List<Integer> ids() {
        return ids;
    }

    /** Returns null for a free-form face, which has no spots or borders either. */
    public @Nullable ElementarySurface surface() {
        return surface;
    }

    public double area() {
        return area;
    }

    public boolean isFlat() {
        return surface instanceof PlanarSurface;
    }

    /** Tells whether it is a cylinder, cone or torus, and so has an {@link #axis}. */
    public boolean isRevolved() {
        return surface != null && !isFlat() && !(surface instanceof SphericalSurface);
    }

    /** Returns the vertices round the face, each once. */
    public List<Spot> rim() {
        return rim;
    }

    /** Returns points in the middles of the largest triangles, the largest first. */
    public List<Spot> inner() {
        return inner;
    }

    public Stream<Spot> spots() {
        return Stream.concat(rim.stream(), inner.stream());
    }

    public List<Border> borders() {
        return borders;
    }

    /** Returns a flat face's normal, out of the material. */
    public Vector3d normal() {
        return exact().position().zAxis().mul(sense, new Vector3d());
    }

    /** Returns the axis, from its point nearest to the face. */
    public Line axis() {
        var line = new Line(exact().position().origin(), exact().position().zAxis());
        return new Line(line.foot(inner.get(0).point()), line.direction());
    }

    /** Tells whether the material lies outside the curve of the surface, as it does round a bore. */
    public boolean isConcave() {
        return sense < 0;
    }

    /** Returns the least and the greatest reach of its vertices in a direction. */
    public DoubleSummaryStatistics range(Vector3dc direction) {
        return spots().mapToDouble(spot -> spot.point().dot(direction)).summaryStatistics();
    }

    public double extent(Vector3dc direction) {
        DoubleSummaryStatistics range = range(direction);
        return range.getMax() - range.getMin();
    }

    /** Returns the point of the surface that is nearest to another, which must be near the face itself. */
    public Spot spotNear(Vector3dc point) {
        Spot nearest = inner.stream()
                .min(Comparator.comparingDouble(spot -> spot.point().distanceSquared(point)))
                .orElseThrow();
        return spotNear(point, nearest.face());
    }

    Spot spotNear(Vector3dc point, int id) {
        Vector2dc at = exact().parametersOf(point);
        Vector3dc on = exact().point(at.x(), at.y());
        return new Spot(body, id, on, new Vector3d(on).fma(sense * clearance, exact().normal(at.x(), at.y())));
    }

    /** Returns the angles about the axis at which the face has vertices, from a direction square to it, in order. */
    public double[] anglesFrom(Vector3dc zero) {
        Line axis = axis();
        return spots().mapToDouble(spot -> zero.angleSigned(axis.outTo(spot.point()), axis.direction()))
                .sorted()
                .toArray();
    }

    private ElementarySurface exact() {
        return Objects.requireNonNull(surface, "a free-form face has no surface");
    }
}
