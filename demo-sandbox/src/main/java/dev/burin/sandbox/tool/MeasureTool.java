package dev.burin.sandbox.tool;

import dev.burin.annotation.AnnotationEdit;
import dev.burin.measure.Measurement;
import dev.burin.measure.MeasurementFormat;
import dev.burin.measure.MeasurementType;
import dev.burin.measure.Measurements;
import dev.burin.measure.PlacedMeasurement;
import dev.burin.measure.Reading;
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
import dev.burin.view.Operator;
import dev.burin.view.View;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The measuring tool's settings and results, the same in every view. Changes to the results can be undone. */
public final class MeasureTool {
    public static final int MAX_DECIMALS = 8;

    /** The number of decimals that leaves them to the model's unit and size. */
    public static final int AUTOMATIC = -1;

    /** What a click in the views does. */
    public enum Mode {
        /** It picks a face, an edge or a vertex. */
        INSPECT,
        /** It picks a body, to weigh. */
        BODIES,
        /** It picks a point, for one {@link MeasurementType}. */
        POINTS
    }

    /** Fires for a change of settings or of status. */
    public final Signal changed = new Signal();

    public final Signal resultsChanged = new Signal();
    public final Inspector inspector;

    private final Workspace workspace;
    private final Settings settings;
    private final Measurements measurements;
    private final Map<View, MeasurementOperator> operators = new HashMap<>();
    private final SceneListener follower = changes -> listResults();
    private List<Segment> followed = List.of();
    private Optional<LengthUnit> labelledIn = Optional.empty();
    private double modelSize;
    private List<PlacedMeasurement> results = List.of();
    private List<String> labels = List.of();
    private Mode mode = Mode.INSPECT;
    private MeasurementType type = MeasurementType.POINT_TO_POINT;

    private final MeasurementListener listener = new MeasurementListener() {
        @Override
        public void measured(PlacedMeasurement measurement) {
            recordAdded(measurement);
        }

        @Override
        public void statusChanged(String status) {
            changed.fire();
        }
    };

    public MeasureTool(Workspace workspace, Settings settings) {
        this.workspace = workspace;
        this.settings = settings;
        measurements = Measurements.of(workspace.views.main);
        inspector = new Inspector(workspace, listener);
        workspace.partsChanged.listen(this::followDocument);
        workspace.views.changed.listen(this::followUnit);
        followDocument();
    }

    Operator activeOperator(View view) {
        return mode == Mode.POINTS ? operator(view) : inspector.operator(view);
    }

    String status() {
        View view = workspace.views.active();
        return mode == Mode.POINTS
                ? UiText.title(type) + ": " + operator(view).status()
                : inspector.operator(view).status();
    }

    public Mode mode() {
        return mode;
    }

    /** Sets what the tool does from when it is next taken up. */
    public void setMode(Mode newMode) {
        mode = newMode;
        reconfigure();
    }

    public MeasurementType type() {
        return type;
    }

    public void setType(MeasurementType newType) {
        type = newType;
        setMode(Mode.POINTS);
    }

    public MeasurementFormat format() {
        MeasurementFormat suited = MeasurementFormat.DEFAULT
                .withDisplayUnit(displayUnit().orElse(null))
                .withComponents(hasComponents())
                .withDecimalsFor(modelSize, workspace.views.main.unit().orElse(null));
        return decimals() == AUTOMATIC ? suited : suited.withDecimals(decimals());
    }

    /** Writes a reading as the labels are written. */
    public String text(Reading reading) {
        return format().text(reading, workspace.views.main.unit().orElse(null));
    }

    public int decimals() {
        return Math.max(AUTOMATIC, Math.min(MAX_DECIMALS, settings.number("measure.places", AUTOMATIC)));
    }

    public void setDecimals(int decimals) {
        changeFormat("measure.places", decimals(), decimals);
    }

    public Optional<LengthUnit> displayUnit() {
        return settings.choice("measure.unit", LengthUnit.class);
    }

    public void setDisplayUnit(@Nullable LengthUnit unit) {
        changeFormat("measure.unit", displayUnit().map(LengthUnit::name).orElse(""), unit == null ? "" : unit.name());
    }

    public boolean hasComponents() {
        return settings.flag("measure.components", false);
    }

    public void setComponents(boolean shown) {
        changeFormat("measure.components", hasComponents(), shown);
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
        AnnotationEdit.Recording recording = AnnotationEdit.begin(workspace.views.main);
        measurements
                .segment()
                .batch(() -> doomed.forEach(measurement -> measurement.segment().detach()));
        recording.finish("Delete Measurement").ifPresent(workspace::record);
    }

    private MeasurementOperator operator(View view) {
        return operators.computeIfAbsent(view, unused -> {
            var operator = new MeasurementOperator();
            operator.setMeasuringWholeBodies(true);
            configure(operator);
            operator.addListener(listener);
            return operator;
        });
    }

    private void recordAdded(PlacedMeasurement added) {
        Segment segment = added.segment();
        Segment owner = measurements.segment();
        workspace.history.add(new History.Edit("Measurement", segment::detach, () -> segment.moveTo(owner)));
    }

    /** Changes a setting and relabels the results, which undo together. */
    private void changeFormat(String key, Object before, Object after) {
        Consumer<Object> setter = value -> {
            settings.put(key, value);
            reconfigure();
        };
        setter.accept(after);
        AnnotationEdit.Recording recording = AnnotationEdit.begin(workspace.views.main);
        relabel();
        recording
                .finish("Measurement Format")
                .ifPresent(edit -> workspace.history.add(new History.Edit(
                        edit.name(),
                        () -> {
                            setter.accept(before);
                            edit.undo();
                        },
                        () -> {
                            setter.accept(after);
                            edit.redo();
                        })));
    }

    private void relabel() {
        MeasurementFormat format = format();
        workspace.views.main.annotations().batch(() -> results.forEach(result -> result.relabel(format)));
    }

    private void followDocument() {
        View view = workspace.views.main;
        followed.forEach(root -> root.removeListener(follower));
        // A part that moves changes the values that are anchored to it.
        followed = List.of(view.annotations(), view.model());
        followed.forEach(root -> root.addListener(follower));
        labelledIn = view.unit();
        modelSize = view.bounds().diagonal();
        listResults();
        reconfigure();
    }

    private void listResults() {
        List<PlacedMeasurement> listed = measurements.list();
        List<String> written = listed.stream().map(PlacedMeasurement::label).toList();
        if (!listed.equals(results) || !written.equals(labels)) {
            results = listed;
            labels = written;
            resultsChanged.fire();
        }
    }

    // Another document comes with its own unit and labels, which agree.
    private void followUnit() {
        View view = workspace.views.main;
        if (followed.contains(view.annotations()) && !view.unit().equals(labelledIn)) {
            labelledIn = view.unit();
            relabel();
            reconfigure();
            inspector.weighAgain();
        }
    }

    private void reconfigure() {
        List.copyOf(operators.values()).forEach(this::configure);
        inspector.configure(format(), mode == Mode.BODIES);
        changed.fire();
    }

    private void configure(MeasurementOperator operator) {
        operator.setType(type);
        operator.setFormat(format());
        operator.setSnapping(isSnapping());
        operator.setSnappingToMiddles(isSnappingToMiddles());
    }
}
