package examples;

import dev.burin.geometry.Shapes;
import dev.burin.measure.Measurement;
import dev.burin.measure.MeasurementFormat;
import dev.burin.measure.Measurements;
import dev.burin.measure.PlacedMeasurement;
import dev.burin.printing.Hardcopy;
import dev.burin.printing.page.Scale;
import dev.burin.scene.Attribute;
import dev.burin.scene.Geometry;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.Segment;
import dev.burin.task.Task;
import dev.burin.view.View;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import org.joml.Vector3d;

/** Measures a block's side and its gap to a wall, and writes both as dimensions on a page. Argument: OUT.pdf */
public final class Measuring {
    private Measuring() {}

    public static void main(String[] arguments) throws IOException, ExecutionException, InterruptedException {
        var model = new Segment("fixture");
        Geometry block = model.insert(Shapes.box(new Vector3d(), new Vector3d(50.8, 30, 20)));
        Geometry wall = model.insert(Shapes.box(new Vector3d(63.3, 0, 0), new Vector3d(70, 30, 40)));
        var view = new View(model);
        view.setUnit(LengthUnit.MILLIMETER);

        Measurement side = Measurement.pointToPoint(new Vector3d(), new Vector3d(50.8, 0, 0));
        Task<Measurement> gap = Measurement.startDistance(view, view.keyPath(block), view.keyPath(wall));

        Measurements measurements = Measurements.of(view);
        measurements.add(side, MeasurementFormat.DEFAULT.withDisplayUnit(LengthUnit.INCH));
        PlacedMeasurement placed = measurements.add(gap.await()); // CancellationException after gap.cancel()
        placed.segment().set(Attribute.TEXT_COLOR, Color.RED); // one measurement
        measurements.segment().set(Attribute.TEXT_SIZE, 12.0); // all of them

        measurements.list().forEach(each -> System.out.println(each.label()));
        Hardcopy.of(view).withScale(Scale.FIT).write(Path.of(arguments[0]));
    }
}
