package dev.burin.measure;

import dev.burin.annotation.internal.FigureContext;
import dev.burin.geometry.internal.check.Require;
import dev.burin.scene.Segment;
import dev.burin.view.View;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4dc;
import org.joml.Vector2d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * A measurement that is drawn in a view. It is a handle on its segment, which holds everything, and belongs to the
 * view's thread. Set attributes on that segment to restyle or hide it; a change of label replaces its members.
 * {@link dev.burin.annotation.Annotations} lists it too, and tells whether its parts show.
 */
public final class PlacedMeasurement {
    private final View view;
    private final Segment segment;
    private final MeasurementRecord original;

    PlacedMeasurement(View view, Segment segment, MeasurementRecord original) {
        this.view = view;
        this.segment = segment;
        this.original = original;
    }

    /** Returns the measurement of the assembled model as it is now, wherever its parts have been moved. */
    public Measurement measurement() {
        return figure().now();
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

    /** Returns the label's text, in the format and unit that it was last given. */
    public String label() {
        return figure().text();
    }

    /** Writes the label afresh in the format that it has, for the unit that the view now has. It stays where it is. */
    public void relabel() {
        relabel(current().format());
    }

    /** Does the same in another format, which the measurement keeps. */
    public void relabel(MeasurementFormat format) {
        MeasurementFigure.of(segment, current().relabelled(format, view.unit().orElse(null)))
                .writeTo(segment, context());
    }

    /** Returns the world point where the label stands, unless it must give way to another or stay in the view. */
    public Vector3dc labelPosition() {
        return figure().labelHome(context());
    }

    /** Moves the label to a world point. The dimension's lines and arrows follow. */
    public void moveLabel(Vector3dc position) {
        figure().moveLabel(segment, context(), Require.point(position, "position"));
    }

    /** Moves the label to a place in the view's logical pixels, within the dimension's plane if that faces the eye. */
    public void moveLabel(double x, double y) {
        FigureContext context = context();
        Vector3dc label = labelPosition();
        Vector3dc pixel = context.pixelOf(label);
        moveLabel(context.shifted(label, x - pixel.x(), y - pixel.y(), figure().labelPlane(context, label)));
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

    private MeasurementFigure figure() {
        return MeasurementFigure.of(segment, current());
    }

    /** Draws it for the first time, with its label where it reads well. */
    void layOut() {
        figure().laidOut(context()).writeTo(segment, context());
    }

    /** A part that is gone counts as where it was. */
    private FigureContext context() {
        Anchoring anchoring = current().measurement().anchoring;
        List<Matrix4dc> matrices = IntStream.range(0, anchoring.anchors().size())
                .mapToObj(i -> anchoring
                        .anchors()
                        .get(i)
                        .part()
                        .flatMap(part -> part.locateIn(view.model()))
                        .map(view.instances()::shownMatrix)
                        .orElse(anchoring.matrices().get(i)))
                .toList();
        return new FigureContext(
                List.of(), matrices, view.viewport(), view.bounds().center(), new Vector2d());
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
