package dev.burin.feature.internal;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.internal.Packing;
import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.task.TaskContext;
import dev.burin.task.internal.Derived;
import dev.burin.task.internal.RangeLoop;
import java.util.Objects;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** How far each of a mesh's triangles may lie from the surface that it stands for, in the mesh's units. Immutable. */
public final class FacetErrors {
    private static final double MAX_GUESS = 0.01;

    /** The greatest error. */
    public final double greatest;

    private final float[] errors;

    private FacetErrors(ExactFacets facets, TaskContext context) {
        errors = new float[facets.packed.triangleCount()];
        context.forEach(facets.faces.size(), face -> {
            if (facets.isCurved(face)) {
                var foot = new Foot(Objects.requireNonNull(facets.surface(face)));
                for (int triangle : facets.faces.get(face).triangles()) {
                    errors[triangle] = (float) measure(facets, triangle, foot);
                }
            }
        });
        RangeLoop.inParallel(context, errors.length, (from, to) -> {
            for (int triangle = from; triangle < to; triangle++) {
                int face = facets.faceOf(triangle);
                // A recognised plane may be only one facet of a free-form surface.
                if (facets.surface(face) == null
                        || (!facets.isCurved(face) && facets.faces.get(face).isRecognized())) {
                    errors[triangle] = (float) guess(facets, triangle);
                }
            }
        });
        greatest = IntStream.range(0, errors.length).mapToDouble(this::of).max().orElse(0);
    }

    public static FacetErrors of(Mesh mesh, TaskContext context) {
        return Derived.of(
                Packing.of(mesh), FacetErrors.class, mesh, () -> new FacetErrors(ExactFacets.of(mesh), context));
    }

    public double of(int triangle) {
        return errors[triangle];
    }

    private static double measure(ExactFacets facets, int triangle, Foot foot) {
        double error = 0;
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            Vector3d middle = facets.corner(side).lerp(facets.corner(HalfEdges.next(side)), 0.5);
            error = Math.max(error, foot.of(middle, 2e-3 * facets.size).distance(middle));
        }
        // On a sphere, the middle of a triangle lies deeper than those of its sides by a third.
        return error * 4 / 3;
    }

    /** Takes a triangle for the chord of an arc that turns as much as the mesh does at its smooth sides. */
    private static double guess(ExactFacets facets, int triangle) {
        double error = 0;
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            int other = facets.packed.opposite()[side];
            if (other >= 0
                    && facets.packed.has(side, PackedMesh.CURVED)
                    && (facets.surface(facets.faceOf(triangle)) == null || !facets.isCurved(facets.faceAcross(side)))) {
                Vector3d normal = facets.normal(triangle);
                Vector3d otherNormal = facets.normal(other / 3);
                double length = facets.corner(side).distance(facets.corner(other));
                // Beside a wide flat, it is the narrow facet that tells the arc.
                double width = Math.min(normal.length(), otherNormal.length()) / length;
                double sag = width * normal.angle(otherNormal) / 6;
                error = sag > error ? sag : error;
            }
        }
        return Math.min(error, MAX_GUESS * facets.size);
    }
}
