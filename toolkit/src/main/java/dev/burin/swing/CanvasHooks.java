package dev.burin.swing;

import dev.burin.engine.render.HostHook;
import dev.burin.opengl.GlHook;
import dev.burin.view.Layout;
import dev.burin.view.View;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A canvas's OpenGL hooks, and the views that each draws in. */
final class CanvasHooks {
    private record Added(HostHook hook, Set<View> views) {}

    private final Map<GlHook, Added> added = new LinkedHashMap<>();

    void add(View view, GlHook hook) {
        Added entry = added.computeIfAbsent(hook, unused -> new Added(new HostHook(hook), new HashSet<>()));
        entry.views().add(view);
        entry.hook().refresh();
    }

    void remove(GlHook hook) {
        Added entry = added.remove(hook);
        if (entry != null) {
            entry.hook().remove();
        }
    }

    void refresh() {
        List.copyOf(added.values()).forEach(entry -> entry.hook().refresh());
    }

    /** Returns the calls for a frame of a layout, in the order that the hooks were added. */
    List<HostHook.Call> callsIn(Layout layout) {
        List<View> views = layout.views();
        return added.values().stream()
                .flatMap(entry -> IntStream.range(0, views.size())
                        .filter(index -> entry.views().contains(views.get(index)))
                        .mapToObj(entry.hook()::callIn))
                .toList();
    }
}
