package dev.burin.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.burin.annotation.Annotations;
import dev.burin.io.Importer;
import dev.burin.scene.Space;
import dev.burin.view.View;
import java.nio.file.Path;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The file was written by 0.1.0, and the expected values are those that it reads back. */
class VersionOneMeasurementsTest {
    private View view;

    @BeforeEach
    void open() throws Exception {
        Path file = Path.of(
                Importer.class.getResource("golden/version-1-measured.burin").toURI());
        view = new View(Importer.of(file).read().document());
    }

    @Test
    void everyKindKeepsItsLabel() {
        assertThat(Measurements.of(view).list())
                .extracting(PlacedMeasurement::type, PlacedMeasurement::label)
                .containsExactly(
                        tuple(MeasurementType.POINT_TO_POINT, "1.575 in\nΔX 1.575   ΔY 0.000   ΔZ 0.000"),
                        tuple(MeasurementType.LINE, "40.00 mm"),
                        tuple(MeasurementType.ANGLE, "90.00°"),
                        tuple(MeasurementType.AREA, "1200.00 mm²"),
                        tuple(MeasurementType.DISTANCE, "20.00 mm"),
                        tuple(MeasurementType.RADIUS, "R6.00 mm"),
                        tuple(MeasurementType.DIAMETER, "Ø14.00 mm"),
                        tuple(MeasurementType.COORDINATES, "X 70.00 mm\nY 30.00 mm\nZ 40.00 mm"));
    }

    @Test
    void labelsAreDrawnWhereTheyWerePutWhateverThePartsDo() {
        double[][] places = {
            {20, -18.90, 0}, {73.07, 38.62, 5.55}, {58, 0, 26}, {16.73, 5.62, 25.55},
            {50, 45, 45}, {-12, 0, 12}, {70, 45, 20}, {72.37, 40.86, 48.49}
        };
        view.model().child("wall").delete();
        view.instances().setPlacement(view.model().child("block").ownerPath(), new Matrix4d().translation(0, 0, 30));

        List<PlacedMeasurement> all = Measurements.of(view).list();
        for (int i = 0; i < places.length; i++) {
            Vector3dc pixel = view.viewport().convert(new Vector3d(places[i]), Space.WORLD, Space.PIXEL);
            assertThat(all.get(i).labelPosition().distance(new Vector3d(places[i])))
                    .isLessThan(0.01);
            assertThat(Measurements.of(view).labelAt(pixel.x(), pixel.y())).contains(all.get(i));
        }
        assertThat(Annotations.of(view).dangling()).isEmpty();
    }
}
