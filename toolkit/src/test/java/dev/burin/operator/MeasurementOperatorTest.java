package dev.burin.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.engine.display.DisplayList;
import dev.burin.engine.render.Frames;
import dev.burin.engine.render.ViewContent;
import dev.burin.geometry.Plane;
import dev.burin.geometry.Shapes;
import dev.burin.geometry.Text;
import dev.burin.measure.MeasurementException.Reason;
import dev.burin.measure.MeasurementType;
import dev.burin.measure.Measurements;
import dev.burin.measure.PlacedMeasurement;
import dev.burin.scene.Attribute;
import dev.burin.scene.CuttingPlanes;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.Projection;
import dev.burin.scene.Segment;
import dev.burin.scene.Space;
import dev.burin.scene.StandardView;
import dev.burin.view.KeyCode;
import dev.burin.view.MouseButton;
import dev.burin.view.MouseInput;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;

class MeasurementOperatorTest extends InjectedMeasuring {
    @Override
    void click(double x, double y, int count) {
        send(MouseInput.move(x, y));
        for (int click = 1; click <= count; click++) {
            send(
                    MouseInput.down(MouseButton.LEFT, x, y).withClickCount(click),
                    MouseInput.up(MouseButton.LEFT, x, y).withClickCount(click));
        }
    }

    @Override
    void drag(double x, double y, double toX, double toY) {
        send(
                MouseInput.down(MouseButton.LEFT, x, y),
                MouseInput.drag(MouseButton.LEFT, toX, toY),
                MouseInput.up(MouseButton.LEFT, toX, toY));
    }

    @Test
    void snappingReachesSoManyCentimetresAndPassesOverHiddenVertices() {
        use(MeasurementType.LINE);
        Vector3dc corner = shapes.pixel(view, 40, 0, 20);
        operator.setSnapReach(1);
        assertThat(pointAt(corner.x(), corner.y() - 37).distance(shapes.world(40, 0, 20)))
                .isLessThan(1e-9);
        assertThat(pointAt(corner.x(), corner.y() - 39).distance(shapes.world(40, 0, 20)))
                .isGreaterThan(1);

        operator.setSnapReach(0.1);
        Vector3dc hidden = shapes.pixel(view, 0, 30, 0);
        assertThat(pointAt(hidden.x(), hidden.y()).distance(shapes.world(0, 30, 0)))
                .isGreaterThan(10);

        operator.setSnapping(false);
        assertThat(pointAt(corner.x(), corner.y() - 2).distance(shapes.world(40, 0, 20)))
                .isBetween(0.01, 1.0);
    }

    @Test
    void midpointsAndCentresAttractOnlyIfAsked() {
        shapes.part.insert(Shapes.circle(new Vector3d(10, 0, 10), new Vector3d(0, 1, 0), 5));
        for (Vector3d middle : List.of(new Vector3d(20, 0, 20), new Vector3d(10, 0, 10))) {
            Vector3dc pixel = shapes.pixel(view, middle.x, middle.y, middle.z);
            operator.setSnappingToMiddles(false);
            assertThat(pointAt(pixel.x() + 4, pixel.y()).distance(shapes.world(middle.x, middle.y, middle.z)))
                    .isGreaterThan(0.1);
            operator.setSnappingToMiddles(true);
            assertThat(pointAt(pixel.x() + 4, pixel.y()).distance(shapes.world(middle.x, middle.y, middle.z)))
                    .isLessThan(1e-5);
        }
    }

    @Test
    void aCutsCornersAndCirclesCanBeMeasuredInPerspective() throws InterruptedException {
        view.setCamera(view.camera().withProjection(Projection.PERSPECTIVE));
        view.setCuttingPlanes(CuttingPlanes.of(Plane.of(new Vector3d(0, 0, 22), new Vector3d(0, 0, 1))));
        use(MeasurementType.DIAMETER);
        pick(26, 15, 22);
        result(MeasurementType.DIAMETER, 12);

        view.setCuttingPlanes(CuttingPlanes.of(Plane.of(new Vector3d(0, 0, 7), new Vector3d(0, 0, 1))));
        use(MeasurementType.POINT_TO_POINT);
        pick(0, 0, 7);
        pick(40, 30, 7);
        result(MeasurementType.POINT_TO_POINT, 50);
    }

    @Test
    void hintsAndThePreviewShowWhatAClickWouldDoAndNeverPrint() {
        use(MeasurementType.AREA);
        assertThat(hintAt(40, 0, 20)).containsExactly(operator.snapHint());
        assertThat(hintAt(20, 0, 10)).containsExactly(operator.validHint());
        assertThat(hintAt(-20, -20, 0)).containsExactly(operator.invalidHint());
        pick(0, 0, 20);
        pick(40, 0, 20);
        pick(40, 30, 20);
        assertThat(hintAt(20, 0, 10)).containsExactly(operator.invalidHint());

        hintAt(0, 30, 20);
        ViewContent shown = Frames.of(view.snapshot()).views().get(0).content();
        assertThat(shown.overlay().fixed(true).texts())
                .extracting(item -> ((Text) item.shape()).content())
                .containsExactly("1200.00");
        assertThat(shown.screenOverlay().items()).hasSize(1);
        assertThat(shown.printable().annotations().items()).isEmpty();
        operator.setShowingHints(false);
        assertThat(hintAt(20, 0, 10)).isEmpty();
    }

    @Test
    void refusalsKeepTheEarlierPointsAndSayWhy() {
        use(MeasurementType.AREA);
        pick(0, 0, 20);
        pick(0, 0, 20);
        pick(40, 30, 20);
        pick(40, 30, 20);
        pick(40, 0, 20);
        pick(0, 30, 20);

        assertThat(refusals).containsExactly(Reason.TOO_FEW_POINTS, Reason.COINCIDENT_POINTS, Reason.SELF_CROSSING);
        assertThat(operator.points()).hasSize(3);
        assertThat(operator.status())
                .isEqualTo("The outline crosses itself. Pick the next point, or the first one to finish.");
    }

    @Test
    void aChangeOfTypeModelOrViewDiscardsTheUnfinishedMeasurement() {
        for (Runnable change : List.<Runnable>of(
                () -> use(MeasurementType.LINE),
                () -> view.setDocument(view.document().withAnnotations(new Segment())),
                operator::detach)) {
            pick(0, 0, 20);
            assertThat(operator.points()).hasSize(1);
            change.run();
            assertThat(operator.points()).isEmpty();
            assertThat(DisplayList.of(view.overlay()).items()).isEmpty();
        }
    }

    @Test
    void aDistanceCanBeCancelledAndNeedsTwoObjects() throws InterruptedException {
        use(MeasurementType.DISTANCE);
        pick(20, 0, 10);
        pick(40, 5, 10);
        operator.awaitDistance(Duration.ofMinutes(1));
        assertThat(refusals).containsExactly(Reason.SAME_OBJECT);

        pick(60, 25, 20);
        assertThat(operator.isBusy()).isTrue();
        press(KeyCode.ESCAPE);
        assertThat(operator.awaitDistance(Duration.ofMinutes(1))).isTrue();
        assertThat(results).isEmpty();
        assertThat(view.highlights().list()).isEmpty();
    }

    @Test
    void aChangeOfPrecisionAffectsLaterMeasurementsOnly() {
        view.setUnit(LengthUnit.MILLIMETER);
        for (int decimals : new int[] {1, 3}) {
            operator.setFormat(operator.format().withDecimals(decimals).withComponents(false));
            pick(0, 0, 0);
            pick(0, 0, 20);
        }

        assertThat(Measurements.of(view).list())
                .extracting(PlacedMeasurement::label)
                .containsExactly("20.0 mm", "20.000 mm");
    }

    @Test
    void aSectionOperatorCanWorkOnOneSubtree() {
        SectionOperator section = view.operators().push(new SectionOperator(shapes.part));
        section.placeThroughMiddle(new Vector3d(0, 0, -1));

        assertThat(shapes.part
                        .get(Attribute.CUTTING_PLANES)
                        .orElseThrow()
                        .list()
                        .get(0)
                        .distanceTo(new Vector3d()))
                .isCloseTo(-12, within(1e-9));
        assertThat(view.cuttingPlanes().list()).isEmpty();
        assertThat(view.bounds().max().z()).isCloseTo(20, within(1e-9));
        assertThat(DisplayList.of(view.overlay()).items()).isNotEmpty();
        section.detach();
        assertThat(DisplayList.of(view.overlay()).items()).isEmpty();
    }

    @Test
    void arcsAreFoundInAPolygonsRimAndCentresInARoughPolyline() {
        List<Vector3dc> slot = IntStream.range(0, 14)
                .<Vector3dc>mapToObj(i -> {
                    double angle = Math.PI * (i < 7 ? i : i - 1) / 6;
                    return new Vector3d((i < 7 ? 30 : 0) + 10 * Math.sin(angle), 10 * Math.cos(angle), 0);
                })
                .toList();
        List<Vector3dc> rough = IntStream.rangeClosed(0, 36)
                .<Vector3dc>mapToObj(i -> new Vector3d(Math.cos(Math.PI * i / 18), Math.sin(Math.PI * i / 18), 0)
                        .mul(1000)
                        .round()
                        .div(100)
                        .add(0, 40, 0))
                .toList();
        view.setModel(new Segment());
        view.model().insert(Shapes.polygon(slot));
        view.model().insert(Shapes.polyline(rough));
        view.setCamera(view.camera().withProjection(Projection.PARALLEL));
        view.lookFrom(StandardView.TOP);

        use(MeasurementType.RADIUS);
        Vector3dc end = view.viewport().convert(new Vector3d(-10, 0, 0), Space.WORLD, Space.PIXEL);
        click(end.x(), end.y(), 1);
        assertThat(Measurements.of(view).list())
                .singleElement()
                .satisfies(arc -> assertThat(arc.value()).isCloseTo(10, within(1e-5)));

        use(MeasurementType.LINE);
        operator.setSnappingToMiddles(true);
        for (Vector3dc center : List.of(new Vector3d(30, 0, 0), new Vector3d(0, 40, 0))) {
            Vector3dc pixel = view.viewport().convert(center, Space.WORLD, Space.PIXEL);
            assertThat(pointAt(pixel.x() + 3, pixel.y() + 3).distance(center)).isLessThan(1e-3);
        }
    }

    private Vector3dc pointAt(double x, double y) {
        operator.cancel();
        click(x, y, 1);
        return operator.points().get(0);
    }

    private List<Segment> hintAt(double x, double y, double z) {
        Vector3dc pixel = shapes.pixel(view, x, y, z);
        send(MouseInput.move(pixel.x(), pixel.y()));
        return Stream.of(operator.snapHint(), operator.validHint(), operator.invalidHint())
                .filter(hint -> !hint.geometry().isEmpty())
                .toList();
    }
}
