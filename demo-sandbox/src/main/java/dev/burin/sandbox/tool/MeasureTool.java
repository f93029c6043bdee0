package dev.burin.sandbox.tool;

import dev.burin.measure.Measurement;
import dev.burin.measure.MeasurementFormat;
import dev.burin.measure.MeasurementType;
import dev.burin.measure.Measurements;
import dev.burin.measure.PlacedMeasurement;
import dev.burin.operator.MeasurementListener;
import dev.burin.operator.MeasurementOperator;
import dev.burin.sandbox.ui.Settings;
import dev.burin.sandbox.ui.Signal;
import dev.burin.sandbox.ui.UiText;
import dev.burin.sandbox.workspace.History;
import dev.burin.sandbox.workspace.Workspace;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.SceneListener;
import dev.burin.scene.Segment;
import dev.burin.view.View;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.joml.Vector3dc;

/** The measuring tool's settings and results, the same in every view. Changes to the results can be undone. */
public final class MeasureTool {
    public static final int MAX_DECIMALS = 8;

    public final Signal changed = new Signal();
    public final Signal resultsChanged = new Signal();

    private final Workspace workspace;
    private final Settings settings;
    private final Measurements measurements;
    private final Map<View, MeasurementOperator> operators = new HashMap<>();
    private final SceneListener follower = changes -> listResults();
    private Segment followed;
    private Optional<LengthUnit> labelledIn = Optional.empty();
    private List<PlacedMeasurement> results = List.of();
    private Map<Segment, Vector3dc> labelPositions = Map.of();
    private MeasurementType type = MeasurementType.POINT_TO_POINT;

    public MeasureTool(Workspace workspace, Settings settings) {
        this.workspace = workspace;
        this.settings = settings;
        measurements = Measurements.of(workspace.views.main);
        followed = workspace.views.main.annotations();
        followed.addListener(follower);
        workspace.partsChanged.listen(() -> {
            followed.removeListener(follower);
            followed = workspace.views.main.annotations();
            followed.addListener(follower);
            labelledIn = workspace.views.main.unit();
            listResults();
        });
        workspace.views.changed.listen(this::followUnit);
    }

    MeasurementOperator operator(View view) {
        return operators.computeIfAbsent(view, unused -> {
            var operator = new MeasurementOperator();
            operator.setMeasuringWholeBodies(true);
            configure(operator);
            operator.addListener(new MeasurementListener() {
                @Override
                public void measured(PlacedMeasurement measurement) {
                    recordAdded(measurement);
                }

                @Override
                public void statusChanged(String status) {
                    changed.fire();
                }
            });
            return operator;
        });
    }

    String status() {
        return UiText.title(type) + ": " + operator(workspace.views.active()).status();
    }

    public MeasurementType type() {
        return type;
    }

    public void setType(MeasurementType newType) {
        type = newType;
        reconfigure();
    }

    public MeasurementFormat format() {
        LengthUnit unit = settings.choice("measure.unit", LengthUnit.class).orElse(null);
        return MeasurementFormat.DEFAULT
                .withDecimals(Math.max(0, Math.min(MAX_DECIMALS, settings.number("measure.decimals", 2))))
                .withDisplayUnit(unit)
                .withComponents(settings.flag("measure.components", false));
    }

    public void setFormat(MeasurementFormat format) {
        settings.put("measure.decimals", format.decimals());
        settings.put("measure.unit", format.displayUnit().map(LengthUnit::name).orElse(""));
        settings.put("measure.components", format.hasComponents());
        reconfigure();
    }

    public boolean isSnapping() {
        return settings.flag("measure.snap", true);
    }

    public boolean isSnappingToMiddles() {
        return settings.flag("measure.snapToMiddles", false);
    }

    public void setSnapping(boolean vertices, boolean middles) {
        settings.put("measure.snap", vertices);
        settings.put("measure.snapToMiddles", middles);
        reconfigure();
    }

    public List<PlacedMeasurement> results() {
        return results;
    }

    public void add(Measurement measurement) {
        recordAdded(measurements.add(measurement, format()));
    }

    public void delete(List<PlacedMeasurement> doomed) {
        List<Segment> before = shown();
        List<Segment> after = new ArrayList<>(before);
        doomed.forEach(measurement -> after.remove(measurement.segment()));
        if (!after.equals(before)) {
            workspace.history.perform(
                    new History.Edit("Delete Measurement", () -> showOnly(before), () -> showOnly(after)));
        }
    }

    private void recordAdded(PlacedMeasurement added) {
        List<Segment> after = shown();
        List<Segment> before = new ArrayList<>(after);
        before.remove(added.segment());
        workspace.history.add(new History.Edit("Measurement", () -> showOnly(before), () -> showOnly(after)));
    }

    private List<Segment> shown() {
        return measurements.segment().children();
    }

    private void showOnly(List<Segment> wanted) {
        Segment owner = measurements.segment();
        owner.batch(() -> {
            shown().forEach(Segment::detach);
            wanted.forEach(segment -> segment.moveTo(owner));
        });
    }

    private void listResults() {
        Map<Segment, Vector3dc> before = labelPositions;
        List<PlacedMeasurement> listed = measurements.list();
        labelPositions =
                listed.stream().collect(Collectors.toMap(PlacedMeasurement::segment, PlacedMeasurement::labelPosition));
        for (PlacedMeasurement result : listed) {
            Vector3dc from = before.get(result.segment());
            Vector3dc to = result.labelPosition();
            if (from != null && !from.equals(to)) {
                workspace.history.add(new History.Edit(
                        "Move Label", () -> result.moveLabel(from), () -> result.moveLabel(to), result.segment()));
            }
        }
        if (!listed.equals(results)) {
            results = listed;
            resultsChanged.fire();
        }
    }

    // Another document comes with its own unit and labels, which agree.
    private void followUnit() {
        View view = workspace.views.main;
        if (followed.equals(view.annotations()) && !view.unit().equals(labelledIn)) {
            labelledIn = view.unit();
            followed.batch(() -> results.forEach(PlacedMeasurement::relabel));
            resultsChanged.fire();
        }
    }

    private void reconfigure() {
        List.copyOf(operators.values()).forEach(this::configure);
        changed.fire();
    }

    private void configure(MeasurementOperator operator) {
        operator.setType(type);
        operator.setFormat(format());
        operator.setSnapping(isSnapping());
        operator.setSnappingToMiddles(isSnappingToMiddles());
    }
}
