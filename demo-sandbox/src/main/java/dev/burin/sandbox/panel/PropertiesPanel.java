package dev.burin.sandbox.panel;

import dev.burin.assembly.Assembly;
import dev.burin.assembly.Part;
import dev.burin.feature.Holes;
import dev.burin.feature.MassProperties;
import dev.burin.geometry.Shape;
import dev.burin.sandbox.ui.TimeSlicer;
import dev.burin.sandbox.ui.UiText;
import dev.burin.sandbox.ui.Widgets;
import dev.burin.sandbox.workspace.ModelStatistics;
import dev.burin.sandbox.workspace.PartNode;
import dev.burin.sandbox.workspace.Workspace;
import dev.burin.scene.LengthUnit;
import dev.burin.task.Task;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.text.DefaultCaret;
import org.joml.Matrix4dc;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** The path and figures of the selection or, with none, of the whole model. */
final class PropertiesPanel {
    private static final String WAITING = "…";
    private static final String ABOUT = "≈ ";
    private static final String OPEN = "Not a closed solid";
    private static final String NONE = "–";

    // Reading more than these as an assembly would hold up the event thread.
    private static final int MAX_WEIGHED_BODIES = 20_000;

    /** What takes longest to find. Only a single part's holes are looked for. */
    private record Features(MassProperties mass, Optional<List<Holes>> holes) {}

    final JComponent panel;

    private final Workspace workspace;
    private final JPanel grid = new JPanel(new GridBagLayout());
    private final Map<JTextArea, JLabel> captions = new HashMap<>();
    private final JLabel title = Widgets.styled(Widgets.label(""), "font: bold");
    private final JTextArea path = row("Path");
    private final JTextArea bodies = row("Bodies");
    private final JTextArea triangles = row("Triangles");
    private final JTextArea size = row("Size");
    private final JTextArea area = row("Area");
    private final JTextArea volume = row("Volume");
    private final JTextArea mass = row("Mass");
    private final JTextArea centre = row("Centroid");
    private final JTextArea inertia = row("Inertia");
    private final JTextArea holes = row("Holes");
    private final TimeSlicer walking = new TimeSlicer();
    private @Nullable Task<?> summing;
    private Optional<LengthUnit> unit = Optional.empty();

    PropertiesPanel(Workspace workspace) {
        this.workspace = workspace;
        title.setName("Selection");
        centre.setToolTipText("The centre of gravity, as X, Y and Z");
        inertia.setToolTipText("The principal moments about the centre of gravity");
        var content = new JPanel(new BorderLayout()) {
            // The text wraps to the sidebar's width, and only the height scrolls.
            @Override
            public Dimension getPreferredSize() {
                return new Dimension(0, super.getPreferredSize().height);
            }
        };
        content.add(grid, BorderLayout.NORTH);
        JScrollPane scroll = Widgets.scrolling(Widgets.padded(content, 0, 12, 6, 12));
        scroll.getVerticalScrollBar().setUnitIncrement(16);
        panel = Widgets.stack(Widgets.padded(title, 10, 12, 6, 12), scroll, null);
        workspace.partsChanged.listen(this::update);
        workspace.partsMoved.listen(this::update);
        workspace.attributesChanged.listen(this::update);
        workspace.selectionChanged.listen(this::update);
        workspace.views.changed.listen(() -> {
            if (!unit.equals(workspace.views.main.unit())) {
                update();
            }
        });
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
        JLabel caption = Widgets.padded(Widgets.quietLabel(name), 2, 0, 2, 14);
        grid.add(caption, place);
        place.weightx = 1;
        JTextArea value = Widgets.padded(Widgets.paragraph(name), 2, 0, 2, 0);
        // Without a width of its own, wrapped text would never let the column shrink.
        value.setColumns(1);
        grid.add(value, place);
        // The theme's own caret would scroll to the end of each new text.
        var caret = new DefaultCaret();
        caret.setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        value.setCaret(caret);
        captions.put(value, caption);
        return value;
    }

    private void update() {
        stop();
        unit = workspace.views.main.unit();
        List<PartNode> parts =
                workspace.selection().isEmpty() ? List.of(workspace.root()) : workspace.outermostSelection();
        PartNode first = parts.get(0);
        title.setText(parts.size() == 1 ? first.name() : UiText.count(parts.size()) + " parts");
        path.setText(
                parts.size() == 1
                        ? first.lineage().stream().map(PartNode::name).collect(Collectors.joining(" / "))
                        : NONE);
        List.of(bodies, triangles, size, area, volume).forEach(value -> value.setText(WAITING));
        List.of(mass, centre, inertia, holes).forEach(value -> showIf(value, Optional.empty()));
        var totals = new ModelStatistics(parts.stream().map(PartNode::path).iterator(), true);
        List<Map.Entry<Shape, Matrix4dc>> placed = new ArrayList<>();
        walking.start(
                () -> totals.step((shape, state) -> placed.add(Map.entry(shape, state.matrix()))),
                () -> startSumming(parts, totals, placed));
    }

    private void startSumming(List<PartNode> parts, ModelStatistics totals, List<Map.Entry<Shape, Matrix4dc>> placed) {
        Task<OptionalDouble> task = Task.start(context -> {
            for (Map.Entry<Shape, Matrix4dc> one : placed) {
                context.checkCancelled();
                totals.add(one.getKey(), one.getValue());
            }
            return totals.volume();
        });
        follow(task, enclosed -> {
            show(totals, enclosed);
            if (totals.triangles > 0 && totals.parts <= MAX_WEIGHED_BODIES) {
                startWeighing(Assembly.of(parts.stream().map(PartNode::path).toList(), unit.orElse(null)));
            }
        });
    }

    private void startWeighing(Assembly assembly) {
        if (!assembly.parts().isEmpty()) {
            Optional<Part> single = assembly.parts().stream()
                    .findFirst()
                    .filter(part -> assembly.parts().size() == 1);
            follow(
                    Task.start(context ->
                            new Features(assembly.massProperties(context), single.map(part -> part.holes(context)))),
                    this::show);
        }
    }

    private <T> void follow(Task<T> task, Consumer<T> then) {
        summing = task;
        Consumer<T> finish = result -> {
            if (task.equals(summing)) {
                then.accept(result);
            }
        };
        var unused = task.future().thenAcceptAsync(finish, EventQueue::invokeLater);
    }

    /** Shows what the triangles add up to, which the exact surfaces may then better. */
    private void show(ModelStatistics sums, OptionalDouble enclosed) {
        Vector3dc sides = sums.bounds.size();
        bodies.setText(UiText.count(sums.parts));
        triangles.setText(UiText.count(sums.triangles));
        size.setText(UiText.number(sides.x()) + " × " + UiText.number(sides.y()) + " × " + quantity(sides.z(), ""));
        area.setText(ABOUT + quantity(sums.area, "²"));
        volume.setText(
                enclosed.isPresent()
                        ? ABOUT + quantity(enclosed.getAsDouble(), "³")
                        : sums.triangles > 0 ? OPEN : NONE);
    }

    private void show(Features features) {
        MassProperties all = features.mass();
        String about = all.isExact() ? "" : ABOUT;
        area.setText(about + quantity(all.area(), "²"));
        volume.setText(all.defect()
                .map(defect -> defect == MassProperties.Defect.OPEN ? OPEN : "None: " + defect.reason())
                .orElseGet(() -> about + quantity(all.volume().orElse(0), "³")));
        Optional<Double> kilograms = all.mass().stream().boxed().findFirst();
        showIf(
                mass,
                kilograms
                        .map(known -> about + UiText.mass(known))
                        .or(() -> Optional.of("Needs a density: see Edit > Density")
                                .filter(advice -> all.defect().isEmpty())));
        double least = 1e-7 * Math.sqrt(all.area());
        showIf(centre, all.centerOfGravity().map(at -> triple(at, least) + symbol(" ", "")));
        showIf(
                inertia,
                kilograms
                        .flatMap(known -> all.principalMoments())
                        .map(moments -> triple(moments, 0) + " kg" + symbol("·", "²")));
        showIf(holes, features.holes().map(PropertiesPanel::callouts));
    }

    private static String callouts(List<Holes> found) {
        String lines = found.stream()
                .flatMap(body -> body.groups().stream())
                .map(alike -> alike.get(0).callout(alike.size()).replace("\n", "\n    "))
                .collect(Collectors.joining("\n"));
        return lines.isEmpty() ? "None" : lines;
    }

    private static String triple(Vector3dc values, double least) {
        return DoubleStream.of(values.x(), values.y(), values.z())
                .mapToObj(value -> UiText.number(Math.abs(value) < least ? 0 : value))
                .collect(Collectors.joining(";  "));
    }

    private void showIf(JTextArea row, Optional<String> text) {
        row.setText(text.orElse(""));
        row.setVisible(text.isPresent());
        Objects.requireNonNull(captions.get(row)).setVisible(text.isPresent());
    }

    private String symbol(String before, String after) {
        return unit.map(known -> before + known.symbol() + after).orElse("");
    }

    private String quantity(double value, String power) {
        return UiText.quantity(value, unit, power);
    }
}
