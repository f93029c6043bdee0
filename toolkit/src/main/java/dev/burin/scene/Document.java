package dev.burin.scene;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a file holds: a model with its annotations, unit, up axis, camera, cutting planes and named view states. The
 * document itself is immutable, but its segments are live.
 */
public final class Document {
    /** The name of the child of the annotations that holds a CAD file's own dimensions and tolerances, if any. */
    public static final String PMI = "PMI";

    private final Segment model;
    private final Segment annotations;
    private final @Nullable LengthUnit unit;
    private final UpAxis upAxis;
    private final @Nullable Camera camera;
    private final CuttingPlanes cuttingPlanes;
    // Its own camera and planes are out of date once either of those above has been changed.
    private final @Nullable ViewState current;
    private final Map<String, ViewState> viewStates;
    private final Map<String, UserData> attachments;
    private final Map<String, KeyPath> references;

    private Document(
            Segment model,
            Segment annotations,
            @Nullable LengthUnit unit,
            UpAxis upAxis,
            @Nullable Camera camera,
            CuttingPlanes cuttingPlanes,
            @Nullable ViewState current,
            Map<String, ViewState> viewStates,
            Map<String, UserData> attachments,
            Map<String, KeyPath> references) {
        this.model = Objects.requireNonNull(model, "model");
        this.annotations = Objects.requireNonNull(annotations, "annotations");
        this.unit = unit;
        this.upAxis = Objects.requireNonNull(upAxis, "upAxis");
        this.camera = camera;
        this.cuttingPlanes = Objects.requireNonNull(cuttingPlanes, "cuttingPlanes");
        this.current = current;
        this.viewStates = viewStates;
        this.attachments = attachments;
        this.references = references;
    }

    /** Returns a document with Z up and nothing but the model. */
    public static Document of(Segment model) {
        return new Document(
                model,
                new Segment("annotations"),
                null,
                UpAxis.Z,
                null,
                CuttingPlanes.NONE,
                null,
                Map.of(),
                Map.of(),
                Map.of());
    }

    public Segment model() {
        return model;
    }

    /** Returns the root of what is drawn with the model but is no part of it, such as measurements. */
    public Segment annotations() {
        return annotations;
    }

    public Optional<LengthUnit> unit() {
        return Optional.ofNullable(unit);
    }

    public UpAxis upAxis() {
        return upAxis;
    }

    /** Returns the camera to open the model with. */
    public Optional<Camera> camera() {
        return Optional.ofNullable(camera);
    }

    /** Returns the planes that cut the model in a view that opens it. */
    public CuttingPlanes cuttingPlanes() {
        return cuttingPlanes;
    }

    /** Returns all of how the model was last seen, with that camera and those planes, if it was saved from a view. */
    public Optional<ViewState> currentState() {
        return current == null || camera == null
                ? Optional.empty()
                : Optional.of(current.withCamera(camera).withCuttingPlanes(cuttingPlanes));
    }

    /** Returns the named views, in their order. */
    public Map<String, ViewState> viewStates() {
        return viewStates;
    }

    /**
     * Returns the named data that a native file keeps beside the scene: an application's own, or what a later version
     * of Burin wrote. It comes back from a file as bytes.
     */
    public Map<String, UserData> attachments() {
        return attachments;
    }

    /** Returns the named key paths that attachments refer to. Files and copies keep them leading to the same parts. */
    public Map<String, KeyPath> references() {
        return references;
    }

    public Document withModel(Segment newModel) {
        return new Document(
                newModel,
                annotations,
                unit,
                upAxis,
                camera,
                cuttingPlanes,
                current,
                viewStates,
                attachments,
                references);
    }

    public Document withAnnotations(Segment newAnnotations) {
        return new Document(
                model,
                newAnnotations,
                unit,
                upAxis,
                camera,
                cuttingPlanes,
                current,
                viewStates,
                attachments,
                references);
    }

    /** Returns the document with a unit, or with none if it is null. */
    public Document withUnit(@Nullable LengthUnit newUnit) {
        return new Document(
                model,
                annotations,
                newUnit,
                upAxis,
                camera,
                cuttingPlanes,
                current,
                viewStates,
                attachments,
                references);
    }

    public Document withUpAxis(UpAxis newUpAxis) {
        return new Document(
                model,
                annotations,
                unit,
                newUpAxis,
                camera,
                cuttingPlanes,
                current,
                viewStates,
                attachments,
                references);
    }

    public Document withCamera(Camera newCamera) {
        return new Document(
                model,
                annotations,
                unit,
                upAxis,
                Objects.requireNonNull(newCamera, "camera"),
                cuttingPlanes,
                current,
                viewStates,
                attachments,
                references);
    }

    public Document withCuttingPlanes(CuttingPlanes newPlanes) {
        return new Document(
                model, annotations, unit, upAxis, camera, newPlanes, current, viewStates, attachments, references);
    }

    /** Returns the document with a state to open in, and so with that state's camera and cutting planes. */
    public Document withCurrentState(ViewState state) {
        return new Document(
                model,
                annotations,
                unit,
                upAxis,
                state.camera(),
                state.cuttingPlanes(),
                state,
                viewStates,
                attachments,
                references);
    }

    /** Returns the document with these view states, in their order, in place of its own. */
    public Document withViewStates(Map<String, ViewState> newStates) {
        var copy = orderedCopy(newStates);
        return new Document(
                model, annotations, unit, upAxis, camera, cuttingPlanes, current, copy, attachments, references);
    }

    /** Returns the document with these attachments in place of its own. Names that start "burin." are reserved. */
    public Document withAttachments(Map<String, UserData> newAttachments) {
        var copy = orderedCopy(newAttachments);
        return new Document(
                model, annotations, unit, upAxis, camera, cuttingPlanes, current, viewStates, copy, references);
    }

    /** Returns the document with these references in place of its own. Names that start "burin." are reserved. */
    public Document withReferences(Map<String, KeyPath> newReferences) {
        var copy = orderedCopy(newReferences);
        return new Document(
                model, annotations, unit, upAxis, camera, cuttingPlanes, current, viewStates, attachments, copy);
    }

    /** Returns a copy that shares nothing but shapes, which another thread may have. Its paths name its own parts. */
    public Document independentCopy() {
        return Copier.independent(this);
    }

    static <T> Map<String, T> orderedCopy(Map<String, T> named) {
        Map<String, T> copy = new LinkedHashMap<>();
        named.forEach(
                (name, value) -> copy.put(Objects.requireNonNull(name, "name"), Objects.requireNonNull(value, name)));
        return Collections.unmodifiableMap(copy);
    }
}
