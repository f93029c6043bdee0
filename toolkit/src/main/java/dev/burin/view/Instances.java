package dev.burin.view;

import dev.burin.engine.display.DisplayItem;
import dev.burin.engine.display.DisplayList;
import dev.burin.geometry.Bounds;
import dev.burin.geometry.Light;
import dev.burin.geometry.internal.check.Require;
import dev.burin.scene.Geometry;
import dev.burin.scene.Key;
import dev.burin.scene.KeyPath;
import dev.burin.scene.Segment;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Where one view shows the instances in its model, and which it hides. The model is not changed, but selection, cuts,
 * bounds and hardcopy all follow. What is set for an instance applies to all that is beneath it.
 *
 * <p>Paths that stop short of the model are completed as by {@link View#keyPath}, and those that are no longer valid
 * are passed over. A view that is given another model starts afresh. This belongs to the view's thread.
 */
public final class Instances {
    private static final Matrix4dc IDENTITY = new Matrix4d();

    private final View view;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private Map<KeyPath, Matrix4dc> placements = new LinkedHashMap<>();
    private Set<KeyPath> hidden = new LinkedHashSet<>();

    Instances(View view) {
        this.view = view;
    }

    /** Returns a copy of the placements, in the order that they were given. */
    public Map<KeyPath, Matrix4dc> placements() {
        view.checkThread();
        Map<KeyPath, Matrix4dc> copy = new LinkedHashMap<>();
        placements.forEach((path, matrix) -> {
            if (path.isValid()) {
                copy.put(path, new Matrix4d(matrix));
            }
        });
        return Collections.unmodifiableMap(copy);
    }

    /** Returns an instance's own placement, which is the identity if it has none. */
    public Matrix4dc placement(KeyPath instance) {
        return new Matrix4d(placements.getOrDefault(completed(instance), IDENTITY));
    }

    /**
     * Shows an instance away from where it is assembled, as in an exploded view. The matrix acts in the world space of
     * the assembled model, before the placements of the instances above. The identity puts it back.
     *
     * @throws IllegalArgumentException if the path is not in this view's model, or the matrix is not affine
     */
    public void setPlacement(KeyPath instance, Matrix4dc placement) {
        Matrix4dc matrix = checked(placement);
        KeyPath path = completed(instance);
        if (path.isValid()
                && !Objects.equals(matrix, matrix == null ? placements.remove(path) : placements.put(path, matrix))) {
            changed(List.of(path));
        }
    }

    /** Replaces all the placements. It costs only as much as the instances that move. */
    public void setPlacements(Map<KeyPath, ? extends Matrix4dc> newPlacements) {
        view.checkThread();
        Map<KeyPath, Matrix4dc> before = placements;
        Map<KeyPath, Matrix4dc> after = new LinkedHashMap<>();
        newPlacements.forEach((instance, placement) -> {
            Matrix4dc matrix = checked(placement);
            if (matrix != null && instance.isValid()) {
                after.put(completed(instance), matrix);
            }
        });
        placements = after;
        changed(Stream.concat(
                        before.keySet().stream().filter(path -> !after.containsKey(path)),
                        after.keySet().stream().filter(path -> !Objects.equals(after.get(path), before.get(path))))
                .toList());
    }

    /** Returns the placements of an instance and those above it together: from the assembled world to the shown. */
    public Matrix4dc netPlacement(KeyPath instance) {
        var net = new Matrix4d();
        for (KeyPath path : lineage(completed(instance))) {
            placements.getOrDefault(path, IDENTITY).mul(net, net);
        }
        return net;
    }

    /**
     * Returns the matrix from an instance's own space to where it is shown. {@link KeyPath#netMatrix} goes on giving
     * the assembled one.
     *
     * @throws IllegalStateException if the path is no longer valid
     */
    public Matrix4dc shownMatrix(KeyPath instance) {
        KeyPath path = completed(instance);
        return netPlacement(path).mul(path.netMatrix(), new Matrix4d());
    }

    /** Returns the least world box around an instance as it is shown, before any cut. */
    public Bounds bounds(KeyPath instance) {
        return DisplayList.of(items(instance)).bounds();
    }

    /** Returns a copy of the paths that were hidden. */
    public Set<KeyPath> hidden() {
        view.checkThread();
        return Collections.unmodifiableSet(completed(hidden));
    }

    /** Hides just these instances. */
    public void setHidden(Collection<KeyPath> instances) {
        Set<KeyPath> before = hidden;
        hidden = completed(instances);
        changed(difference(before, hidden));
    }

    /** Hides some instances as well. */
    public void hide(Collection<KeyPath> instances) {
        changed(completed(instances).stream().filter(hidden::add).toList());
    }

    /** Shows some instances whole. Where a group above one was hidden, the rest of that group stays hidden. */
    public void show(Collection<KeyPath> instances) {
        Set<KeyPath> shown = completed(instances);
        Set<KeyPath> above = ancestors(shown);
        Set<KeyPath> next = new LinkedHashSet<>(hidden);
        above.stream().filter(this::isHidden).flatMap(Instances::members).forEach(next::add);
        next.removeIf(path -> above.contains(path) || isWithinAny(path, shown));
        setHidden(next);
    }

    /** Shows some instances whole, and hides all else. With none, it shows everything. */
    public void isolate(Collection<KeyPath> instances) {
        Set<KeyPath> shown = completed(instances);
        Set<KeyPath> above = ancestors(shown);
        setHidden(above.stream()
                .flatMap(Instances::members)
                .filter(path -> !above.contains(path) && !isWithinAny(path, shown))
                .toList());
    }

    /** Tells whether this view hides an instance, or one above it. */
    public boolean isHidden(KeyPath instance) {
        return isWithinAny(completed(instance), hidden);
    }

    /** Tells whether any of an instance is drawn: it is not deleted, hidden here or in the model, or all cut away. */
    public boolean isShowing(KeyPath instance) {
        return items(instance).stream().anyMatch(item -> item.survives(view.cuttingPlanes()));
    }

    /** Tells the same of a point in the instance's own space. It may still lie behind something, or off the screen. */
    public boolean isShowing(KeyPath instance, Vector3dc point) {
        Vector3d at = Require.point(point, "point");
        List<DisplayItem> items = items(instance);
        if (!items.isEmpty()) {
            shownMatrix(instance).transformPosition(at);
        }
        return items.stream().anyMatch(item -> item.keeps(at, view.cuttingPlanes()));
    }

    /** Adds a listener that hears of each change made here. */
    public void addListener(Runnable listener) {
        listeners.add(Objects.requireNonNull(listener, "listener"));
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    boolean isEmpty() {
        return placements.isEmpty() && hidden.isEmpty();
    }

    boolean hidesJust(KeyPath path) {
        return hidden.contains(path);
    }

    @Nullable
    Matrix4dc placementOfJust(KeyPath path) {
        return placements.get(path);
    }

    private List<DisplayItem> items(KeyPath instance) {
        return view.modelList().itemsAt(completed(instance));
    }

    private void changed(List<KeyPath> paths) {
        if (!paths.isEmpty()) {
            paths.forEach(view.modelList()::invalidate);
            listeners.forEach(View::tell);
        }
    }

    private Set<KeyPath> completed(Collection<KeyPath> instances) {
        view.checkThread();
        Set<KeyPath> paths = new LinkedHashSet<>();
        instances.stream().filter(KeyPath::isValid).map(this::completed).forEach(paths::add);
        return paths;
    }

    private KeyPath completed(KeyPath instance) {
        view.checkThread();
        if (instance.root().equals(view.model()) || !instance.isValid()) {
            return instance;
        }
        KeyPath path = view.keyPath(instance.keys().toArray(Key[]::new));
        Require.that(path.root().equals(view.model()), "the path must lie in the view's model");
        return path;
    }

    /** Returns a copy, or null for the identity. */
    private static @Nullable Matrix4dc checked(Matrix4dc placement) {
        Matrix4d matrix = Require.placement(placement, "placement");
        return matrix.equals(IDENTITY, 0) ? null : matrix;
    }

    private static List<KeyPath> difference(Set<KeyPath> one, Set<KeyPath> other) {
        return Stream.concat(one.stream(), other.stream())
                .filter(path -> one.contains(path) != other.contains(path))
                .toList();
    }

    /** Returns a path and those above it, from the leaf. */
    private static List<KeyPath> lineage(KeyPath path) {
        List<KeyPath> lineage = new ArrayList<>();
        for (KeyPath at = path; at != null; at = at.parent().orElse(null)) {
            lineage.add(at);
        }
        return lineage;
    }

    private static boolean isWithinAny(KeyPath path, Set<KeyPath> groups) {
        return !groups.isEmpty() && lineage(path).stream().anyMatch(groups::contains);
    }

    private static Set<KeyPath> ancestors(Set<KeyPath> paths) {
        Set<KeyPath> above = new LinkedHashSet<>();
        paths.forEach(path -> path.parent().map(Instances::lineage).ifPresent(above::addAll));
        return above;
    }

    /** Leaves out lights, which go on lighting what is shown. */
    private static Stream<KeyPath> members(KeyPath path) {
        return path.leaf() instanceof Segment segment
                ? segment.members().stream()
                        .filter(key -> !(key instanceof Geometry geometry && geometry.shape() instanceof Light))
                        .map(path::descend)
                : Stream.empty();
    }
}
