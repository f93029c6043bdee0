package examples;

import dev.burin.geometry.Shapes;
import dev.burin.measure.Inspection;
import dev.burin.measure.Measurement;
import dev.burin.measure.MeasurementFormat;
import dev.burin.measure.Measurements;
import dev.burin.measure.Pick;
import dev.burin.measure.PlacedMeasurement;
import dev.burin.measure.Quantity;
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

/** Measures a block's side, its gap to a wall and the step up to it, and prints them. Argument: OUT.pdf */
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

        Pick top = Pick.face(view.keyPath(block), new Vector3d(10, 10, 20)); // the face nearest to a point
        Pick wallTop = Pick.face(view.keyPath(wall), new Vector3d(65, 10, 40));
        double thickness =
                Inspection.of(top).reading(Quantity.THICKNESS).orElseThrow().value();
        Inspection.of(top, wallTop).measurement().ifPresent(measurements::add); // the step between them

        System.out.println("The block is " + thickness + " thick");
        measurements.list().forEach(each -> System.out.println(each.label()));
        Hardcopy.of(view).withScale(Scale.FIT).write(Path.of(arguments[0]));
    }
}
