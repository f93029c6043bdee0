package dev.burin.operator.internal.measure;

import dev.burin.measure.Measurement;
import dev.burin.scene.KeyPath;
import dev.burin.task.Task;
import dev.burin.view.Highlight;
import dev.burin.view.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The objects of an unfinished distance, which are highlighted, and the search between them once there are two. */
public final class PickedObjects {
    private final Supplier<View> view;
    private final List<KeyPath> objects = new ArrayList<>();
    private final List<Highlight> highlights = new ArrayList<>();
    private @Nullable Task<Measurement> search;

    public PickedObjects(Supplier<View> view) {
        this.view = view;
    }

    public boolean isEmpty() {
        return objects.isEmpty();
    }

    public void add(KeyPath object) {
        if (!objects.stream().allMatch(KeyPath::isValid)) {
            clear();
        }
        objects.add(object);
        highlights.add(view.get().highlights().add(Highlight.of(object)));
        if (objects.size() == 2) {
            search = Measurement.startDistance(view.get(), objects.get(0), object);
        }
    }

    public void removeLast() {
        if (search != null) {
            search.cancel();
            search = null;
        }
        objects.remove(objects.size() - 1);
        view.get().highlights().remove(highlights.remove(highlights.size() - 1));
    }

    public void clear() {
        while (!objects.isEmpty()) {
            removeLast();
        }
    }

    public Optional<Task<Measurement>> search() {
        return Optional.ofNullable(search);
    }
}
