package dev.burin.annotation;

import dev.burin.annotation.internal.BalloonInstances;
import dev.burin.scene.Segment;
import dev.burin.view.View;
import java.util.Comparator;

/**
 * An item number in a circle, with a leader to its part. It points at its anchor while that can be seen, and otherwise
 * at another spot of the same part or, if it came from a parts list, of another instance; while none can be seen, it is
 * not drawn. Balloons that the user has not placed stand in a ring around the model, with leaders that do not cross.
 */
public final class Balloon extends Callout {
    Balloon(View view, Segment segment) {
        super(view, segment);
    }

    /** A balloon shows while any of an instance that it may point at does. */
    @Override
    public Anchor.Status status() {
        try {
            return anchors().stream()
                    .flatMap(anchor -> BalloonInstances.in(view(), segment(), anchor.data).stream()
                            .map(path -> view().instances().isShowing(path)
                                    ? Anchor.Status.SHOWN
                                    : new Anchor(anchor.data.on(path)).statusIn(view())))
                    .min(Comparator.naturalOrder())
                    .orElseGet(super::status);
        } catch (IllegalArgumentException damaged) {
            return Anchor.Status.GONE;
        }
    }
}
