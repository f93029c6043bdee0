package dev.burin.assembly;

import dev.burin.feature.internal.Body;
import dev.burin.feature.internal.ExactFacets;
import dev.burin.feature.internal.FacetErrors;
import dev.burin.geometry.Bounds;
import dev.burin.geometry.internal.intersection.PlacedMesh;
import dev.burin.task.TaskContext;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** A placed body, with how well its triangles stand for it. Lengths are in world units. Immutable. */
final class ClashBody {
    final ExactFacets facets;
    final Matrix4dc worldFromObject;
    final Matrix4dc worldFromPacked;
    final Matrix4dc objectFromWorld;
    final Bounds bounds;
    /** Whether the body has an inside. */
    final boolean solid;
    /** How far a triangle may lie from the true surface. */
    final double error;
    /** How far storing it may have moved a vertex. */
    final double rounding;

    final double leastScale;

    private final double scale;
    private final FacetErrors errors;

    ClashBody(Body body, TaskContext context) {
        facets = ExactFacets.of(body.mesh());
        errors = FacetErrors.of(body.mesh(), context);
        worldFromObject = body.matrix();
        worldFromPacked = body.worldFromPacked();
        objectFromWorld = worldFromObject.invertAffine(new Matrix4d());
        bounds = body.mesh().bounds().transformed(worldFromObject);
        solid = facets.closed && facets.packed.shells().volume() != 0;
        Vector3d scales = worldFromObject.getScale(new Vector3d());
        scale = scales.get(scales.maxComponent());
        leastScale = scales.get(scales.minComponent());
        error = scale * errors.greatest;
        rounding = scale * facets.rounding;
    }

    double errorOf(int triangle) {
        return scale * errors.of(triangle);
    }

    Vector3d corner(int corner) {
        return worldFromObject.transformPosition(facets.corner(corner));
    }

    /** Returns a triangle's outward unit normal. */
    Vector3d normalOf(int triangle) {
        return gradient(facets.normal(triangle).mul(facets.outwards())).normalize();
    }

    /** Takes the gradient of a height from the body's own space to the world's. */
    Vector3d gradient(Vector3d own) {
        return objectFromWorld.get3x3(new Matrix3d()).transformTranspose(own);
    }

    PlacedMesh placed() {
        return PlacedMesh.whole(facets.packed, worldFromPacked);
    }

    /** Returns one triangle of each shell. */
    IntStream oneOfEachShell() {
        int[] shells = facets.packed.shells().shellOfTriangle();
        var seen = new BitSet();
        IntStream triangles = IntStream.range(0, facets.packed.triangleCount()).filter(facets::counts);
        return shells == null
                ? triangles.limit(1)
                : triangles.filter(triangle -> {
                    boolean first = !seen.get(shells[triangle]);
                    seen.set(shells[triangle]);
                    return first;
                });
    }
}
