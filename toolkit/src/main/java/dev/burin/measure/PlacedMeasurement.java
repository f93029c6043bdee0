package dev.burin.measure;

import dev.burin.geometry.internal.check.Require;
import dev.burin.scene.Segment;
import dev.burin.scene.Space;
import dev.burin.scene.Viewport;
import dev.burin.view.View;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * A measurement that is drawn in a view. It is a handle on its segment, which holds everything, and belongs to the
 * view's thread. Set attributes on that segment to restyle or hide it; a change of label replaces its members.
 */
public final class PlacedMeasurement {
    // A plane that is nearer than this to edge on would fling a dragged label far away.
    private static final double MIN_FACING = 0.2;

    private final View view;
    private final Segment segment;
    private final MeasurementRecord original;

    PlacedMeasurement(View view, Segment segment, MeasurementRecord original) {
        this.view = view;
        this.segment = segment;
        this.original = original;
    }

    public Measurement measurement() {
        return original.measurement();
    }

    public MeasurementType type() {
        return measurement().type();
    }

    /** Returns the value in the model's own unit, whatever the label shows. */
    public double value() {
        return measurement().value();
    }

    public View view() {
        return view;
    }

    public Segment segment() {
        return segment;
    }

    /** Returns the label's text, as it was last formatted. */
    public String label() {
        return current().label();
    }

    /** Writes the label afresh in the format that it has, for the unit that the view now has. It stays where it is. */
    public void relabel() {
        relabel(current().format());
    }

    /** Does the same in another format, which the measurement keeps. */
    public void relabel(MeasurementFormat format) {
        draw(current().relabelled(format, view.unit().orElse(null)));
    }

    public Vector3dc labelPosition() {
        return new Vector3d(current().labelPosition());
    }

    /** Moves the label to a world point. The dimension's lines and arrows follow. */
    public void moveLabel(Vector3dc position) {
        draw(current().withLabelPosition(Require.point(position, "position")));
    }

    /** Moves the label to a place in the view's logical pixels, within the dimension's plane if that faces the eye. */
    public void moveLabel(double x, double y) {
        Viewport viewport = view.viewport();
        Vector3dc label = labelPosition();
        double depth = viewport.convert(label, Space.WORLD, Space.PIXEL).z();
        Vector3dc level = viewport.convert(new Vector3d(x, y, depth), Space.PIXEL, Space.WORLD);
        Vector3d ray = viewport.convert(
                        new Vector3d(x, y, depth + viewport.camera().distance()), Space.PIXEL, Space.WORLD)
                .sub(level, new Vector3d())
                .normalize();
        Vector3dc normal = original.dimension().normal(label);
        boolean facing = Math.abs(ray.dot(normal)) > MIN_FACING * normal.length();
        moveLabel(
                facing
                        ? ray.mul(label.sub(level, new Vector3d()).dot(normal) / ray.dot(normal))
                                .add(level)
                        : level);
    }

    /** Deletes the segment, unless that has been done. */
    public void delete() {
        if (!segment.isDeleted()) {
            segment.delete();
        }
    }

    private MeasurementRecord current() {
        return segment.isDeleted() ? original : MeasurementRecord.of(segment).orElse(original);
    }

    private void draw(MeasurementRecord record) {
        ViewMetrics metrics = ViewMetrics.of(view);
        segment.batch(() -> {
            record.writeTo(segment.clear());
            record.dimension().draw(new DimensionPainter(segment), record.labelPosition(), record.label(), metrics);
        });
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PlacedMeasurement that && segment.equals(that.segment) && view.equals(that.view);
    }

    @Override
    public int hashCode() {
        return segment.hashCode();
    }

    @Override
    public String toString() {
        return label();
    }
}
