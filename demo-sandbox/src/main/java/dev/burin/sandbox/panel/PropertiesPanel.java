package dev.burin.sandbox.panel;

import dev.burin.geometry.Shape;
import dev.burin.sandbox.ui.TimeSlicer;
import dev.burin.sandbox.ui.UiText;
import dev.burin.sandbox.ui.Widgets;
import dev.burin.sandbox.workspace.ModelStatistics;
import dev.burin.sandbox.workspace.PartNode;
import dev.burin.sandbox.workspace.Workspace;
import dev.burin.scene.LengthUnit;
import dev.burin.task.Task;
import java.awt.EventQueue;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.joml.Matrix4dc;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** The path and figures of the selection or, with none, of the whole model. */
final class PropertiesPanel {
    private static final String WAITING = "…";
    private static final String NONE = "–";

    final JComponent panel;

    private final Workspace workspace;
    private final JPanel grid = new JPanel(new GridBagLayout());
    private final JLabel title = Widgets.styled(Widgets.label(""), "font: bold");
    private final JTextArea path = row("Path");
    private final JTextArea bodies = row("Bodies");
    private final JTextArea triangles = row("Triangles");
    private final JTextArea size = row("Size");
    private final JTextArea area = row("Area");
    private final JTextArea volume = row("Volume");
    private final TimeSlicer walking = new TimeSlicer();
    private @Nullable Task<OptionalDouble> summing;
    private Runnable showTotals = () -> {};

    PropertiesPanel(Workspace workspace) {
        this.workspace = workspace;
        title.setName("Selection");
        panel = Widgets.stack(Widgets.padded(title, 0, 0, 6, 0), Widgets.stack(grid, new JPanel(), null), null);
        Widgets.padded(panel, 10, 12, 8, 12);
        workspace.partsChanged.listen(this::update);
        workspace.selectionChanged.listen(this::update);
        workspace.views.changed.listen(() -> showTotals.run());
        update();
    }

    void stop() {
        walking.stop();
        if (summing != null) {
            summing.cancel();
            summing = null;
        }
    }

    private JTextArea row(String name) {
        var place = new GridBagConstraints();
        place.gridy = grid.getComponentCount() / 2;
        place.anchor = GridBagConstraints.FIRST_LINE_START;
        place.fill = GridBagConstraints.HORIZONTAL;
        grid.add(Widgets.padded(Widgets.quietLabel(name), 3, 0, 3, 14), place);
        place.weightx = 1;
        JTextArea value = Widgets.padded(Widgets.paragraph(name), 3, 0, 3, 0);
        // Without a width of its own, wrapped text would never let the column shrink.
        value.setColumns(1);
        grid.add(value, place);
        return value;
    }

    private void update() {
        stop();
        List<PartNode> parts =
                workspace.selection().isEmpty() ? List.of(workspace.root()) : workspace.outermostSelection();
        PartNode first = parts.get(0);
        title.setText(parts.size() == 1 ? first.name() : UiText.count(parts.size()) + " parts");
        path.setText(
                parts.size() == 1
                        ? first.lineage().stream().map(PartNode::name).collect(Collectors.joining(" / "))
                        : NONE);
        showTotals = () -> List.of(bodies, triangles, size, area, volume).forEach(value -> value.setText(WAITING));
        showTotals.run();
        var totals = new ModelStatistics(parts.stream().map(PartNode::path).iterator(), true);
        List<Map.Entry<Shape, Matrix4dc>> placed = new ArrayList<>();
        walking.start(
                () -> totals.step((shape, state) -> placed.add(Map.entry(shape, state.matrix()))),
                () -> startSumming(totals, placed));
    }

    private void startSumming(ModelStatistics totals, List<Map.Entry<Shape, Matrix4dc>> placed) {
        Task<OptionalDouble> task = Task.start(context -> {
            for (Map.Entry<Shape, Matrix4dc> one : placed) {
                context.checkCancelled();
                totals.add(one.getKey(), one.getValue());
            }
            return totals.volume();
        });
        summing = task;
        Consumer<OptionalDouble> finish = enclosed -> {
            if (task.equals(summing)) {
                showTotals = () -> show(totals, enclosed);
                showTotals.run();
            }
        };
        var unused = task.future().thenAcceptAsync(finish, EventQueue::invokeLater);
    }

    private void show(ModelStatistics sums, OptionalDouble enclosed) {
        Vector3dc sides = sums.bounds.size();
        bodies.setText(UiText.count(sums.parts));
        triangles.setText(UiText.count(sums.triangles));
        size.setText(UiText.number(sides.x()) + " × " + UiText.number(sides.y()) + " × " + quantity(sides.z(), ""));
        area.setText(quantity(sums.area, "²"));
        volume.setText(
                enclosed.isPresent()
                        ? quantity(enclosed.getAsDouble(), "³")
                        : sums.triangles > 0 ? "Not a closed solid" : NONE);
    }

    private String quantity(double value, String power) {
        Optional<LengthUnit> unit = workspace.views.main.unit();
        return UiText.number(value) + (unit.isEmpty() ? "" : " " + unit.get().symbol() + power);
    }
}
