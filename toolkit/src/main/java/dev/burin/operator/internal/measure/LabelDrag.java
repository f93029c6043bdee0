package dev.burin.operator.internal.measure;

import dev.burin.measure.PlacedMeasurement;
import dev.burin.operator.internal.gesture.Drag;
import dev.burin.scene.Space;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Moves a measurement's label with the pointer, which keeps its place on the label. */
public final class LabelDrag implements Drag {
    private final PlacedMeasurement measurement;
    private final Vector3dc start;
    private final Vector3dc grip;

    public LabelDrag(PlacedMeasurement measurement, double x, double y) {
        this.measurement = measurement;
        start = measurement.labelPosition();
        grip = new Vector3d(measurement.view().viewport().convert(start, Space.WORLD, Space.PIXEL)).sub(x, y, 0);
    }

    @Override
    public void moveTo(double x, double y) {
        if (!measurement.segment().isDeleted()) {
            measurement.moveLabel(x + grip.x(), y + grip.y());
        }
    }

    @Override
    public void cancel() {
        if (!measurement.segment().isDeleted()) {
            measurement.moveLabel(start);
        }
    }
}
