package dev.burin.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.annotation.Anchor;
import dev.burin.annotation.Annotations;
import dev.burin.geometry.Bounds;
import dev.burin.geometry.Plane;
import dev.burin.geometry.Shapes;
import dev.burin.io.Screenshot;
import dev.burin.measure.Measurement;
import dev.burin.measure.MeasurementType;
import dev.burin.measure.Measurements;
import dev.burin.measure.PlacedMeasurement;
import dev.burin.sandbox.tool.MeasureTool;
import dev.burin.sandbox.tool.SectionTool;
import dev.burin.sandbox.ui.Settings;
import dev.burin.sandbox.workspace.PartEdits;
import dev.burin.sandbox.workspace.PartNode;
import dev.burin.sandbox.workspace.Workspace;
import dev.burin.scene.Attribute;
import dev.burin.scene.CuttingPlanes;
import dev.burin.scene.Document;
import dev.burin.scene.KeyPath;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.Segment;
import dev.burin.view.View;
import java.awt.Color;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An assembly of a lid and two instances of an axle, each with two red wheels. */
class PartEditsTest {
    private Workspace workspace;
    private PartEdits edits;
    private final List<String> remarks = new ArrayList<>();

    @BeforeEach
    void assemble() {
        var axle = new Segment("Axle");
        axle.child("Near").set(Attribute.FACE_COLOR, Color.RED).insert(Shapes.sphere(new Vector3d(), 1));
        axle.child("Far").set(Attribute.FACE_COLOR, Color.RED).insert(Shapes.sphere(new Vector3d(0, 5, 0), 1));
        var cart = new Segment("Cart");
        cart.child("Lid").insert(Shapes.sphere(new Vector3d(0, 0, 9), 1));
        cart.child("Running gear").child("Front").include(axle);
        cart.child("Running gear").child("Rear").translate(9, 0, 0).include(axle);
        workspace = new Workspace();
        workspace.views.main.setTransitionTime(Duration.ZERO);
        workspace.show(workspace.views.preparer().apply(Document.of(cart)));
        edits = new PartEdits(workspace, remarks::add);
    }

    @Test
    void colourReachesOneInstanceAndUndoes() {
        select("Running gear");
        edits.setColor(Color.GREEN);
        select("Running gear", "Rear");
        edits.setColor(Color.BLUE);

        assertThat(color("Running gear", "Front", "Near")).isEqualTo(Color.GREEN);
        assertThat(color("Running gear", "Rear", "Near")).isEqualTo(Color.BLUE);
        assertThat(remarks).isEmpty();
        workspace.history.undo();
        workspace.history.undo();
        assertThat(color("Running gear", "Rear", "Near")).isEqualTo(Color.RED);
        assertThat(workspace.history.isModified()).isFalse();
    }

    @Test
    void isolateLeavesOneWheelAndShowAllBringsBackTheRest() {
        select("Running gear", "Rear", "Far");
        edits.isolate();

        Bounds shown = workspace.views.main.bounds();
        assertThat(shown.center().distance(9, 5, 0)).isLessThan(0.01);
        assertThat(shown.size().x()).isCloseTo(2, within(0.01));
        edits.showAll();
        assertThat(workspace.views.main.bounds().size().distance(11, 7, 11)).isLessThan(0.05);
    }

    @Test
    void showingAPartOfAHiddenGroupShowsOnlyThatPart() {
        edits.toggle(part("Running gear"));
        edits.toggle(part("Running gear", "Rear"));

        assertThat(workspace.isHidden(part("Running gear", "Rear", "Near"))).isFalse();
        assertThat(workspace.isHidden(part("Running gear", "Front", "Near"))).isTrue();
    }

    @Test
    void isolateAndColourKeepTheSelectionAndLetTheColourBeSeen() {
        select("Lid");
        edits.isolate();
        edits.setColor(Color.GREEN);

        assertThat(workspace.selection()).containsExactly(part("Lid"));
        View view = workspace.views.main;
        var seen = new Color(Screenshot.of(view).toImage().toBufferedImage().getRGB(400, 300));
        assertThat(seen.getGreen()).isGreaterThan(seen.getBlue() + 80);
    }

    @Test
    void hiddenPartsAndTheirUndoOutlastAnAddedModel() {
        edits.toggle(part("Lid"));
        var ball = new Segment("Ball");
        ball.insert(Shapes.sphere(new Vector3d(), 1));
        workspace.add(Document.of(ball));

        assertThat(workspace.isHidden(part("Cart", "Lid"))).isTrue();
        workspace.history.undo();
        workspace.history.undo();
        assertThat(workspace.isHidden(part("Cart", "Lid"))).isFalse();
        workspace.history.redo();
        assertThat(workspace.isHidden(part("Cart", "Lid"))).isTrue();
    }

    @Test
    void anAddedModelBringsWhatIsAnchoredToItsParts() {
        var other = new View();
        other.setUnit(LengthUnit.INCH);
        KeyPath block = other.model()
                .insert(Shapes.box(new Vector3d(), new Vector3d(2)))
                .ownerPath();
        List<Anchor> ends = List.of(Anchor.of(block, new Vector3d()), Anchor.of(block, new Vector3d(2, 0, 0)));
        Annotations.of(other).addNote(ends.get(1), "burr");
        Measurements.of(other).add(Measurement.anchored(MeasurementType.LINE, ends));
        Measurements.of(other).add(Measurement.coordinates(new Vector3d(1)));
        View main = workspace.views.main;
        main.setUnit(LengthUnit.MILLIMETER);

        workspace.add(other.document());
        workspace.history.undo();
        assertThat(Annotations.of(main).list()).isEmpty();
        workspace.history.redo();

        assertThat(Measurements.of(main).list())
                .extracting(PlacedMeasurement::label)
                .containsExactly("50.80 mm");
        assertThat(Annotations.of(main)
                        .notes()
                        .get(0)
                        .anchor()
                        .positionIn(main)
                        .orElseThrow()
                        .distance(50.8, 0, 0))
                .isLessThan(1e-9);
    }

    @Test
    void aSavedCopyHasNothingOfTheTheme() {
        Document copy = workspace.views.documentToWrite();

        assertThat(copy.model().portfolios()).isEmpty();
        assertThat(copy.model().styles()).isEmpty();
        assertThat(copy.annotations()
                        .search()
                        .where(key ->
                                key instanceof Segment own && !own.styles().isEmpty())
                        .all())
                .isEmpty();
    }

    @Test
    void editWithinASharedComponentIsPointedOut() {
        select("Running gear", "Front", "Near");
        edits.setOpacity(0.5);

        assertThat(part("Running gear", "Rear", "Near").path().net(Attribute.OPACITY))
                .isEqualTo(0.5);
        assertThat(remarks).hasSize(1);
    }

    @Test
    void dragOfAPlaneUndoesAsOneButNotPastASave() {
        var sectioning = new SectionTool(workspace);
        DoubleConsumer cutAt =
                x -> sectioning.set(CuttingPlanes.of(Plane.of(new Vector3d(x, 0, 0), new Vector3d(1, 0, 0))));
        DoubleStream.of(0, 1, 2).forEach(cutAt);
        workspace.history.markSaved(workspace.history.state());
        DoubleStream.of(3, 4).forEach(cutAt);

        workspace.history.undo();
        assertThat(workspace.views.main.cuttingPlanes().list().get(0).point().x())
                .isEqualTo(2);
        assertThat(workspace.history.isModified()).isFalse();
        workspace.history.undo();
        assertThat(workspace.views.main.cuttingPlanes().list().get(0).point().x())
                .isZero();
        assertThat(workspace.history.isModified()).isTrue();
    }

    @Test
    void deletedMeasurementComesBackInItsPlace(@TempDir Path folder) {
        var measuring = new MeasureTool(workspace, new Settings(folder.resolve("settings")));
        DoubleStream.of(1, 2, 3)
                .forEach(x -> measuring.add(Measurement.pointToPoint(new Vector3d(), new Vector3d(x, 0, 0))));

        measuring.delete(List.of(measuring.results().get(1)));
        assertThat(measuring.results()).extracting(PlacedMeasurement::value).containsExactly(1.0, 3.0);
        workspace.history.undo();
        assertThat(measuring.results()).extracting(PlacedMeasurement::value).containsExactly(1.0, 2.0, 3.0);
        workspace.history.undo();
        assertThat(measuring.results()).extracting(PlacedMeasurement::value).containsExactly(1.0, 2.0);
    }

    @Test
    void labelsSuitTheUnitUntilDecimalsAreChosenWhichRelabelsThem(@TempDir Path folder) {
        var measuring = new MeasureTool(workspace, new Settings(folder.resolve("settings")));
        workspace.views.setUnit(LengthUnit.MILLIMETER);
        measuring.add(Measurement.pointToPoint(new Vector3d(), new Vector3d(31.6357, 0, 0)));

        measuring.setDisplayUnit(LengthUnit.METER);
        assertThat(measuring.results().get(0).label()).startsWith("0.0316").matches("0\\.\\d{5,6} m");
        measuring.setDecimals(3);
        assertThat(measuring.results().get(0).label()).isEqualTo("0.032 m");
        workspace.views.setUnit(LengthUnit.CENTIMETER);
        assertThat(measuring.results().get(0).label()).isEqualTo("0.316 m");
        workspace.views.setUnit(LengthUnit.MILLIMETER);

        workspace.history.undo();
        assertThat(measuring.decimals()).isEqualTo(MeasureTool.AUTOMATIC);
        assertThat(measuring.results().get(0).label()).startsWith("0.0316");
    }

    private Color color(String... names) {
        return part(names).path().net(Attribute.FACE_COLOR);
    }

    private void select(String... names) {
        workspace.select(List.of(part(names)));
    }

    private PartNode part(String... names) {
        PartNode part = workspace.root();
        for (String name : names) {
            part = part.children().stream()
                    .filter(child -> child.name().equals(name))
                    .findFirst()
                    .orElseThrow();
        }
        assertThat(workspace.root().find(part.path())).isSameAs(part);
        return part;
    }
}
