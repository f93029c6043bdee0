package dev.burin.annotation.internal.dimension;

import dev.burin.scene.Viewport;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** How things look from a view, in points, for laying a dimension out. */
public record ViewMetrics(Viewport viewport, Vector3dc modelCenter) {
    /** Returns the world length of one point, at the depth of a place. */
    double unitAt(Vector3dc place) {
        double unit = viewport.unitsPerPixelAt(place);
        // Behind the eye nothing has a size, so take the target's.
        return Viewport.PIXELS_PER_POINT * (unit > 0 ? unit : 1 / viewport.pixelsPerUnit());
    }

    /** Returns a vector as it appears: across and up the view, in world units. */
    Vector2d toScreen(Vector3dc vector) {
        return new Vector2d(
                vector.dot(viewport.camera().right()),
                vector.dot(viewport.camera().up()));
    }

    Vector3d fromScreen(Vector2dc onScreen) {
        return viewport.camera()
                .right()
                .mul(onScreen.x(), new Vector3d())
                .fma(onScreen.y(), viewport.camera().up());
    }

    double pointsBetween(Vector3dc one, Vector3dc other) {
        return toScreen(other.sub(one, new Vector3d())).length() / unitAt(one);
    }

    /** Returns how far a label that reaches so far across and up extends along a world direction, in points. */
    double reachAlong(Vector2dc reach, Vector3dc direction) {
        Vector2d way = toScreen(direction).absolute();
        return way.length() == 0 ? 0 : way.length() * Math.min(reach.x() / way.x, reach.y() / way.y);
    }

    /** Returns the place that appears some points away along a unit direction, unless that is nearly end on. */
    Vector3d step(Vector3dc from, Vector3dc direction, double points) {
        return new Vector3d(from)
                .fma(points * unitAt(from) / Math.max(0.25, toScreen(direction).length()), direction);
    }

    /** Returns where a label goes that has a leader to a place: on the diagonal that leads away from another. */
    Vector3d beside(Vector3dc place, Vector3dc awayFrom, Vector2dc reach) {
        Vector2d away = toScreen(place.sub(awayFrom, new Vector3d()));
        var shift = new Vector2d(Math.copySign(reach.x() + 8, away.x), Math.copySign(reach.y() + 20, away.y));
        return fromScreen(shift.mul(unitAt(place))).add(place);
    }
}
