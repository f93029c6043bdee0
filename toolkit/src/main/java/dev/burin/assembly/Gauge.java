package dev.burin.assembly;

import dev.burin.feature.internal.ExactFacets;
import dev.burin.feature.internal.Foot;
import dev.burin.geometry.internal.bvh.Boxes;
import dev.burin.geometry.internal.distance.Neighbourhood;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.geometry.internal.ray.RayCast;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Measures how far world points lie outside a body's true surface. Not thread-safe. */
final class Gauge {
    // Off every axis and diagonal, so that the ray is unlikely to run along a side.
    private static final Vector3dc SKEW = new Vector3d(0.6123, 0.4371, 0.6589);

    /**
     * A point's height above the surface at a triangle; negative within the material.
     *
     * @param doubt how far that may be wrong, where the surface is a fitted one or there is none
     * @param triangle -1 if the point is out of reach of all, when the height has only its sign
     */
    record Level(double height, double doubt, Vector3dc normal, int triangle) {}

    final ClashBody body;

    private final double reach;
    private final double tolerance;
    private final ExactFacets facets;
    private final Neighbourhood near;
    private final RayCast ray = new RayCast();
    private final Map<Integer, Foot> feet = new HashMap<>();

    /** @param reach from how far the surface is looked for. It must be more than any triangle's error */
    Gauge(ClashBody body, double reach, double tolerance) {
        this.body = body;
        this.reach = reach;
        this.tolerance = tolerance;
        facets = body.facets;
        near = new Neighbourhood(facets.packed);
    }

    /**
     * Returns the greatest level above any face that may be the nearest, given its triangles' errors. So a point is
     * inside only if it is under them all.
     */
    Level level(Vector3dc point) {
        Vector3d packed = packed(point);
        double scale = body.leastScale;
        int count = near.find(packed, reach / scale, (2 * body.error + tolerance) / scale);
        double error = 0;
        for (int i = 0; i < count; i++) {
            double own = body.errorOf(near.triangle(i));
            error = scale * near.excess(i) <= 2 * own ? Math.max(error, own) : error;
        }
        Level highest = null;
        Set<Integer> measured = new HashSet<>();
        for (int i = 0; i < count; i++) {
            int face = facets.faceOf(near.triangle(i));
            if (scale * near.excess(i) <= 2 * error + tolerance
                    && (facets.surface(face) == null || measured.add(face))) {
                Level level = level(point, near.triangle(i));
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
        double doubt =
                facets.isCurved(face) ? facets.faces.get(face).deviation() * body.leastScale : body.errorOf(triangle);
        double side = body.solid || height >= 0 ? 1 : -1;
        return new Level(side * height, doubt, normal.normalize(side), triangle);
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
        return IntStream.range(0, near.find(packed(point), 2 * facets.rounding, facets.rounding))
                .map(near::triangle)
                .reduce((a, b) -> body.errorOf(b) > body.errorOf(a) ? b : a);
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
