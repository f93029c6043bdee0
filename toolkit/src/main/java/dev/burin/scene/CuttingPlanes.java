package dev.burin.scene;

import dev.burin.geometry.Plane;
import dev.burin.geometry.internal.check.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Up to six planes in world space, each of which removes what is in front of it. Cut solids are capped and hatched, and
 * an open mesh gets its cut outline. Immutable, and compared by value.
 */
public final class CuttingPlanes {
    public static final int MAX_PLANES = 6;
    public static final CuttingPlanes NONE = new CuttingPlanes(List.of());

    private final List<Plane> planes;

    private CuttingPlanes(List<Plane> planes) {
        Require.that(
                planes.size() <= MAX_PLANES, "planes must number at most " + MAX_PLANES + ", not " + planes.size());
        this.planes = List.copyOf(planes);
    }

    public static CuttingPlanes of(Plane... planes) {
        return of(List.of(planes));
    }

    public static CuttingPlanes of(List<Plane> planes) {
        return new CuttingPlanes(planes);
    }

    public List<Plane> list() {
        return planes;
    }

    public boolean isEmpty() {
        return planes.isEmpty();
    }

    /** Returns these planes and one more. */
    public CuttingPlanes with(Plane plane) {
        return of(Stream.concat(planes.stream(), Stream.of(plane)).toList());
    }

    /** Returns these planes with another in one's place. */
    public CuttingPlanes with(int index, Plane plane) {
        List<Plane> changed = new ArrayList<>(planes);
        changed.set(Require.index(index, planes.size(), "index"), plane);
        return of(changed);
    }

    public CuttingPlanes without(int index) {
        List<Plane> changed = new ArrayList<>(planes);
        changed.remove(Require.index(index, planes.size(), "index"));
        return of(changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CuttingPlanes that && planes.equals(that.planes);
    }

    @Override
    public int hashCode() {
        return planes.hashCode();
    }

    @Override
    public String toString() {
        return planes.toString();
    }
}
