package dev.burin.annotation;

import dev.burin.annotation.internal.FigureAnnotator;
import dev.burin.annotation.internal.PlacedLabel;
import dev.burin.geometry.internal.check.Require;
import dev.burin.scene.Segment;
import dev.burin.view.View;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A label with its anchors, as one view shows it: a {@link Note}, a {@link Balloon} or a measurement. It is a handle on
 * a segment, which holds everything, and belongs to the view's thread. Only Burin subclasses this.
 */
public class Annotation {
    private final View view;
    private final Segment segment;

    Annotation(View view, Segment segment) {
        this.view = view;
        this.segment = segment;
    }

    public final View view() {
        return view;
    }

    /** Returns the segment that is saved. Its attributes can hide the annotation, or keep it from printing. */
    public final Segment segment() {
        return segment;
    }

    public final List<Anchor> anchors() {
        return Anchor.storedIn(segment);
    }

    /** Tells whether the view shows all the anchors, or else gives the gravest reason why it does not. */
    public Anchor.Status status() {
        try {
            return anchors().stream()
                    .map(anchor -> anchor.statusIn(view))
                    .max(Comparator.naturalOrder())
                    .orElse(Anchor.Status.SHOWN);
        } catch (IllegalArgumentException damaged) {
            return Anchor.Status.GONE;
        }
    }

    /** Returns where the view now draws the label, in logical pixels, unless it does not. */
    public final Optional<Rectangle2D> labelBounds() {
        return placed().map(label -> label.bounds().getBounds2D());
    }

    /**
     * Puts the label's middle at a place in the view's logical pixels. It then stays at that point of the world, and
     * moves with its part. It leaves it only to stay inside the view, or clear of an older label that was placed too.
     *
     * @throws IllegalStateException if the view does not draw the label
     */
    public final void moveLabel(double x, double y) {
        placed().orElseThrow(
                        () -> new IllegalStateException("the label cannot be moved while the view does not draw it"))
                .pinAt(Require.finite(x, "x"), Require.finite(y, "y"));
    }

    /** Takes the annotation out of its document, unless that has been done. An {@link AnnotationEdit} can undo it. */
    public final void delete() {
        if (!isDeleted()) {
            segment.detach();
        }
    }

    public final boolean isDeleted() {
        return segment.isDeleted() || !segment.ownerPath().root().equals(view.annotations());
    }

    private Optional<PlacedLabel> placed() {
        return FigureAnnotator.labelsIn(view).stream()
                .filter(label -> label.shown().segment().equals(segment))
                .findFirst();
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Annotation that && segment.equals(that.segment) && view.equals(that.view);
    }

    @Override
    public final int hashCode() {
        return segment.hashCode();
    }

    @Override
    public String toString() {
        return segment.toString();
    }
}
