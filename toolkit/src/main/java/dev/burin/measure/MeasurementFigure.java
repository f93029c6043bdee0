package dev.burin.measure;

import dev.burin.annotation.internal.Figure;
import dev.burin.annotation.internal.FigureReader;
import dev.burin.annotation.internal.Stage;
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
    public Vector3dc labelHome(Stage stage) {
        return labelMotion(stage).transformPosition(record.labelPosition(), new Vector3d());
    }

    @Override
    public Vector3dc labelPlane(Stage stage, Vector3dc label) {
        return dimension(stage).normal(label);
    }

    @Override
    public void draw(Segment into, Stage stage, Vector3dc label) {
        var painter = new ScenePainter(into, metrics(stage));
        dimension(stage).draw(painter, label);
        List<Vector3dc> points = points(stage);
        if (points.size() > now.points().size()) {
            painter.line(points.get(points.size() - 2), points.get(points.size() - 1));
        }
    }

    @Override
    public void moveLabel(Segment segment, Stage stage, Vector3dc to) {
        new MeasurementFigure(record.withLabelAt(toRecord(stage, to), true), now, text).writeTo(segment, stage);
    }

    /** Returns the figure with its label where it reads well. */
    MeasurementFigure laidOut(Stage stage) {
        Vector3dc place = dimension(stage).place(text, metrics(stage));
        return new MeasurementFigure(record.withLabelAt(toRecord(stage, place), false), now, text);
    }

    /** Stores the record, with a drawing for an overlay or any other place where no view lays it out. */
    void writeTo(Segment segment, Stage stage) {
        segment.batch(() -> Remeasurer.keep(segment, () -> {
            record.writeTo(segment.clear());
            draw(segment, stage, labelHome(stage));
            drawLabel(segment, labelHome(stage));
        }));
    }

    private Vector3dc toRecord(Stage stage, Vector3dc label) {
        return labelMotion(stage).invertAffine().transformPosition(label, new Vector3d());
    }

    private Matrix4d labelMotion(Stage stage) {
        return record.measurement().anchoring.labelMotion(stage.matrices());
    }

    private List<Vector3dc> points(Stage stage) {
        return now.anchoring.carry(Drawn.pointsOf(now), stage.matrices());
    }

    private Dimension dimension(Stage stage) {
        return Drawn.dimension(
                now,
                points(stage).subList(0, now.points().size()),
                record.format().lineLabel());
    }

    private static ViewMetrics metrics(Stage stage) {
        return new ViewMetrics(stage.viewport(), stage.modelCenter());
    }
}
