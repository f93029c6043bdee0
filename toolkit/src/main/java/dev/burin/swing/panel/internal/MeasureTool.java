package dev.burin.swing.panel.internal;

import dev.burin.annotation.AnnotationEdit;
import dev.burin.measure.Measurement;
import dev.burin.measure.MeasurementFormat;
import dev.burin.measure.MeasurementType;
import dev.burin.measure.Measurements;
import dev.burin.measure.PlacedMeasurement;
import dev.burin.measure.Reading;
import dev.burin.operator.MeasurementListener;
import dev.burin.operator.MeasurementOperator;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.Segment;
import dev.burin.swing.panel.internal.ui.Signal;
import dev.burin.swing.panel.internal.ui.Texts;
import dev.burin.view.Operator;
import dev.burin.view.View;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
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

    private final Session session;
    private final Properties settings;
    private final Measurements measurements;
    private final Map<View, MeasurementOperator> operators = new HashMap<>();
    private Segment followed;
    private Optional<LengthUnit> labelledIn;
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

    MeasureTool(Session session, Properties settings) {
        this.session = session;
        this.settings = settings;
        measurements = Measurements.of(session.view);
        inspector = new Inspector(session, listener);
        followed = session.view.annotations();
        labelledIn = session.view.unit();
        session.partsChanged.listen(this::followDocument);
        session.annotationsChanged.listen(this::listResults);
        // A part that moves changes the values that are anchored to it.
        session.modelChanged.listen(this::listResults);
        session.pictureChanged.listen(this::followUnit);
        session.viewsChanged.listen(() -> operators.keySet().retainAll(session.views()));
        followDocument();
    }

    Operator activeOperator(View view) {
        return mode == Mode.POINTS ? operator(view) : inspector.operator(view);
    }

    String status() {
        View view = session.activeView();
        return mode == Mode.POINTS
                ? Texts.get("measure.status", title(type), operator(view).status())
                : inspector.operator(view).status();
    }

    public static String title(MeasurementType type) {
        return Texts.get("measure." + type);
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
                .withDecimalsFor(modelSize, session.view.unit().orElse(null));
        return decimals() == AUTOMATIC ? suited : suited.withDecimals(decimals());
    }

    /** Writes a reading as the labels are written. */
    public String text(Reading reading) {
        return format().text(reading, session.view.unit().orElse(null));
    }

    public int decimals() {
        String text = settings.getProperty("measure.places", "");
        return text.matches("[0-9]") ? Math.min(MAX_DECIMALS, Integer.parseInt(text)) : AUTOMATIC;
    }

    public void setDecimals(int decimals) {
        changeFormat("measure.places", decimals(), decimals);
    }

    public Optional<LengthUnit> displayUnit() {
        return Arrays.stream(LengthUnit.values())
                .filter(unit -> unit.name().equals(settings.getProperty("measure.unit")))
                .findFirst();
    }

    public void setDisplayUnit(@Nullable LengthUnit unit) {
        changeFormat("measure.unit", displayUnit().map(LengthUnit::name).orElse(""), unit == null ? "" : unit.name());
    }

    public boolean hasComponents() {
        return flag("measure.components", false);
    }

    public void setComponents(boolean shown) {
        changeFormat("measure.components", hasComponents(), shown);
    }

    public boolean isSnapping() {
        return flag("measure.snap", true);
    }

    public boolean isSnappingToMiddles() {
        return flag("measure.snapToMiddles", false);
    }

    public void setSnapping(boolean vertices, boolean middles) {
        put("measure.snap", vertices);
        put("measure.snapToMiddles", middles);
        reconfigure();
    }

    public List<PlacedMeasurement> results() {
        return results;
    }

    public void add(Measurement measurement) {
        session.catchUp();
        followUnit();
        recordAdded(measurements.add(measurement, format()));
    }

    public void delete(List<PlacedMeasurement> doomed) {
        AnnotationEdit.Recording recording = AnnotationEdit.begin(session.view);
        measurements
                .segment()
                .batch(() -> doomed.forEach(measurement -> measurement.segment().detach()));
        recording.finish("").ifPresent(edit -> session.edits.add("edit.deleteMeasurement", edit::undo, edit::redo));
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
        session.edits.add("edit.measurement", segment::detach, () -> segment.moveTo(owner));
    }

    /** Changes a setting and relabels the results, which undo together. */
    private void changeFormat(String key, Object before, Object after) {
        Consumer<Object> setter = value -> {
            put(key, value);
            reconfigure();
        };
        setter.accept(after);
        AnnotationEdit.Recording recording = AnnotationEdit.begin(session.view);
        relabel();
        recording
                .finish("")
                .ifPresent(edit -> session.edits.add(
                        "edit.format",
                        () -> {
                            setter.accept(before);
                            edit.undo();
                        },
                        () -> {
                            setter.accept(after);
                            edit.redo();
                        }));
    }

    private void relabel() {
        MeasurementFormat format = format();
        session.view.annotations().batch(() -> measurements.list().forEach(result -> result.relabel(format)));
    }

    private void followDocument() {
        View view = session.view;
        if (!followed.equals(view.annotations())) {
            followed = view.annotations();
            labelledIn = view.unit();
        }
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
        View view = session.view;
        if (followed.equals(view.annotations()) && !view.unit().equals(labelledIn)) {
            labelledIn = view.unit();
            relabel();
            reconfigure();
            inspector.weighAgain();
        }
    }

    private boolean flag(String key, boolean otherwise) {
        return Boolean.parseBoolean(settings.getProperty(key, String.valueOf(otherwise)));
    }

    private void put(String key, Object value) {
        settings.setProperty(key, value.toString());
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
