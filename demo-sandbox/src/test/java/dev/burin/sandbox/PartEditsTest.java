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
import dev.burin.operator.SectionOperator;
import dev.burin.robot.OnEventThread;
import dev.burin.sandbox.workspace.Workspace;
import dev.burin.scene.Attribute;
import dev.burin.scene.Document;
import dev.burin.scene.Include;
import dev.burin.scene.KeyPath;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.Segment;
import dev.burin.swing.panel.MeasurePanel;
import dev.burin.swing.panel.SectionPanel;
import dev.burin.swing.panel.Viewer;
import dev.burin.view.View;
import java.awt.Color;
import java.awt.event.ActionEvent;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JSlider;
import javax.swing.KeyStroke;
import org.assertj.swing.core.BasicComponentFinder;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** An assembly of a lid and two instances of an axle, each with two red wheels. */
@ExtendWith(OnEventThread.class)
class PartEditsTest {
    private Workspace workspace;
    private final Properties options = new Properties();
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
        workspace = new Workspace(options);
        workspace.views.main.setTransitionTime(Duration.ZERO);
        workspace.show(workspace.views.preparer().apply(Document.of(cart)));
        workspace.viewer.addPropertyChangeListener(event -> {
            if (event.getPropertyName().equals(Viewer.REMARK_PROPERTY)) {
                remarks.add((String) event.getNewValue());
            }
        });
    }

    @AfterEach
    void close() {
        workspace.viewer.close();
    }

    @Test
    void colourReachesOneInstanceAndUndoes() {
        select("Running gear");
        choose("color", "Green");
        select("Running gear", "Rear");
        choose("color", "Blue");

        assertThat(color("Running gear", "Front", "Near")).isEqualTo(new Color(0x55A663));
        assertThat(color("Running gear", "Rear", "Near")).isEqualTo(new Color(0x3F76B5));
        assertThat(remarks).isEmpty();
        workspace.history.undo();
        workspace.history.undo();
        assertThat(color("Running gear", "Rear", "Near")).isEqualTo(Color.RED);
        assertThat(workspace.history.isModified()).isFalse();
    }

    @Test
    void isolateLeavesOneWheelAndShowAllBringsBackTheRest() {
        select("Running gear", "Rear", "Far");
        workspace.action("isolate").run();

        Bounds shown = workspace.views.main.bounds();
        assertThat(shown.center().distance(9, 5, 0)).isLessThan(0.01);
        assertThat(shown.size().x()).isCloseTo(2, within(0.01));
        workspace.action("showAll").run();
        assertThat(workspace.views.main.bounds().size().distance(11, 7, 11)).isLessThan(0.05);
    }

    @Test
    void showingAPartOfAHiddenGroupShowsOnlyThatPart() {
        run("hide", part("Running gear"));
        run("show", part("Running gear", "Rear"));

        assertThat(workspace.views.main.instances().isHidden(part("Running gear", "Rear", "Near")))
                .isFalse();
        assertThat(workspace.views.main.instances().isHidden(part("Running gear", "Front", "Near")))
                .isTrue();
    }

    @Test
    void isolateAndColourKeepTheSelectionAndLetTheColourBeSeen() {
        select("Lid");
        workspace.action("isolate").run();
        choose("color", "Green");

        assertThat(workspace.selection()).containsExactly(part("Lid"));
        View view = workspace.views.main;
        var seen = new Color(Screenshot.of(view).toImage().toBufferedImage().getRGB(400, 300));
        assertThat(seen.getGreen()).isGreaterThan(seen.getBlue() + 30);
    }

    @Test
    void hiddenPartsAndTheirUndoOutlastAnAddedModel() {
        run("hide", part("Lid"));
        var ball = new Segment("Ball");
        ball.insert(Shapes.sphere(new Vector3d(), 1));
        workspace.add(Document.of(ball));

        assertThat(workspace.views.main.instances().isHidden(part("Cart", "Lid")))
                .isTrue();
        workspace.history.undo();
        workspace.history.undo();
        assertThat(workspace.views.main.instances().isHidden(part("Cart", "Lid")))
                .isFalse();
        workspace.history.redo();
        assertThat(workspace.views.main.instances().isHidden(part("Cart", "Lid")))
                .isTrue();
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
        choose("transparency", "50%");

        assertThat(part("Running gear", "Rear", "Near").net(Attribute.OPACITY)).isEqualTo(0.5);
        assertThat(remarks).hasSize(1);
    }

    @Test
    void dragOfAPlaneUndoesAsOneButNotPastASave() {
        workspace.viewer.setTool("section");
        SectionOperator tool =
                workspace.views.main.operators().find(SectionOperator.class).orElseThrow();
        var panel = new SectionPanel(workspace.viewer);
        tool.place(Plane.of(new Vector3d(), new Vector3d(1, 0, 0)));
        JSlider slider = BasicComponentFinder.finderWithCurrentAwtHierarchy().findByType(panel, JSlider.class, false);
        // The cart runs from -1 to 10 along X.
        DoubleConsumer cutAt = x -> slider.setValue((int) Math.round((x + 1) / 11 * slider.getMaximum()));
        DoubleStream.of(1, 2).forEach(cutAt);
        workspace.history.markSaved(workspace.history.state());
        DoubleStream.of(3, 4).forEach(cutAt);

        workspace.history.undo();
        assertThat(workspace.views.main.cuttingPlanes().list().get(0).point().x())
                .isCloseTo(2, within(0.05));
        assertThat(workspace.history.isModified()).isFalse();
        workspace.history.undo();
        assertThat(workspace.views.main.cuttingPlanes().list().get(0).point().x())
                .isZero();
        assertThat(workspace.history.isModified()).isTrue();
    }

    @Test
    void deletedMeasurementComesBackInItsPlace() {

        DoubleStream.of(1, 2, 3)
                .forEach(x -> workspace.viewer.addMeasurement(
                        Measurement.pointToPoint(new Vector3d(), new Vector3d(x, 0, 0))));

        JList<?> list = BasicComponentFinder.finderWithCurrentAwtHierarchy()
                .findByName(new MeasurePanel(workspace.viewer), "Measurements", JList.class, false);
        list.setSelectedIndex(1);
        list.getActionForKeyStroke(KeyStroke.getKeyStroke("DELETE")).actionPerformed(new ActionEvent(list, 0, ""));
        assertThat(results()).extracting(PlacedMeasurement::value).containsExactly(1.0, 3.0);
        workspace.history.undo();
        assertThat(results()).extracting(PlacedMeasurement::value).containsExactly(1.0, 2.0, 3.0);
        workspace.history.undo();
        assertThat(results()).extracting(PlacedMeasurement::value).containsExactly(1.0, 2.0);
    }

    @Test
    void labelsSuitTheUnitUntilDecimalsAreChosenWhichRelabelsThem() {

        workspace.views.setUnit(LengthUnit.MILLIMETER);
        workspace.viewer.addMeasurement(Measurement.pointToPoint(new Vector3d(), new Vector3d(31.6357, 0, 0)));

        choose("measureOptions", "Show In", "Metre (m)");
        assertThat(results().get(0).label()).startsWith("0.0316").matches("0\\.\\d{5,6} m");
        choose("measureOptions", "Decimals", "3");
        assertThat(results().get(0).label()).isEqualTo("0.032 m");

        workspace.history.undo();
        assertThat(options).containsEntry("measure.places", "-1");
        assertThat(results().get(0).label()).startsWith("0.0316");
    }

    private Color color(String... names) {
        return part(names).net(Attribute.FACE_COLOR);
    }

    private List<PlacedMeasurement> results() {
        return Measurements.of(workspace.views.main).list();
    }

    private void select(String... names) {
        workspace.viewer.select(List.of(part(names)));
    }

    private void run(String action, KeyPath part) {
        workspace.viewer.select(List.of(part));
        workspace.action(action).run();
    }

    private void choose(String menu, String... texts) {
        JMenuItem item = workspace.viewer.createMenu(menu);
        for (String text : texts) {
            item = Arrays.stream(((JMenu) item).getMenuComponents())
                    .filter(entry -> text.equals(entry.getName()))
                    .map(JMenuItem.class::cast)
                    .findFirst()
                    .orElseThrow();
        }
        item.doClick(0);
    }

    private KeyPath part(String... names) {
        KeyPath path = KeyPath.of(workspace.views.main.model());
        for (String name : names) {
            for (Include link : ((Segment) path.leaf()).includes()) {
                path = path.descend(link).descend(link.target());
            }
            path = path.descend(((Segment) path.leaf()).find(name).orElseThrow());
        }
        assertThat(workspace.viewer.partOf(path)).isEqualTo(path);
        return path;
    }
}
