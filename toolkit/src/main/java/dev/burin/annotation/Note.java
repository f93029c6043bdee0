package dev.burin.annotation;

import dev.burin.scene.Segment;
import dev.burin.view.View;

/** Text in a box, with an arrow to a point on a part. {@link Annotations#addNote} makes one. */
public final class Note extends Callout {
    Note(View view, Segment segment) {
        super(view, segment);
    }
}
