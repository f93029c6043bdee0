package dev.burin.feature.internal;

import dev.burin.geometry.exact.ElementarySurface;
import dev.burin.geometry.exact.ExactSurface;
import java.util.Objects;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** The point of a surface that is nearest to another. It starts each search from the last. Not thread-safe. */
public final class Foot {
    private final ExactSurface surface;
    private @Nullable Vector2dc last;

    public Foot(ExactSurface surface) {
        this.surface = surface;
    }

    /** Returns the foot of a point that is close to the last one. */
    public Vector3d of(Vector3dc point) {
        return of(point, Double.POSITIVE_INFINITY);
    }

    /** Returns the foot of a point anywhere, which is expected within some distance of the surface. */
    public Vector3d of(Vector3dc point, double within) {
        if (last != null && !(surface instanceof ElementarySurface)) {
            last = surface.parametersOf(point, last);
            Vector3dc foot = surface.point(last.x(), last.y());
            if (foot.distance(point) <= within) {
                return new Vector3d(foot);
            }
        }
        last = surface.parametersOf(point);
        return new Vector3d(surface.point(last.x(), last.y()));
    }

    /** Returns the surface's unit normal at the last foot. */
    public Vector3d normal() {
        Vector2dc at = Objects.requireNonNull(last);
        return new Vector3d(surface.normal(at.x(), at.y()));
    }
}
