package dev.burin.annotation.internal;

import dev.burin.scene.KeyPath;
import dev.burin.scene.Segment;
import dev.burin.view.View;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The other instances of a balloon's part, which it points at while its own cannot be seen. */
public final class BalloonInstances {
    private static final String REFERENCE = "burin.balloon.";

    private BalloonInstances() {}

    public static void store(Segment balloon, List<KeyPath> others) {
        AnchorRecord.removeReferences(balloon, REFERENCE);
        for (int i = 0; i < others.size(); i++) {
            balloon.setReference(REFERENCE + i, others.get(i));
        }
    }

    /** Returns the instances that are in a view's model, that of the balloon's anchor first. */
    public static List<KeyPath> in(View view, Segment balloon, AnchorRecord anchor) {
        Stream<KeyPath> others = balloon.references().entrySet().stream()
                .filter(reference -> reference.getKey().startsWith(REFERENCE))
                .map(Map.Entry::getValue)
                .flatMap(path -> path.locateIn(view.model()).stream());
        return Stream.concat(anchor.partIn(view).stream(), others).distinct().toList();
    }

    /** Returns those of them that the view draws any of. */
    public static List<KeyPath> shownIn(View view, Segment balloon, AnchorRecord anchor) {
        return in(view, balloon, anchor).stream()
                .filter(view.instances()::isShowing)
                .toList();
    }
}
