package dev.burin.assembly.internal.explode;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.Shape;
import dev.burin.geometry.exact.CylindricalSurface;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Finds the three directions that a part was designed along, wherever its file has turned it. */
final class Axes {
    static final List<Vector3dc> XYZ = List.of(new Vector3d(0, 0, 1), new Vector3d(1, 0, 0), new Vector3d(0, 1, 0));

    /** The sine of the angle, about half a degree, within which directions count as parallel or as square. */
    static final double TOLERANCE = 0.01;

    private static final int MAX_FLATS = 5;
    private static final int MAX_CYLINDERS = 8;
    // A free-form part has less of its area along and across any axis, and keeps the axes of its file.
    private static final double MIN_PRISMATIC = 0.15;
    // A normal and its opposite are counted together, as whichever leans this way. No design has faces square to it.
    static final Vector3dc FOLD = new Vector3d(0.31, 0.57, 0.76);

    /** The triangles that face one way or the opposite, with the normal of the largest. */
    private static final class Flat {
        final Vector3d normal = new Vector3d();
        double largest;
        double area;
    }

    private final List<Flat> flats;

    private Axes(Facets facets) {
        Map<Long, Flat> cells = new LinkedHashMap<>();
        facets.forEach((corners, normal, area) -> {
            double scale = Math.copySign(1 / TOLERANCE, normal.dot(FOLD));
            long cell = (Math.round(normal.x() * scale) * 1021 + Math.round(normal.y() * scale)) * 1021
                    + Math.round(normal.z() * scale);
            Flat flat = cells.computeIfAbsent(cell, unused -> new Flat());
            flat.area += area;
            if (area > flat.largest) {
                flat.largest = area;
                flat.normal.set(normal);
            }
        });
        flats = cells.values().stream()
                .sorted(Comparator.comparingDouble(flat -> -flat.area))
                .toList();
    }

    /** Returns three unit vectors at right angles. The first is the one that the part is turned or extruded along. */
    static List<Vector3dc> of(Facets facets) {
        var axes = new Axes(facets);
        List<Vector3dc> candidates = axes.candidates(facets.shapes());
        // Every axis of a box is as good as the others, and then its largest face decides.
        Vector3dc first = best(candidates, axis -> axes.area(axis, true) * 1.1 + axes.area(axis, false));
        double whole = axes.flats.stream().mapToDouble(flat -> flat.area).sum();
        if (axes.area(first, true) + axes.area(first, false) < MIN_PRISMATIC * whole) {
            return XYZ;
        }
        List<Vector3dc> across = new ArrayList<>();
        for (Vector3dc candidate : candidates) {
            Vector3d square = candidate.fma(-candidate.dot(first), first, new Vector3d());
            if (square.length() > 0.5) {
                across.add(square.normalize());
            }
        }
        Vector3dc second = best(across, axis -> Math.max(axes.area(axis, true), MIN_PRISMATIC / 2 * whole));
        return List.of(first, second, first.cross(second, new Vector3d()));
    }

    static boolean areParallel(Vector3dc one, Vector3dc other) {
        return Math.abs(one.dot(other)) > 1 - TOLERANCE * TOLERANCE / 2;
    }

    private List<Vector3dc> candidates(List<Shape> shapes) {
        List<Vector3dc> candidates = new ArrayList<>(XYZ);
        shapes.stream()
                .flatMap(shape -> shape instanceof Mesh mesh && mesh.hasSuppliedFaces() ? mesh.faces().stream() : null)
                .flatMap(face -> face.surface().stream())
                .filter(CylindricalSurface.class::isInstance)
                .map(surface -> ((CylindricalSurface) surface).position().zAxis())
                .distinct()
                .limit(MAX_CYLINDERS)
                .forEach(candidates::add);
        List<Flat> largest = flats.subList(0, Math.min(MAX_FLATS, flats.size()));
        largest.forEach(flat -> candidates.add(flat.normal));
        // The facets of a cylinder or a prism all lie along its axis.
        for (int one = 0; one < largest.size(); one++) {
            for (int other = 0; other < one; other++) {
                Vector3d along = largest.get(one).normal.cross(largest.get(other).normal, new Vector3d());
                if (along.length() > 10 * TOLERANCE) {
                    candidates.add(along.normalize());
                }
            }
        }
        return candidates;
    }

    /** Returns the area that faces along an axis, or else square to it. */
    private double area(Vector3dc axis, boolean along) {
        double sum = 0;
        for (Flat flat : flats) {
            boolean counts = along ? areParallel(flat.normal, axis) : Math.abs(flat.normal.dot(axis)) < TOLERANCE;
            sum += counts ? flat.area : 0;
        }
        return sum;
    }

    /** An earlier candidate is the more exact, so a later one must be clearly better. */
    private static Vector3dc best(List<Vector3dc> candidates, ToDoubleFunction<Vector3dc> merit) {
        Vector3dc best = candidates.get(0);
        double most = 0;
        for (Vector3dc candidate : candidates) {
            double value = merit.applyAsDouble(candidate);
            if (value > 1.001 * most) {
                most = value;
                best = candidate;
            }
        }
        return best;
    }
}
