package dev.burin.assembly;

import dev.burin.feature.internal.ExactFacets;
import dev.burin.feature.internal.Foot;
import dev.burin.geometry.internal.bvh.Boxes;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.distance.Neighbourhood;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.geometry.internal.ray.RayCast;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Measures how far world points lie outside a body's true surface. Not thread-safe. */
final class Gauge {
    // Off every axis and diagonal, so that the ray is unlikely to run along a side.
    private static final Vector3dc SKEW = new Vector3d(0.6123, 0.4371, 0.6589);

    /**
     * A point's height above the surface at a triangle; negative within the material.
     *
     * @param doubt how far that may be wrong, where the triangle has no exact surface
     * @param triangle -1 if the point is out of reach of all, when the height has only its sign
     */
    record Level(double height, double doubt, Vector3dc normal, int triangle) {}

    final ClashBody body;

    private final double reach;
    private final ExactFacets facets;
    private final Neighbourhood near;
    private final RayCast ray = new RayCast();
    private final Map<Integer, Foot> feet = new HashMap<>();
    private final IntList found = new IntList();

    /** @param reach from how far the surface is looked for. It must be more than any triangle's error */
    Gauge(ClashBody body, double reach) {
        this.body = body;
        this.reach = reach;
        facets = body.facets;
        near = new Neighbourhood(facets.packed);
    }

    /** Returns the greatest level above any face within reach, so that a point is inside only if it is under all. */
    Level level(Vector3dc point) {
        Vector3d packed = packed(point);
        found.clear();
        near.forEach(packed, reach / body.leastScale, found::add);
        Level highest = null;
        Set<Integer> measured = new HashSet<>();
        for (int i = 0; i < found.size(); i++) {
            int face = facets.faceOf(found.get(i));
            if (facets.surface(face) == null || measured.add(face)) {
                Level level = level(point, found.get(i));
                if (Double.isFinite(level.height) && (highest == null || level.height > highest.height)) {
                    highest = level;
                }
            }
        }
        return highest != null ? highest : new Level(encloses(packed) ? -reach : Double.POSITIVE_INFINITY, 0, SKEW, -1);
    }

    /** Returns the level above one triangle's surface, however far that runs on. A sheet is outside on both sides. */
    Level level(Vector3dc point, int triangle) {
        int face = facets.faceOf(triangle);
        Vector3d own = body.objectFromWorld.transformPosition(point, new Vector3d());
        boolean exact = facets.surface(face) != null;
        Vector3d base = exact ? foot(face).of(own, 2 * reach / body.leastScale) : facets.corner(3 * triangle);
        Vector3d normal = exact ? foot(face).normal().mul(facets.sense(face)) : facets.normal(triangle);
        normal.normalize(facets.outwards());
        double ownHeight = own.sub(base).dot(normal);
        double height = ownHeight / body.gradient(normal).length();
        if (!exact && (facets.packed.flags()[triangle] & PackedMesh.SLIVER) != 0) {
            height = Double.NaN;
        }
        double side = body.solid || height >= 0 ? 1 : -1;
        return new Level(side * height, exact ? 0 : body.errorOf(triangle), normal.normalize(side), triangle);
    }

    /** Moves a point onto a triangle's exact surface, if it has one. */
    Vector3d drop(Vector3dc point, int triangle) {
        int face = facets.faceOf(triangle);
        if (facets.surface(face) == null) {
            return new Vector3d(point);
        }
        Vector3d own = body.objectFromWorld.transformPosition(point, new Vector3d());
        return body.worldFromObject.transformPosition(foot(face).of(own, 2 * reach / body.leastScale));
    }

    /** Returns the triangle with the greatest error of those that hold a point of the mesh. */
    OptionalInt triangleAt(Vector3dc point) {
        found.clear();
        near.forEach(packed(point), 2 * facets.rounding, found::add);
        return Arrays.stream(found.toArray()).reduce((a, b) -> body.errorOf(b) > body.errorOf(a) ? b : a);
    }

    private boolean encloses(Vector3dc packed) {
        if (!body.solid || Boxes.distance(facets.packed.vertices().box(), 0, packed) > 0) {
            return false;
        }
        int[] winding = {0};
        ray.aim(packed, SKEW, 0, Double.POSITIVE_INFINITY).traverse(facets.packed.bvh(), triangle -> {
            if (ray.meet(facets.packed, triangle) > 0) {
                winding[0] += facets.normal(triangle).dot(SKEW) > 0 ? 1 : -1;
            }
        });
        return winding[0] != 0;
    }

    private Vector3d packed(Vector3dc point) {
        return body.objectFromWorld
                .transformPosition(point, new Vector3d())
                .sub(facets.packed.vertices().origin());
    }

    private Foot foot(int face) {
        return feet.computeIfAbsent(face, key -> new Foot(Objects.requireNonNull(facets.surface(key))));
    }
}
