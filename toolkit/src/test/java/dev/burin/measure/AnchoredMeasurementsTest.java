package dev.burin.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.annotation.Anchor;
import dev.burin.annotation.Annotations;
import dev.burin.engine.display.DisplayList;
import dev.burin.engine.render.Frames;
import dev.burin.geometry.Plane;
import dev.burin.geometry.Shapes;
import dev.burin.geometry.Text;
import dev.burin.io.Exporter;
import dev.burin.io.Importer;
import dev.burin.scene.CuttingPlanes;
import dev.burin.scene.KeyPath;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.Segment;
import dev.burin.view.View;
import java.awt.EventQueue;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plate, and a block whose underside is 12 above it. */
class AnchoredMeasurementsTest {
    private final Segment model = new Segment();
    private final Segment base = model.child("base");
    private final Segment lid = model.child("lid");
    private final KeyPath plate = KeyPath.of(base.insert(Plate.MESH), model);
    private final KeyPath block =
            KeyPath.of(lid.insert(Shapes.box(new Vector3d(0, 0, 20), new Vector3d(30, 30, 25))), model);
    private final View view = new View(model);
    private final Measurements measurements = Measurements.of(view);
    private final MeasurementFormat plain = MeasurementFormat.DEFAULT.withComponents(false);

    @Test
    void aMoveChangesEachValueAsItsGeometrySays() {
        addGaps();
        assertThat(drawn(view)).containsExactly("12.00", "12.00", "12.00");

        lid.translate(-35, 0, 0);
        assertThat(drawn(view)).containsExactly("37.00", "12.00", "13.00");
        assertThat(measurements.list().get(2).value()).isCloseTo(13, within(1e-6));

        lid.setMatrix(new Matrix4d().rotateX(Math.toRadians(10)));
        assertThat(drawn(view).get(1)).isEqualTo("10.00°");

        lid.setMatrix(new Matrix4d());
        model.setMatrix(new Matrix4d().rotateY(0.2).scale(2));
        view.fit();
        assertThat(drawn(view)).containsExactly("24.00", "24.00", "24.00");
    }

    @Test
    void anExplodedViewMovesTheDimensionsAndKeepsTheirValues() {
        addGaps();
        PlacedMeasurement side = add(Pick.edge(block, new Vector3d(15, 0, 25)));
        Vector3dc before = side.labelPosition();

        view.instances().setPlacement(KeyPath.of(lid), new Matrix4d().translation(5, 0, 30));
        view.fit();
        measurements.add(Measurement.startDistance(view, plate, block).future().join());

        assertThat(drawn(view)).containsExactly("12.00", "12.00", "12.00", "30.00", "12.00");
        assertThat(side.labelPosition().sub(before, new Vector3d()).distance(5, 0, 30))
                .isLessThan(1e-9);
    }

    @Test
    void aDimensionGoesWithItsPartAndComesBackWithIt() {
        add(Pick.edge(block, new Vector3d(15, 0, 25)));
        add(Pick.edge(plate, new Vector3d(30, 0, 0)));
        measurements.add(Measurement.pointToPoint(new Vector3d(0, 0, 25), new Vector3d(7, 0, 25)), plain);

        view.instances().hide(List.of(KeyPath.of(lid)));
        assertThat(drawn(view)).containsExactly("60.00", "7.00");
        view.instances().setHidden(List.of());
        view.setCuttingPlanes(CuttingPlanes.of(Plane.of(new Vector3d(0, 0, 22), new Vector3d(0, 0, 1))));
        assertThat(drawn(view)).containsExactly("60.00", "7.00");
        view.setCuttingPlanes(CuttingPlanes.NONE);
        lid.detach();
        assertThat(drawn(view)).containsExactly("60.00", "7.00");
        assertThat(Annotations.of(view).dangling()).hasSize(1);
        lid.moveTo(model);
        assertThat(drawn(view)).containsExactly("30.00", "60.00", "7.00");
    }

    @Test
    void anAreaThatAMoveHasBentSaysSo() {
        measurements.add(Measurement.anchored(
                MeasurementType.AREA,
                List.of(
                        Anchor.of(plate, new Vector3d(0, 0, 8)),
                        Anchor.of(plate, new Vector3d(60, 0, 8)),
                        Anchor.of(plate, new Vector3d(60, 0, 9)),
                        Anchor.of(block, new Vector3d(0, 0, 20)))));
        assertThat(drawn(view)).containsExactly("390.00");
        lid.translate(0, 5, 0);
        assertThat(drawn(view)).containsExactly("No longer holds");
    }

    @Test
    void aSavedCalloutIsRelabelledAndStillFollows(@TempDir Path folder) throws IOException {
        view.setUnit(LengthUnit.MILLIMETER);
        add(Pick.face(plate, new Vector3d(20, 10, 7)));
        add(Pick.face(plate, new Vector3d(5, 5, 8)), Pick.face(block, new Vector3d(5, 5, 20)));
        add(Pick.body(KeyPath.of(lid), null)).moveLabel(700, 100);
        Exporter.of(view.document()).write(folder.resolve("a.burin"));

        var read = new View(Importer.of(folder.resolve("a.burin")).read().document());
        assertThat(Annotations.of(read).at(700, 100)).isPresent();
        Measurements.of(read)
                .list()
                .get(0)
                .relabel(plain.withDisplayUnit(LengthUnit.INCH).withDecimals(3));
        read.model().child("lid").translate(0, 0, 3);

        assertThat(drawn(read))
                .containsExactly("Ø0.394 in THRU", "15.00 mm", "Centre of gravity\nX 15.00 mm\nY 15.00 mm\nZ 25.50 mm");
    }

    @Test
    void labelsKeepClearOfEachOtherAndInsideTheView() {
        IntStream.range(0, 6).forEach(i -> add(Pick.edge(plate, new Vector3d(30, 0, 0))));
        view.setSize(260, 200);
        List<Rectangle2D> boxes = Annotations.of(view).list().stream()
                .map(one -> one.labelBounds().orElseThrow())
                .toList();
        assertThat(boxes).allSatisfy(box -> {
            assertThat(new Rectangle2D.Double(0, 0, 260, 200).contains(box)).isTrue();
            assertThat(boxes).filteredOn(box::intersects).hasSize(1);
        });
    }

    @Test
    void aHeavyDistanceIsFoundAgainOffTheEventThread() throws Exception {
        KeyPath ground =
                KeyPath.of(model.child("ground").insert(Shapes.heightGrid(110, 1, 1, new double[110 * 110])), model);
        PlacedMeasurement gap = measurements.add(
                Measurement.startDistance(ground, block).future().join());
        var settled = new CompletableFuture<String>();
        var meanwhile = new CompletableFuture<String>();
        EventQueue.invokeAndWait(() -> {
            lid.translate(0, 0, 4);
            view.annotations().addListener(changes -> settled.complete(gap.label()));
            meanwhile.complete(gap.label());
        });
        assertThat(meanwhile.get()).isEqualTo("…");
        assertThat(settled.get(1, TimeUnit.MINUTES)).isEqualTo("24.00");
    }

    @Test
    void aLeastDistanceStartedInAnExplodedViewIsTheAssembledOne() throws Exception {
        var exploded = new View();
        List<KeyPath> blocks = Stream.of(0, 3)
                .map(x -> exploded.model().addChild("block").translate(x, 0, 0))
                .map(block -> block.insert(Shapes.box(new Vector3d(), new Vector3d(1)))
                        .ownerPath())
                .toList();
        exploded.instances()
                .setPlacement(
                        blocks.get(1).parent().orElseThrow(),
                        new Matrix4d().translation(9, 9, 0).rotateZ(1));

        Measurement gap = Measurement.startDistance(exploded, blocks.get(0), blocks.get(1))
                .await();
        assertThat(gap.value()).isCloseTo(2, within(1e-9));
        assertThat(gap.anchors().get(1).position().orElseThrow().x()).isCloseTo(3, within(1e-9));
    }

    private void addGaps() {
        measurements.add(
                Measurement.anchored(
                        MeasurementType.POINT_TO_POINT,
                        List.of(Anchor.of(plate, new Vector3d(0, 0, 8)), Anchor.of(block, new Vector3d(0, 0, 20)))),
                plain);
        add(Pick.face(plate, new Vector3d(5, 25, 8)), Pick.face(block, new Vector3d(5, 25, 20)));
        measurements.add(Measurement.startDistance(plate, block).future().join());
    }

    private PlacedMeasurement add(Pick... picks) {
        return measurements.add(Inspection.of(picks).measurement().orElseThrow(), plain);
    }

    private static List<String> drawn(View view) {
        DisplayList list = Frames.of(view.snapshot()).views().get(0).content().annotations();
        return list.laidOutIn(view.viewport(), true).texts().stream()
                .map(item -> ((Text) item.shape()).content())
                .toList();
    }
}
