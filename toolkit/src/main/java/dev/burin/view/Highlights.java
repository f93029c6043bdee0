package dev.burin.view;

import dev.burin.engine.display.LiveDisplayList;
import dev.burin.engine.display.Overrides;
import dev.burin.engine.display.SubentityHighlight;
import dev.burin.scene.Key;
import dev.burin.scene.KeyPath;
import dev.burin.scene.NetState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What is highlighted in one view. Highlights leave the model unchanged, are independent of selection, and print. Where
 * two set the same attribute, the one on the lower key wins, then one on an instance over one on a key, then the later.
 * A view that is given another model loses them all. This belongs to the view's thread.
 */
public final class Highlights {
    private record Applied(Highlight highlight, Highlight.Member member, HighlightLook look) {}

    final Overrides overrides = new Overrides() {
        @Override
        public NetState apply(KeyPath path, NetState state) {
            NetState result = state;
            for (Applied one : appliedAt(path)) {
                result = one.member().kind() == null ? one.look().apply(result) : result;
            }
            return result;
        }

        @Override
        public boolean isEmpty() {
            return byTarget.isEmpty();
        }

        @Override
        public List<SubentityHighlight> subentityHighlights(KeyPath path) {
            List<SubentityHighlight> marks = new ArrayList<>();
            for (Applied one : appliedAt(path)) {
                SubentityHighlight.Kind kind = one.member().kind();
                if (kind != null) {
                    marks.add(new SubentityHighlight(kind, one.member().ids(), one.look()));
                }
            }
            return marks;
        }
    };

    private final View view;
    // By key or by whole key path, and the other way round.
    private final Map<Object, List<Applied>> byTarget = new HashMap<>();
    private final Map<Highlight, Set<Object>> targets = new LinkedHashMap<>();

    Highlights(View view) {
        this.view = view;
    }

    /**
     * Shows a highlight, and returns it. Paths that stop short of the view's root are completed as by
     * {@link View#keyPath}, and those that are no longer valid are passed over.
     *
     * @throws IllegalArgumentException if a path is not in this view, or could be completed in several ways
     */
    public Highlight add(Highlight highlight) {
        view.checkThread();
        var look = new HighlightLook(highlight);
        Map<Object, List<Applied>> added = new LinkedHashMap<>();
        for (Highlight.Member member : highlight.members) {
            if (isLive(member.target())) {
                Object target = member.target() instanceof KeyPath path ? completed(path) : member.target();
                added.computeIfAbsent(target, unused -> new ArrayList<>(1)).add(new Applied(highlight, member, look));
            }
        }
        remove(highlight);
        added.forEach((target, applied) -> {
            byTarget.computeIfAbsent(target, unused -> new ArrayList<>(1)).addAll(applied);
            targets.computeIfAbsent(highlight, unused -> new HashSet<>()).add(target);
            invalidate(target);
        });
        return highlight;
    }

    /** Takes a highlight away, and tells whether it was there. */
    public boolean remove(Highlight highlight) {
        view.checkThread();
        Set<Object> its = targets.remove(highlight);
        if (its == null) {
            return false;
        }
        for (Object target : its) {
            byTarget.computeIfPresent(target, (unused, applied) -> {
                applied.removeIf(one -> one.highlight().equals(highlight));
                return applied.isEmpty() ? null : applied;
            });
            invalidate(target);
        }
        return true;
    }

    /** Takes away what was put on just this instance or on its parts. Highlights of several things keep the rest. */
    public void removeFrom(KeyPath instance) {
        removeTarget(instance.isValid() ? completed(instance) : instance);
    }

    /** Takes away what was put on a key, and on each of its instances. */
    public void removeFrom(Key key) {
        view.checkThread();
        for (Object target : List.copyOf(byTarget.keySet())) {
            if (key.equals(target instanceof KeyPath path ? path.leaf() : target)) {
                removeTarget(target);
            }
        }
    }

    public void clear() {
        view.checkThread();
        List.copyOf(targets.keySet()).forEach(this::remove);
    }

    /** Returns the highlights in the order that they were added, less those whose things are all deleted or moved. */
    public List<Highlight> list() {
        view.checkThread();
        return targets.entrySet().stream()
                .filter(entry -> entry.getValue().stream().anyMatch(Highlights::isLive))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Returns the highlights that reach an instance or its parts, directly or from above it, from the weakest. */
    public List<Highlight> on(KeyPath instance) {
        view.checkThread();
        List<Applied> found = new ArrayList<>();
        KeyPath at = instance.isValid() ? completed(instance) : null;
        for (; at != null; at = at.parent().orElse(null)) {
            found.addAll(0, appliedAt(at));
        }
        return found.stream().map(Applied::highlight).distinct().toList();
    }

    /** Tells whether any highlight reaches an instance or its parts. */
    public boolean isHighlighted(KeyPath instance) {
        return !on(instance).isEmpty();
    }

    private List<Applied> appliedAt(KeyPath path) {
        List<Applied> onKey = byTarget.getOrDefault(path.leaf(), List.of());
        List<Applied> onPath = byTarget.getOrDefault(path, List.of());
        return onKey.isEmpty()
                ? onPath
                : Stream.concat(onKey.stream(), onPath.stream()).toList();
    }

    private void removeTarget(Object target) {
        view.checkThread();
        List<Applied> removed = byTarget.remove(target);
        if (removed != null) {
            removed.forEach(one -> targets.computeIfPresent(one.highlight(), (unused, its) -> {
                its.remove(target);
                return its.isEmpty() ? null : its;
            }));
            invalidate(target);
        }
    }

    private KeyPath completed(KeyPath path) {
        for (LiveDisplayList list : view.lists.all()) {
            if (list.root().equals(path.root())) {
                return path;
            }
        }
        return view.keyPath(path.keys().toArray(Key[]::new));
    }

    private void invalidate(Object target) {
        for (LiveDisplayList list : view.lists.all()) {
            if (target instanceof Key key) {
                list.invalidate(key);
            } else if (target instanceof KeyPath path && path.root().equals(list.root())) {
                list.invalidate(path);
            }
        }
    }

    private static boolean isLive(Object target) {
        return target instanceof KeyPath path ? path.isValid() : !((Key) target).isDeleted();
    }
}
