package dev.burin.swing.panel.internal;

import dev.burin.measure.Inspection;
import dev.burin.measure.MeasurementFormat;
import dev.burin.measure.Pick;
import dev.burin.measure.PlacedMeasurement;
import dev.burin.measure.Reading;
import dev.burin.operator.InspectOperator;
import dev.burin.operator.MeasurementListener;
import dev.burin.scene.Attribute;
import dev.burin.scene.KeyPath;
import dev.burin.scene.LengthUnit;
import dev.burin.swing.panel.internal.ui.Signal;
import dev.burin.view.View;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The inspection in whichever view was last clicked. Parts that are selected in the tree are inspected as bodies. */
public final class Inspector {
    /** Fires for another inspection, and when there is none or its dimension has been kept. */
    public final Signal changed = new Signal();

    private final Session session;
    private final Map<View, InspectOperator> operators = new HashMap<>();
    private final PartEdits edits;
    private final MeasurementListener listener;
    private MeasurementFormat format = MeasurementFormat.DEFAULT;
    private boolean pickingBodies;
    private InspectOperator current;

    Inspector(Session session, MeasurementListener listener) {
        this.session = session;
        this.listener = listener;
        edits = new PartEdits(session);
        current = operator(session.view);
        session.viewsChanged.listen(() -> {
            operators.keySet().retainAll(session.views());
            if (!operators.containsValue(current)) {
                current = operator(session.view);
                changed.fire();
            }
        });
        session.selectionChanged.listen(() -> {
            if (!session.selection().isEmpty()) {
                weighSelection();
            }
        });
    }

    InspectOperator operator(View view) {
        return operators.computeIfAbsent(view, unused -> newOperator());
    }

    private InspectOperator newOperator() {
        var operator = new InspectOperator();
        configure(operator);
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
        return operator;
    }

    void configure(MeasurementFormat newFormat, boolean bodies) {
        format = newFormat;
        pickingBodies = bodies;
        List.copyOf(operators.values()).forEach(this::configure);
    }

    private void configure(InspectOperator operator) {
        operator.setFormat(format);
        operator.setPickingBodies(pickingBodies);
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
        weigh(session.subject().stream().map(PartNode::path).toList());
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
        return bodies().stream().map(path -> session.root().find(path).name()).toList();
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
            edits.setDensity(bodies().stream().map(session.root()::find).toList(), density);
        }
    }

    private void weigh(List<KeyPath> paths) {
        InspectOperator operator = operator(session.activeView());
        if (operator.isAttached()) {
            LengthUnit unit = session.view.unit().orElse(null);
            operator.setPicks(paths.stream().map(path -> Pick.body(path, unit)).toList());
        }
    }
}
