package dev.burin.swing.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.burin.geometry.Plane;
import dev.burin.geometry.Shapes;
import dev.burin.measure.Measurement;
import dev.burin.measure.PlacedMeasurement;
import dev.burin.operator.SectionOperator;
import dev.burin.robot.OnEventThread;
import dev.burin.scene.CuttingPlanes;
import dev.burin.scene.Document;
import dev.burin.scene.Geometry;
import dev.burin.scene.KeyPath;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.Segment;
import dev.burin.swing.SandboxCanvas;
import dev.burin.view.Highlight;
import dev.burin.view.Layout;
import dev.burin.view.View;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.SecondaryLoop;
import java.awt.Toolkit;
import java.awt.event.ActionEvent;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import javax.swing.Action;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTree;
import javax.swing.undo.UndoManager;
import org.assertj.swing.core.BasicComponentFinder;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A host's use of the panels, on two instances of a 10 x 20 x 30 block. */
@ExtendWith(OnEventThread.class)
class ViewerTest {
    private final Segment model = new Segment("Blocks");
    private final UndoManager undo = new UndoManager();
    private final List<List<KeyPath>> heard = new ArrayList<>();
    private final View view = new View(model);
    private Geometry box;
    private KeyPath left;
    private KeyPath right;
    private SandboxCanvas canvas;
    private Viewer viewer;
    private JTree tree;

    @BeforeEach
    void assemble() {
        var block = new Segment("Block");
        box = block.insert(Shapes.box(new Vector3d(), new Vector3d(10, 20, 30)));
        model.child("Left").include(block);
        model.child("Right").translate(25, 0, 0).include(block);
        left = view.keyPath(model.child("Left"));
        right = view.keyPath(model.child("Right"));
        canvas = new SandboxCanvas(view);
        viewer = new Viewer(canvas);
        viewer.addSelectionListener(heard::add);
        viewer.addUndoableEditListener(undo);
        tree = new ModelTreePanel(viewer).tree();
    }

    @AfterEach
    void close() {
        viewer.close();
        canvas.close();
    }

    @Test
    void aPathToGeometrySelectsItsInstanceInTheTreeAndTheView() {
        KeyPath inRight = KeyPath.of(box, model.child("Right").includes().get(0));
        viewer.select(List.of(inRight));
        viewer.select(List.of(right));

        assertThat(heard).containsExactly(List.of(right));
        assertThat(tree.getLastSelectedPathComponent()).hasToString("Right");
        assertThat(view.highlights().isHighlighted(inRight)).isTrue();
        assertThat(view.highlights().isHighlighted(left)).isFalse();
    }

    @Test
    void theHostHearsOfTheUsersSelectionAndMayAnswerWithItsOwn() {
        viewer.addSelectionListener(parts -> {
            throw new IllegalStateException("a host's own fault");
        });
        viewer.addSelectionListener(parts -> viewer.select(List.of(right)));
        tree.setSelectionRow(1);

        assertThat(heard).containsExactly(List.of(left), List.of(right));
        assertThat(tree.getSelectionRows()).containsExactly(2);
    }

    @Test
    void badInputIsRefusedAndLeavesTheSelection() {
        viewer.select(List.of(left));

        assertThatIllegalArgumentException().isThrownBy(() -> viewer.select(List.of(right, KeyPath.of(new Segment()))));
        assertThatIllegalArgumentException().isThrownBy(() -> viewer.select(List.of(KeyPath.of(box))));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> viewer.select(List.of(KeyPath.of(view.annotations()))))
                .withMessageContaining("annotation");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> viewer.action("fot"))
                .withMessageContainingAll("fot", "fit");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> viewer.setTool("saw"))
                .withMessageContainingAll("saw", "section");
        assertThatThrownBy(() -> CompletableFuture.runAsync(viewer::selection).join())
                .hasMessageContaining("event thread");
        assertThat(viewer.selection()).containsExactly(left);
    }

    @Test
    void theTreeAndSelectionFollowTheHostsEdits() {
        model.child("Extra").child("Inner").insert(Shapes.sphere(new Vector3d(), 1));
        drainEvents();
        tree.expandRow(3);
        viewer.select(List.of(left, right));
        model.child("Left").delete();
        tree.getPreferredSize();
        drainEvents();

        assertThat(rows()).containsExactly("Blocks", "Right", "Extra", "Inner");
        assertThat(heard).last().isEqualTo(List.of(right));
        assertThat(tree.getSelectionRows()).containsExactly(1);
        view.setDocument(Document.of(new Segment("Other")));
        drainEvents();
        assertThat(rows()).containsExactly("Other");
        assertThat(viewer.selection()).isEmpty();
    }

    @Test
    void editsReachAnUndoManagerUntilAnotherDocumentIsShown() {
        viewer.select(List.of(right));
        perform("hide");
        assertThat(view.bounds().size().x()).isEqualTo(10);
        assertThat(undo.getUndoPresentationName()).endsWith("Hide");
        undo.undo();
        assertThat(view.bounds().size().x()).isEqualTo(35);
        undo.redo();
        assertThat(view.bounds().size().x()).isEqualTo(10);

        view.setDocument(Document.of(new Segment()));
        assertThat(undo.canUndo()).isFalse();
    }

    @Test
    void aDragOfAPlaneIsOneEditAndTheHostsOwnCutIsNone() {
        view.setCuttingPlanes(CuttingPlanes.of(Plane.of(new Vector3d(5, 0, 0), new Vector3d(1, 0, 0))));
        assertThat(undo.canUndo()).isFalse();
        JSlider slider = find(new SectionPanel(viewer), "Plane 1", JSlider.class);
        IntStream.of(2, 4).forEach(fifths -> slider.setValue(fifths * slider.getMaximum() / 5));
        assertThat(view.cuttingPlanes().list().get(0).point().x()).isEqualTo(28);

        undo.undo();
        assertThat(view.cuttingPlanes().list().get(0).point().x()).isEqualTo(5);
        assertThat(undo.canUndo()).isFalse();
    }

    @Test
    void aPanelMadeLateListsWhatIsThereAndFollowsTheUnit() {
        view.setUnit(LengthUnit.MILLIMETER);
        viewer.addMeasurement(Measurement.pointToPoint(new Vector3d(), new Vector3d(3, 4, 0)));
        perform("addView");
        JList<?> results = find(new MeasurePanel(viewer), "Measurements", JList.class);
        assertThat(find(new NamedViewsPanel(viewer), "Named views", JList.class).getSelectedValue())
                .isEqualTo("View 1");

        view.setUnit(LengthUnit.INCH);
        drainEvents();
        assertThat(((PlacedMeasurement) results.getModel().getElementAt(0)).label())
                .matches("5\\.0+ in");
    }

    @Test
    void laterViewsOfTheModelGetTheToolAndClosingLeavesOnlyWhatIsTheHosts() {
        Highlight own = view.highlights().add(Highlight.of(left));
        viewer.select(List.of(right));
        viewer.setTool("section");
        var second = new View(model);
        var inset = new View();
        canvas.setViewLayout(Layout.grid(3, List.of(view, second, inset)));

        assertThat(second.highlights().isHighlighted(right)).isTrue();
        assertThat(second.operators().find(SectionOperator.class)).isPresent();
        assertThat(inset.operators().find(SectionOperator.class)).isEmpty();
        viewer.close();
        assertThat(view.highlights().list()).containsExactly(own);
        assertThat(second.operators().find(SectionOperator.class)).isEmpty();
        assertThat(canvas.getComponentPopupMenu()).isNull();
        assertThatIllegalStateException().isThrownBy(viewer::selection).withMessageContaining("closed");
    }

    @Test
    void theHostsBundleNamesActionsAndPanels(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("BurinMessages.properties"), "panel.hide=_Masquer\npanel.search=Chercher\n");
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        try (var host = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
            thread.setContextClassLoader(host);
            viewer.close();
            viewer = new Viewer(canvas);

            assertThat(viewer.action("hide").getValue(Action.NAME)).isEqualTo("Masquer");
            assertThat(viewer.action("hide").getValue(Action.MNEMONIC_KEY)).isEqualTo(KeyEvent.VK_M);
            assertThat(new ModelTreePanel(viewer).searchField().getName()).isEqualTo("Chercher");
        } finally {
            thread.setContextClassLoader(usual);
        }
    }

    private List<String> rows() {
        return IntStream.range(0, tree.getRowCount())
                .mapToObj(row -> tree.getPathForRow(row).getLastPathComponent().toString())
                .toList();
    }

    private void perform(String key) {
        viewer.action(key).actionPerformed(new ActionEvent(this, 0, key));
    }

    private static <C extends Component> C find(JPanel panel, String name, Class<C> type) {
        return BasicComponentFinder.finderWithCurrentAwtHierarchy().findByName(panel, name, type, false);
    }

    private static void drainEvents() {
        SecondaryLoop loop = Toolkit.getDefaultToolkit().getSystemEventQueue().createSecondaryLoop();
        EventQueue.invokeLater(loop::exit);
        loop.enter();
    }
}
