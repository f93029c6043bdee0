package dev.burin.sandbox.panel;

import dev.burin.sandbox.ui.TimeSlicer;
import dev.burin.sandbox.ui.UiText;
import dev.burin.sandbox.ui.Widgets;
import dev.burin.sandbox.workspace.PartNode;
import dev.burin.sandbox.workspace.Tally;
import dev.burin.sandbox.workspace.Workspace;
import dev.burin.task.Task;
import java.awt.EventQueue;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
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
    private @Nullable Task<Tally.Totals> summing;
    private Tally.@Nullable Totals totals;

    PropertiesPanel(Workspace workspace) {
        this.workspace = workspace;
        title.setName("Selection");
        panel = Widgets.stack(Widgets.padded(title, 0, 0, 6, 0), Widgets.stack(grid, new JPanel(), null), null);
        Widgets.padded(panel, 10, 12, 8, 12);
        workspace.partsChanged.listen(this::update);
        workspace.selectionChanged.listen(this::update);
        workspace.views.changed.listen(this::showTotals);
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
        List<PartNode> parts = workspace.selection().isEmpty() ? List.of(workspace.root()) : workspace.outermostSelection();
        PartNode first = parts.get(0);
        title.setText(parts.size() == 1 ? first.name() : UiText.count(parts.size()) + " parts");
        path.setText(
                parts.size() == 1 ? first.lineage().stream().map(PartNode::name).collect(Collectors.joining(" / ")) : NONE);
        totals = null;
        showTotals();
        var tally = new Tally(parts);
        walking.start(tally::step, () -> {
            Task<Tally.Totals> task = Task.start(tally::sum);
            summing = task;
            var unused = task.future()
                    .thenAcceptAsync(
                            sums -> {
                                if (task.equals(summing)) {
                                    totals = sums;
                                    showTotals();
                                }
                            },
                            EventQueue::invokeLater);
        });
    }

    private void showTotals() {
        Tally.Totals sums = totals;
        if (sums == null) {
            List.of(bodies, triangles, size, area, volume).forEach(value -> value.setText(WAITING));
            return;
        }
        Vector3dc sides = sums.bounds().size();
        bodies.setText(UiText.count(sums.bodies()));
        triangles.setText(UiText.count(sums.triangles()));
        size.setText(UiText.number(sides.x()) + " × " + UiText.number(sides.y()) + " × " + quantity(sides.z(), ""));
        area.setText(quantity(sums.area(), "²"));
        volume.setText(
                sums.volume().isPresent()
                        ? quantity(sums.volume().getAsDouble(), "³")
                        : sums.triangles() > 0 ? "Not a closed solid" : NONE);
    }

    private String quantity(double value, String power) {
        return UiText.number(value)
                + workspace
                        .views
                        .main
                        .unit()
                        .map(unit -> " " + unit.symbol() + power)
                        .orElse("");
    }
}
