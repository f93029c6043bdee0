package dev.burin.measure;

import dev.burin.annotation.internal.Figure;
import dev.burin.annotation.internal.FigureContext;
import dev.burin.annotation.internal.FigureReader;
import dev.burin.annotation.internal.dimension.Dimension;
import dev.burin.annotation.internal.dimension.ScenePainter;
import dev.burin.annotation.internal.dimension.ViewMetrics;
import dev.burin.scene.Segment;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A measurement as views draw it.
 *
 * @param now the record's measurement, taken again where the parts are now assembled
 */
record MeasurementFigure(MeasurementRecord record, Measurement now, String text) implements Figure {
    /** Reads measurements for the views. */
    interface Reads extends FigureReader {
        @Override
        default Optional<Figure> read(Segment segment) {
            return MeasurementRecord.of(segment).map(record -> of(segment, record));
        }
    }

    /** A service loader can make only a public class. */
    public static final class Reader implements Reads {}

    static MeasurementFigure of(Segment segment, MeasurementRecord record) {
        Measurement now = Remeasurer.now(record.measurement(), segment);
        return new MeasurementFigure(record, now, record.labelOf(now));
    }

    @Override
    public boolean isPinned() {
        return record.pinned();
    }

    @Override
    public void drawLabel(Segment into) {
        drawLabel(into, new Vector3d());
    }

    private void drawLabel(Segment into, Vector3dc at) {
        ScenePainter.label(into, at, text, now.type() == MeasurementType.POINT_TO_POINT);
    }

    @Override
    public Vector3dc labelHome(FigureContext context) {
        return labelMotion(context).transformPosition(record.labelPosition(), new Vector3d());
    }

    @Override
    public Vector3dc labelPlane(FigureContext context, Vector3dc label) {
        return dimension(context).normal(label);
    }

    @Override
    public void draw(Segment into, FigureContext context, Vector3dc label) {
        var painter = new ScenePainter(into, metrics(context));
        dimension(context).draw(painter, label);
        List<Vector3dc> points = points(context);
        if (points.size() > now.points().size()) {
            painter.line(points.get(points.size() - 2), points.get(points.size() - 1));
        }
    }

    @Override
    public void moveLabel(Segment segment, FigureContext context, Vector3dc to) {
        new MeasurementFigure(record.withLabelAt(toRecord(context, to), true), now, text).writeTo(segment, context);
    }

    /** Returns the figure with its label where it reads well. */
    MeasurementFigure laidOut(FigureContext context) {
        Vector3dc place = dimension(context).place(text, metrics(context));
        return new MeasurementFigure(record.withLabelAt(toRecord(context, place), false), now, text);
    }

    /** Stores the record, with a drawing for an overlay or any other place where no view lays it out. */
    void writeTo(Segment segment, FigureContext context) {
        segment.batch(() -> Remeasurer.keep(segment, () -> {
            record.writeTo(segment.clear());
            draw(segment, context, labelHome(context));
            drawLabel(segment, labelHome(context));
        }));
    }

    private Vector3dc toRecord(FigureContext context, Vector3dc label) {
        return labelMotion(context).invertAffine().transformPosition(label, new Vector3d());
    }

    private Matrix4d labelMotion(FigureContext context) {
        return record.measurement().anchoring.labelMotion(context.matrices());
    }

    private List<Vector3dc> points(FigureContext context) {
        return now.anchoring.carry(Dimensions.pointsOf(now), context.matrices());
    }

    private Dimension dimension(FigureContext context) {
        return Dimensions.dimension(
                now,
                points(context).subList(0, now.points().size()),
                record.format().lineLabel());
    }

    private static ViewMetrics metrics(FigureContext context) {
        return new ViewMetrics(context.viewport(), context.modelCenter());
    }
}
