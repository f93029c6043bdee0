package dev.burin.measure;

import dev.burin.engine.display.DisplayItem;
import dev.burin.engine.display.DisplayList;
import dev.burin.engine.render.Frames;
import dev.burin.geometry.internal.distance.LeastDistance;
import dev.burin.geometry.internal.distance.LeastDistance.PlacedShape;
import dev.burin.measure.MeasurementException.Reason;
import dev.burin.scene.Key;
import dev.burin.scene.KeyPath;
import dev.burin.scene.Segment;
import dev.burin.task.Task;
import dev.burin.view.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Runs the search for a least distance on display lists, which other threads may read. */
final class Distances {
    private static final Set<DisplayItem.Kind> MEASURABLE =
            Set.of(DisplayItem.Kind.SURFACE, DisplayItem.Kind.CURVE, DisplayItem.Kind.MARKERS);

    private Distances() {}

    static Task<Measurement> start(KeyPath one, KeyPath other) {
        KeyPath first = rooted(one);
        KeyPath second = rooted(other);
        DisplayList list = DisplayList.of((Segment) first.root());
        DisplayList otherList = first.root().equals(second.root()) ? list : DisplayList.of((Segment) second.root());
        return start(list, first, otherList, second);
    }

    static Task<Measurement> start(View view, KeyPath one, KeyPath other) {
        DisplayList list = Frames.of(view.snapshot()).views().get(0).content().model();
        return start(
                list,
                view.keyPath(one.keys().toArray(Key[]::new)),
                list,
                view.keyPath(other.keys().toArray(Key[]::new)));
    }

    private static Task<Measurement> start(DisplayList list, KeyPath one, DisplayList otherList, KeyPath other) {
        return Task.start(context -> {
            if (one.isWithin(other) || other.isWithin(one)) {
                throw new MeasurementException(Reason.SAME_OBJECT);
            }
            return LeastDistance.between(shapes(list, one), shapes(otherList, other), context)
                    .map(Measurement::of)
                    .orElseThrow(() -> new MeasurementException(Reason.NOTHING_SHOWN));
        });
    }

    /** Continues a path through the owners of its last key, which so is placed as it is in its scene. */
    private static KeyPath rooted(KeyPath path) {
        List<Key> keys = new ArrayList<>(path.keys());
        keys.add(path.root().ownerPath().root());
        return KeyPath.of(keys);
    }

    private static List<PlacedShape> shapes(DisplayList list, KeyPath body) {
        return Stream.of(list.fixed(false), list.fixed(true))
                .flatMap(set -> set.items().stream())
                .filter(item -> MEASURABLE.contains(item.kind())
                        && !item.isDecoration()
                        && item.path().isWithin(body))
                .map(item -> new PlacedShape(item.packed(), item.worldFromPacked()))
                .toList();
    }
}
