package dev.burin.annotation;

import dev.burin.scene.Segment;
import dev.burin.view.View;

/**
 * An item number in a circle, with a leader to its part. It points at its anchor while that can be seen, and otherwise
 * at another spot of the same part; while none can be seen, it is not drawn. Balloons that the user has not placed
 * stand in a ring around the model, with leaders that do not cross.
 */
public final class Balloon extends Callout {
    Balloon(View view, Segment segment) {
        super(view, segment);
    }

    /** A balloon is cut away only once all of its part is. */
    @Override
    public Anchor.Status status() {
        Anchor.Status status = super.status();
        return status == Anchor.Status.CUT_AWAY
                        && anchor().data
                                .partIn(view())
                                .filter(view().instances()::isShowing)
                                .isPresent()
                ? Anchor.Status.SHOWN
                : status;
    }
}
