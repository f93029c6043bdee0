package dev.burin.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.geometry.Plane;
import dev.burin.measure.MeasurementException;
import dev.burin.measure.MeasurementType;
import dev.burin.measure.Measurements;
import dev.burin.measure.PlacedMeasurement;
import dev.burin.scene.Camera;
import dev.burin.scene.CuttingPlanes;
import dev.burin.scene.Space;
import dev.burin.view.KeyCode;
import dev.burin.view.ModifierKey;
import dev.burin.view.View;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;

/** Each kind of measurement on shapes of known size, whatever does the clicking. */
abstract class MeasuringScenarios {
    final MeasuredShapes shapes = new MeasuredShapes();
    final View view = new View(shapes.model);
    final MeasurementOperator operator = new MeasurementOperator();
    final BlockingQueue<PlacedMeasurement> results = new LinkedBlockingQueue<>();
    final List<MeasurementException.Reason> refusals = new CopyOnWriteArrayList<>();

    MeasuringScenarios() {
        operator.addListener(new MeasurementListener() {
            @Override
            public void measured(PlacedMeasurement measurement) {
                results.add(measurement);
            }

            @Override
            public void refused(MeasurementException refusal) {
                refusals.add(refusal.reason());
            }
        });
        CameraOperators.pushDefaults(view);
        view.operators().push(operator);
    }

    abstract void click(double x, double y, int count);

    abstract void drag(double x, double y, double toX, double toY);

    abstract void press(KeyCode key, ModifierKey... modifiers);

    /** Runs something on the view's thread. */
    abstract <T> T ask(Callable<T> question);

    @Test
    void pointToPointSnapsToCornersOfAnyInstance() throws InterruptedException {
        pick(0, 0, 20);
        pick(65, 30, 0);

        PlacedMeasurement result = result(MeasurementType.POINT_TO_POINT, Math.sqrt(65 * 65 + 30 * 30 + 20 * 20));
        assertThat(result.view()).isSameAs(view);
        assertThat(ask(() -> Measurements.of(view).segment().children())).containsExactly(result.segment());
        assertThat(result.measurement().components().z()).isCloseTo(-20, within(1e-9));
    }

    @Test
    void aLineEndsOnItsLastPointOrOnADoubleClick() throws InterruptedException {
        use(MeasurementType.LINE);
        pick(0, 0, 0);
        pick(0, 0, 20);
        pick(40, 0, 20);
        click(5, 5, 1);
        pick(40, 0, 20);
        result(MeasurementType.LINE, 60);

        pick(40, 30, 20);
        pick(2, 40, 0, 0);
        result(MeasurementType.LINE, Math.hypot(30, 20));
        assertThat(ask(operator::points)).isEmpty();
    }

    @Test
    void anAngleIsAtItsSecondPoint() throws InterruptedException {
        use(MeasurementType.ANGLE);
        pick(40, 0, 0);
        pick(0, 0, 0);
        pick(40, 0, 20);

        result(MeasurementType.ANGLE, Math.toDegrees(Math.atan(0.5)));
    }

    @Test
    void anAreaDiscardsAPointOffItsPlaneAndEndsOnItsFirstPointOrADoubleClick() throws InterruptedException {
        use(MeasurementType.AREA);
        pick(0, 0, 20);
        pick(40, 0, 20);
        pick(40, 30, 20);
        pick(40, 0, 0);
        pick(0, 30, 20);
        pick(0, 0, 20);
        result(MeasurementType.AREA, 1200);
        assertThat(refusals).containsExactly(MeasurementException.Reason.OFF_PLANE);

        pick(0, 0, 0);
        pick(40, 0, 0);
        pick(2, 40, 0, 20);
        result(MeasurementType.AREA, 400);
    }

    @Test
    void aDistanceIsBetweenEntitiesOrWholeBodies() throws InterruptedException {
        use(MeasurementType.DISTANCE);
        pick(20, 15, 24);
        pick(60, 25, 20);
        result(MeasurementType.DISTANCE, Math.hypot(35, 5) - 6);

        ask(Executors.callable(() -> operator.setMeasuringWholeBodies(true)));
        pick(20, 15, 24);
        pick(60, 25, 20);
        result(MeasurementType.DISTANCE, 15);
        assertThat(ask(() -> view.highlights().list())).isEmpty();
    }

    @Test
    void aCircleTakesOneClickOnItsEdgeOrThreePoints() throws InterruptedException {
        use(MeasurementType.RADIUS);
        pick(26, 15, 24);
        result(MeasurementType.RADIUS, 6);

        use(MeasurementType.DIAMETER);
        pick(0, 0, 20);
        pick(40, 0, 20);
        pick(40, 30, 20);
        result(MeasurementType.DIAMETER, 50);
    }

    @Test
    void coordinatesAreInWorldSpace() throws InterruptedException {
        use(MeasurementType.COORDINATES);
        pick(40, 0, 20);

        assertThat(result(MeasurementType.COORDINATES, shapes.world(40, 0, 20).length())
                        .label())
                .isEqualTo("X 139.20\nY 207.95\nZ 20.00");
    }

    @Test
    void undoTakesBackAPointAndEscapeDiscardsAll() throws InterruptedException {
        use(MeasurementType.ANGLE);
        pick(0, 30, 20);
        press(KeyCode.ESCAPE);
        pick(0, 0, 0);
        pick(40, 30, 20);
        press(KeyCode.Z, ModifierKey.SHORTCUT);
        pick(0, 0, 20);
        pick(40, 0, 20);

        result(MeasurementType.ANGLE, 90);
    }

    @Test
    void aDragMovesALabelOrElseOrbitsAndPlacesNothing() throws InterruptedException {
        pick(0, 0, 0);
        pick(40, 0, 0);
        PlacedMeasurement result = result(MeasurementType.POINT_TO_POINT, 40);
        Callable<Vector3dc> label = () -> view.viewport().convert(result.labelPosition(), Space.WORLD, Space.PIXEL);
        Vector3dc before = ask(label);
        Camera camera = ask(view::camera);

        drag(before.x(), before.y() - 4, before.x() + 30, before.y() - 44);
        assertThat(ask(label).sub(before, new Vector3d()).mul(1, 1, 0).distance(30, -40, 0))
                .isLessThan(2);
        assertThat(ask(view::camera)).isEqualTo(camera);

        Vector3dc corner = ask(() -> shapes.pixel(view, 40, 0, 20));
        drag(corner.x(), corner.y(), corner.x() + 40, corner.y());
        assertThat(ask(view::camera)).isNotEqualTo(camera);
        assertThat(ask(operator::points)).isEmpty();
    }

    @Test
    void aSectionIsPlacedDraggedFlippedAndRemoved() {
        SectionOperator section = ask(() -> view.operators().push(new SectionOperator()));
        pick(20, 0, 10);
        Plane placed = ask(section::planes).list().get(0);
        assertThat(placed.distanceTo(shapes.world(7, 15, 3))).isCloseTo(0, within(1e-6));
        assertThat(placed.distanceTo(shapes.world(0, 0, 0))).isCloseTo(15, within(1e-6));

        Vector3dc middle = ask(shapes.model::bounds).center();
        Vector3d base = middle.fma(-placed.distanceTo(middle), placed.normal(), new Vector3d());
        Vector3dc from = ask(() -> view.viewport().convert(base, Space.WORLD, Space.PIXEL));
        Vector3dc to = ask(() -> view.viewport().convert(base.fma(8, placed.normal()), Space.WORLD, Space.PIXEL));
        drag(from.x(), from.y(), to.x(), to.y());
        Plane dragged = ask(view::cuttingPlanes).list().get(0);
        assertThat(dragged.distanceTo(placed.point())).isCloseTo(-8, within(0.4));

        click(to.x(), to.y(), 1);
        assertThat(ask(view::cuttingPlanes)).isEqualTo(CuttingPlanes.of(dragged.flipped()));
        press(KeyCode.DELETE);
        assertThat(ask(view::cuttingPlanes)).isEqualTo(CuttingPlanes.NONE);
    }

    final void use(MeasurementType type) {
        ask(Executors.callable(() -> operator.setType(type)));
    }

    final void pick(double x, double y, double z) {
        pick(1, x, y, z);
    }

    /** Clicks a little beside a point of the part, as a hand would. */
    private void pick(int count, double x, double y, double z) {
        Vector3dc pixel = ask(() -> shapes.pixel(view, x, y, z));
        click(pixel.x() + 2, pixel.y() - 1, count);
    }

    final PlacedMeasurement result(MeasurementType type, double value) throws InterruptedException {
        if (ask(view::timerManager).isEmpty()) {
            operator.awaitDistance(Duration.ofMinutes(1));
        }
        PlacedMeasurement result = Objects.requireNonNull(results.poll(20, TimeUnit.SECONDS), "no measurement came");
        assertThat(result.type()).isEqualTo(type);
        // A cylinder's facets lie a little within it.
        assertThat(result.value()).isCloseTo(value, within(type == MeasurementType.DISTANCE ? 0.02 : 1e-5));
        return result;
    }
}
