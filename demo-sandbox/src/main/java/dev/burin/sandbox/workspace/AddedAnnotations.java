package dev.burin.sandbox.workspace;

import dev.burin.annotation.Anchor;
import dev.burin.annotation.Annotations;
import dev.burin.annotation.Note;
import dev.burin.measure.Measurements;
import dev.burin.measure.PlacedMeasurement;
import dev.burin.scene.Document;
import dev.burin.scene.Segment;
import dev.burin.view.View;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a model brings along when it is added to another: its notes, and those measurements and PMI that hold on to its
 * parts. The rest would be out of place once it is turned and scaled, and its balloons count another list.
 */
final class AddedAnnotations {
    private final View view;
    private final List<Segment> notes;
    private final List<Segment> measurements;
    private final Optional<Segment> pmi;
    private final List<Segment> pmiOfParts;

    AddedAnnotations(Document added, View view) {
        this.view = view;
        // With no model, there is nothing for this view to resolve.
        var reader = new View(added.withModel(new Segment()));
        notes = Annotations.of(reader).notes().stream()
                .filter(note -> isOnParts(note.anchors()))
                .map(Note::segment)
                .toList();
        measurements = Measurements.of(reader).list().stream()
                .filter(placed -> isOnParts(placed.measurement().anchors()))
                .map(PlacedMeasurement::segment)
                .toList();
        reader.setDocument(Document.of(new Segment()));
        pmi = added.annotations().find(Document.PMI);
        pmiOfParts = pmi.map(Segment::children).orElse(List.of()).stream()
                .filter(holder -> !holder.references().isEmpty())
                .toList();
    }

    void putIn() {
        notes.forEach(note -> note.moveTo(view.annotations().child("notes")));
        measurements.forEach(one -> one.moveTo(Measurements.of(view).segment()));
        Measurements.of(view).list().stream()
                .filter(placed -> measurements.contains(placed.segment()))
                .forEach(PlacedMeasurement::relabel);
        pmiOfParts.forEach(holder -> holder.moveTo(pmiRoot()));
    }

    void takeOut() {
        Stream.of(notes, measurements, pmiOfParts)
                .flatMap(List::stream)
                .filter(segment -> !segment.isDeleted())
                .forEach(Segment::detach);
    }

    /** Returns the view's own, or else the added one, which has the attributes that PMI is drawn with. */
    private Segment pmiRoot() {
        return view.annotations().find(Document.PMI).orElseGet(() -> {
            Segment root = pmi.orElseThrow();
            root.children().stream()
                    .filter(holder -> holder.references().isEmpty())
                    .forEach(Segment::delete);
            root.moveTo(view.annotations());
            return root;
        });
    }

    private static boolean isOnParts(List<Anchor> anchors) {
        return !anchors.isEmpty()
                && anchors.stream().allMatch(anchor -> anchor.part().isPresent());
    }
}
