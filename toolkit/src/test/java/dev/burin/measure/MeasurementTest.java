package dev.burin.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burin.geometry.Shapes;
import dev.burin.measure.MeasurementException.Reason;
import dev.burin.scene.Attribute;
import dev.burin.scene.Geometry;
import dev.burin.scene.Include;
import dev.burin.scene.KeyPath;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.Segment;
import dev.burin.scene.StandardView;
import dev.burin.scene.UserData;
import dev.burin.view.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;

class MeasurementTest {
    private static final Matrix4dc TILTED =
            new Matrix4d().translate(1e5, -300, 7).rotateXYZ(0.4, 1.1, -0.7);

    @Test
    void lengthsAnglesAndCirclesHaveTheirKnownValuesInAnyPlane() {
        assertThat(Measurement.line(tilted(0, 0, 3, 4, 3, 10)).value()).isCloseTo(11, within(1e-9));
        assertThat(Measurement.of(MeasurementType.ANGLE, tilted(5, 0, 0, 0, -2, 2))
                        .value())
                .isCloseTo(135, within(1e-8));
        Measurement circle = Measurement.diameter(tilted(6, 5, -4, 5, 4, 9));
        assertThat(circle.value()).isCloseTo(10, within(1e-9));
        assertThat(circle.center().orElseThrow().distance(tilted(1, 5).get(0))).isLessThan(1e-9);
        Measurement diagonal = Measurement.pointToPoint(new Vector3d(1, 1, 1), new Vector3d(3, -2, 7));
        assertThat(diagonal.value()).isEqualTo(7);
        assertThat(diagonal.components()).isEqualTo(new Vector3d(2, -3, 6));
    }

    @Test
    void anAreaMayBeConcaveRepeatItsStartAndHavePointsAlongASide() {
        assertThat(Measurement.area(tilted(0, 0, 2, 0, 4, 0, 4, 1, 1, 1, 1, 3, 0, 3, 0, 0))
                        .value())
                .isCloseTo(6, within(1e-9));
    }

    @Test
    void badPointsAreRefusedWithTheirReason() {
        assertRefused(MeasurementType.POINT_TO_POINT, tilted(1, 1, 1, 1), Reason.COINCIDENT_POINTS);
        assertRefused(MeasurementType.ANGLE, tilted(1, 1, 2, 3, 1, 1), Reason.COINCIDENT_POINTS);
        assertRefused(MeasurementType.LINE, tilted(1, 1), Reason.TOO_FEW_POINTS);
        for (MeasurementType type : List.of(MeasurementType.ANGLE, MeasurementType.AREA, MeasurementType.RADIUS)) {
            assertRefused(type, tilted(0, 0, 1, 1, 3, 3), Reason.COLLINEAR_POINTS);
        }
        assertRefused(MeasurementType.AREA, tilted(0, 0, 2, 2, 2, 0, 0, 2), Reason.SELF_CROSSING);
        assertRefused(MeasurementType.AREA, tilted(0, 0, 4, 0, 2, 0, 2, 2), Reason.SELF_CROSSING);
        assertRefused(MeasurementType.RADIUS, tilted(0, 0, 4, 0, 4, 3, 0, 5), Reason.NOT_A_CIRCLE);
        List<Vector3dc> bent = new ArrayList<>(tilted(0, 0, 4, 0, 4, 4));
        bent.add(TILTED.transformPosition(new Vector3d(0, 4, 0.01)));
        assertRefused(MeasurementType.AREA, bent, Reason.OFF_PLANE);
    }

    @Test
    void randomPointsOnAGridGiveAFiniteValueAndADrawingOrARefusal() {
        var random = new Random(5);
        var view = new View();
        for (int round = 0; round < 1500; round++) {
            MeasurementType type = any(random, MeasurementType.values());
            double scale = Math.pow(10, random.nextInt(-6, 7));
            List<Vector3d> points = Stream.generate(() -> new Vector3d(
                                    random.nextInt(3), random.nextInt(3), Math.max(0, random.nextInt(-2, 2)))
                            .mul(scale))
                    .limit(Math.min(type.maxPoints, type.minPoints + random.nextInt(3)))
                    .toList();
            view.lookFrom(any(random, StandardView.values()));
            try {
                PlacedMeasurement placed = Measurements.of(view).add(Measurement.of(type, points));
                assertThat(placed.value()).isFinite();
                placed.moveLabel(points.get(points.size() / 2));
                placed.moveLabel(10, 10);
                placed.delete();
            } catch (MeasurementException refused) {
                assertThat(refused.getMessage()).endsWith(".");
            }
        }
    }

    @Test
    void labelsGainDecimalsOnlyToAvoidReadingAsZero() {
        MeasurementFormat plain = MeasurementFormat.DEFAULT.withComponents(false);

        assertThat(plain.label(length(12.345678), null)).isEqualTo("12.35");
        assertThat(plain.label(length(0.0012), null)).isEqualTo("0.001");
        assertThat(plain.withDecimals(0).label(length(0.04), LengthUnit.METER)).isEqualTo("0.04 m");
        assertThat(MeasurementFormat.DEFAULT.label(
                        Measurement.pointToPoint(new Vector3d(), new Vector3d(3, -4, -1e-9)), null))
                .isEqualTo("5.00\nΔX 3.00   ΔY -4.00   ΔZ 0.00");
    }

    @Test
    void unitsAreConvertedAndSquaredOnlyWhereTheModelsIsKnown() {
        MeasurementFormat inches = MeasurementFormat.DEFAULT.withDisplayUnit(LengthUnit.INCH);
        Measurement square = Measurement.area(tilted(0, 0, 50.8, 0, 50.8, 50.8, 0, 50.8));

        assertThat(inches.label(square, LengthUnit.MILLIMETER)).isEqualTo("4.00 in²");
        assertThat(inches.label(square, null)).isEqualTo("2580.64");
        assertThat(inches.label(Measurement.of(MeasurementType.ANGLE, tilted(1, 0, 0, 0, 0, 1)), LengthUnit.METER))
                .isEqualTo("90.00°");
        assertThat(inches.label(Measurement.coordinates(new Vector3d(1, 2, 0)), LengthUnit.FOOT))
                .isEqualTo("X 12.00 in\nY 24.00 in\nZ 0.00 in");
    }

    @Test
    void theEndOfASlotIsACircleButItsSideAndAnEllipseAreNot() {
        List<Vector3dc> slot = new ArrayList<>();
        List<Vector3dc> ellipse = new ArrayList<>();
        for (int i = 0; i < 26; i++) {
            double angle = Math.PI * (i < 13 ? i : i - 1) / 12;
            slot.add(new Vector3d((i < 13 ? 3 : -3) + 2 * Math.sin(angle), 2 * Math.cos(angle), 0));
        }
        slot.add(slot.get(0));
        IntStream.rangeClosed(0, 96)
                .forEach(i -> ellipse.add(
                        new Vector3d(3 * Math.cos(Math.PI * (i % 96) / 48), 2 * Math.sin(Math.PI * (i % 96) / 48), 0)));

        var model = new Segment();
        KeyPath outline = KeyPath.of(model.insert(Shapes.polyline(slot)));
        KeyPath oval = KeyPath.of(model.insert(Shapes.polyline(ellipse)));
        Measurement end = Inspection.of(Pick.edge(outline, new Vector3d(-5, 0.1, 0)))
                .measurement()
                .orElseThrow();
        assertThat(end.type()).isEqualTo(MeasurementType.RADIUS);
        assertThat(end.value()).isCloseTo(2, within(1e-6));
        assertThat(end.center().orElseThrow().distance(-3, 0, 0)).isLessThan(1e-6);
        assertThat(Inspection.of(Pick.edge(outline, new Vector3d(0, 2, 0))).reading(Quantity.RADIUS))
                .isEmpty();
        ellipse.forEach(
                point -> assertThat(Inspection.of(Pick.edge(oval, point)).reading(Quantity.RADIUS))
                        .isEmpty());
    }

    @Test
    void distanceIsBetweenInstancesAndRefusesWhatCannotBeMeasured() {
        var model = new Segment();
        var cube = new Segment();
        Geometry box = cube.insert(Shapes.box(new Vector3d(), new Vector3d(1)));
        Include near = model.child("near").scale(2, 2, 2).include(cube);
        Include far = model.child("far").translate(5, 6, 0).include(cube);

        assertThat(Measurement.startDistance(KeyPath.of(box, near), KeyPath.of(far))
                        .future()
                        .join()
                        .value())
                .isCloseTo(5, within(1e-12));
        assertThatThrownBy(Measurement.startDistance(KeyPath.of(model), KeyPath.of(far))
                        .future()::join)
                .hasRootCauseMessage("A distance needs two separate objects. Within one, measure from point to point.");
        model.child("far").set(Attribute.VISIBLE, false);
        assertThatThrownBy(Measurement.startDistance(KeyPath.of(near), KeyPath.of(far))
                        .future()::join)
                .hasRootCauseInstanceOf(MeasurementException.class);
    }

    @Test
    void aCopyOfTheDocumentStillListsDragsAndDeletesItsMeasurements() {
        var first = new View();
        Measurement measurement = Measurement.pointToPoint(new Vector3d(), new Vector3d(1, 0, 0));
        Measurements.of(first)
                .add(measurement, MeasurementFormat.DEFAULT.withDecimals(1).withComponents(false));
        Measurements.of(first)
                .segment()
                .addChild("a note")
                .setUserData("burin.measurement.type", UserData.of("VOLUME"));
        var view = new View(first.document().independentCopy());
        Measurements measurements = Measurements.of(view);

        assertThat(measurements.list())
                .singleElement()
                .extracting(PlacedMeasurement::measurement, PlacedMeasurement::label)
                .containsExactly(measurement, "1.0");
        measurements.list().get(0).moveLabel(100, 50);
        assertThat(measurements.labelAt(104, 52)).contains(measurements.list().get(0));
        assertThat(measurements.labelAt(140, 52)).isEmpty();
        measurements.deleteAll();
        assertThat(measurements.list()).isEmpty();
        assertThat(Measurements.of(first).list()).hasSize(1);
    }

    private static void assertRefused(MeasurementType type, List<Vector3dc> points, Reason reason) {
        assertThatThrownBy(() -> Measurement.of(type, points))
                .isInstanceOfSatisfying(
                        MeasurementException.class,
                        refusal -> assertThat(refusal.reason()).isEqualTo(reason));
    }

    private static Measurement length(double length) {
        return Measurement.pointToPoint(new Vector3d(), new Vector3d(length, 0, 0));
    }

    private static List<Vector3dc> tilted(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .<Vector3dc>mapToObj(i -> TILTED.transformPosition(new Vector3d(xy[2 * i], xy[2 * i + 1], 0)))
                .toList();
    }

    private static <T> T any(Random random, T[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
