package dev.burin.sandbox.tool;

import dev.burin.measure.Inspection;
import dev.burin.measure.MeasurementFormat;
import dev.burin.measure.Pick;
import dev.burin.measure.PlacedMeasurement;
import dev.burin.measure.Reading;
import dev.burin.operator.InspectOperator;
import dev.burin.operator.MeasurementListener;
import dev.burin.sandbox.ui.Signal;
import dev.burin.sandbox.workspace.PartEdits;
import dev.burin.sandbox.workspace.PartNode;
import dev.burin.sandbox.workspace.Workspace;
import dev.burin.scene.Attribute;
import dev.burin.scene.KeyPath;
import dev.burin.scene.LengthUnit;
import dev.burin.view.View;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The inspection in whichever view was last clicked. Parts that are selected in the tree are inspected as bodies. */
public final class Inspector {
    /** Fires for another inspection, and when there is none or its dimension has been kept. */
    public final Signal changed = new Signal();

    private final Workspace workspace;
    private final Map<View, InspectOperator> operators = new HashMap<>();
    private final PartEdits edits;
    private InspectOperator current;

    Inspector(Workspace workspace, MeasurementListener listener) {
        this.workspace = workspace;
        edits = new PartEdits(workspace, remark -> {});
        for (View view : workspace.views.all) {
            var operator = new InspectOperator();
            operator.addListener(listener);
            operator.addListener(new MeasurementListener() {
                @Override
                public void measured(PlacedMeasurement measurement) {
                    changed.fire();
                }

                @Override
                public void inspected(@Nullable Inspection inspection) {
                    if (inspection != null && !operator.equals(current)) {
                        InspectOperator before = current;
                        current = operator;
                        before.cancel();
                    }
                    changed.fire();
                }
            });
            operators.put(view, operator);
        }
        current = operator(workspace.views.main);
        workspace.selectionChanged.listen(() -> {
            if (!workspace.selection().isEmpty()) {
                weighSelection();
            }
        });
    }

    InspectOperator operator(View view) {
        return Objects.requireNonNull(operators.get(view));
    }

    void configure(MeasurementFormat format, boolean bodies) {
        for (InspectOperator operator : operators.values()) {
            operator.setFormat(format);
            operator.setPickingBodies(bodies);
        }
    }

    public Optional<Inspection> inspection() {
        return current.inspection();
    }

    public void preview(Reading reading) {
        current.preview(reading);
        changed.fire();
    }

    public boolean canKeep() {
        return current.previewed().isPresent();
    }

    public void keep() {
        current.keep();
    }

    /** Inspects the selected parts or, with none, the whole model, if the tool is in use. */
    public void weighSelection() {
        List<PartNode> parts =
                workspace.selection().isEmpty() ? List.of(workspace.root()) : workspace.outermostSelection();
        weigh(parts.stream().map(PartNode::path).toList());
    }

    void weighAgain() {
        if (!bodies().isEmpty()) {
            weigh(bodies());
        }
    }

    /** Returns the paths that were picked, if all are bodies. */
    public List<KeyPath> bodies() {
        List<Pick> picks = current.picks();
        return picks.stream().allMatch(Pick::isBody)
                ? picks.stream()
                        .flatMap(pick -> pick.part().stream())
                        .filter(KeyPath::isValid)
                        .toList()
                : List.of();
    }

    /** Returns the names of the picked bodies. */
    public List<String> bodyNames() {
        return bodies().stream().map(path -> workspace.root().find(path).name()).toList();
    }

    /** Returns the density in kg/m³ that the picked bodies share, or 0. */
    public double density() {
        List<Double> densities = bodies().stream()
                .map(path -> path.net(Attribute.DENSITY))
                .distinct()
                .toList();
        return densities.size() == 1 ? densities.get(0) : 0;
    }

    /** Gives the picked bodies a density, which is saved. */
    public void setDensity(double density) {
        if (density != density()) {
            edits.setDensity(bodies().stream().map(workspace.root()::find).toList(), density);
        }
    }

    private void weigh(List<KeyPath> paths) {
        InspectOperator operator = operator(workspace.views.active());
        if (operator.isAttached()) {
            LengthUnit unit = workspace.views.main.unit().orElse(null);
            operator.setPicks(paths.stream().map(path -> Pick.body(path, unit)).toList());
        }
    }
}
