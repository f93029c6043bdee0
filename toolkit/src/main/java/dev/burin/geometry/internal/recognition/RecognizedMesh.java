package dev.burin.geometry.internal.recognition;

import dev.burin.geometry.exact.ExactSurface;
import dev.burin.geometry.exact.TrimmedCurve;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.packed.FeatureFinder;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.task.TaskContext;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A mesh with the surface of each triangle. Drawing needs no more, so the rest is worked out on request. Immutable. */
public final class RecognizedMesh {
    // A rounded point is up to 0.87 steps off, and the surface that is fitted to such points a little more.
    private static final double STEPS = 1.25;
    // Exporters that place their parts in floats round more than once.
    private static final double FLOAT_STEPS = 4;
    // Patches are handed to threads in lots of about this many triangles.
    private static final int LOT = 1 << 12;

    private final PackedMesh mesh;
    private final @Nullable Primitive[] surfaceOf;
    private final double tolerance;
    private final double looseTolerance;

    /** Recognises a mended mesh whose coordinates were rounded to a step. */
    public RecognizedMesh(PackedMesh original, double step, TaskContext context) {
        tolerance = Math.max(
                STEPS * step, FLOAT_STEPS * Math.ulp((float) original.vertices().magnitude()));
        var triangles = new Triangles(original, tolerance, context);
        looseTolerance = triangles.looseTolerance;
        surfaceOf = findSurfaces(triangles, context);
        mesh = Shading.apply(triangles, surfaceOf, context);
    }

    private static @Nullable Primitive[] findSurfaces(Triangles triangles, TaskContext context) {
        var patches = new Patches(triangles, context);
        var lots = new IntList();
        lots.add(0);
        for (int patch = 0; patch < patches.count(); patch++) {
            if (patch == patches.count() - 1 || patches.end(patch) - patches.start(lots.get(lots.size() - 1)) >= LOT) {
                lots.add(patch + 1);
            }
        }
        @Nullable Primitive[] found = new Primitive[triangles.count()];
        var facetLabels = new int[triangles.count()];
        context.forEach(lots.size() - 1, () -> new PatchSearch(triangles, facetLabels, context), (search, lot) -> {
            for (int patch = lots.get(lot); patch < lots.get(lot + 1); patch++) {
                search.search(patches, patch, found);
            }
        });
        return found;
    }

    /** Returns the mesh whose drawn sides part its faces. */
    public PackedMesh mesh() {
        return mesh;
    }

    /** Returns a triangle's surface, or null if it is free-form. */
    public @Nullable ExactSurface surface(int triangle) {
        Primitive surface = surfaceOf[triangle];
        return surface == null ? null : surface.toSurface(mesh.vertices().origin());
    }

    /** Returns the greatest distance from a face's vertices to its surface. */
    public double deviation(int[] triangles) {
        Primitive surface = surfaceOf[triangles[0]];
        var probe = new Probe(mesh.vertices().xyz());
        int[] corners = mesh.corners();
        double worst = 0;
        for (int i = 0; surface != null && i < 3 * triangles.length; i++) {
            worst = Math.max(worst, Math.abs(probe.measure(surface, corners[3 * triangles[i / 3] + i % 3])));
        }
        return worst;
    }

    /** Returns what gives the curve of an edge by its number, or null where it is no line, circle or ellipse. */
    public IntFunction<@Nullable TrimmedCurve> curves(List<FeatureFinder.Chain> edges) {
        return new EdgeCurves(mesh, surfaceOf, tolerance, looseTolerance, edges)::curveOf;
    }
}
