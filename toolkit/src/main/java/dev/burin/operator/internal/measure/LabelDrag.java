package dev.burin.operator.internal.measure;

import dev.burin.annotation.Annotation;
import dev.burin.annotation.AnnotationEdit;
import dev.burin.annotation.Annotations;
import dev.burin.annotation.Callout;
import dev.burin.measure.PlacedMeasurement;
import dev.burin.operator.internal.gesture.Drag;
import dev.burin.view.View;
import java.util.Optional;
import java.util.function.Supplier;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/** Moves a measurement's label with the pointer, which keeps its place on the label. */
public final class LabelDrag implements Drag {
    private final Annotation grabbed;
    private final AnnotationEdit.Recording recording;
    private final Vector2dc grip;

    private LabelDrag(Annotation grabbed, double x, double y) {
        this.grabbed = grabbed;
        recording = AnnotationEdit.begin(grabbed.view());
        grip = grabbed.labelBounds()
                .map(box -> new Vector2d(box.getCenterX() - x, box.getCenterY() - y))
                .orElseGet(Vector2d::new);
    }

    /** Returns what starts the drag of the measurement whose label is at a place, if one is. */
    public static Optional<Supplier<Drag>> at(View view, double x, double y) {
        return Annotations.of(view)
                .at(x, y)
                .filter(found -> !(found instanceof Callout))
                .map(found -> () -> new LabelDrag(found, x, y));
    }

    /** Starts to drag one measurement's label. */
    public static Optional<Drag> of(PlacedMeasurement placed, double x, double y) {
        return Annotations.of(placed.view()).list().stream()
                .filter(found -> found.segment().equals(placed.segment()))
                .findFirst()
                .map(found -> new LabelDrag(found, x, y));
    }

    @Override
    public void moveTo(double x, double y) {
        if (grabbed.labelBounds().isPresent()) {
            grabbed.moveLabel(x + grip.x(), y + grip.y());
        }
    }

    @Override
    public void cancel() {
        recording.cancel();
    }
}
