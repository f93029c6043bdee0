package dev.burin.operator;

import dev.burin.geometry.Shapes;
import dev.burin.measure.MeasurementException;
import dev.burin.measure.MeasurementFormat;
import dev.burin.measure.Measurements;
import dev.burin.scene.Attribute;
import dev.burin.scene.Include;
import dev.burin.scene.Key;
import dev.burin.scene.MarkerSymbol;
import dev.burin.scene.Segment;
import dev.burin.scene.Space;
import dev.burin.view.View;
import java.awt.Color;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The hints and the preview, which live in a view's overlays and so never print. */
final class MeasurementFeedback {
    private final Segment hints = new Segment("measurement hints");
    private final Segment preview = new Segment("measurement preview");
    final Segment snapHint = hint("snap", MarkerSymbol.BOX, 0xE8590C);
    final Segment validHint = hint("valid", MarkerSymbol.CIRCLE, 0x12843B);
    final Segment invalidHint = hint("invalid", MarkerSymbol.CROSS, 0xD61F2C);
    private List<Include> links = List.of();

    void attach(View view) {
        links = List.of(view.screenOverlay().include(hints), view.overlay().include(preview));
    }

    void detach() {
        hideHint();
        preview.clear();
        links.stream().filter(link -> !link.isDeleted()).forEach(Key::delete);
        links = List.of();
    }

    void hideHint() {
        Stream.of(snapHint, validHint, invalidHint)
                .flatMap(hint -> hint.geometry().stream())
                .forEach(Key::delete);
    }

    void showHint(View view, Proposal proposal, double x, double y) {
        hideHint();
        Vector3dc at = proposal.at();
        if (at == null || proposal.refusal() != null) {
            invalidHint.insert(Shapes.marker(new Vector3d(x, y, 0)));
        } else {
            Vector3dc pixel = view.viewport().convert(at, Space.WORLD, Space.PIXEL);
            (proposal.snapped() ? snapHint : validHint).insert(Shapes.marker(new Vector3d(pixel.x(), pixel.y(), 0)));
        }
    }

    /** Shows the dimension that some points give, or just the points while they give none. */
    void showPreview(View view, PointDraft draft, MeasurementFormat format) {
        preview.clear();
        if (draft.points().isEmpty()) {
            return;
        }
        Measurements measurements = Measurements.in(view, preview);
        try {
            measurements.add(draft.measure(), format);
        } catch (MeasurementException notYet) {
            draft.points().forEach(point -> measurements.segment().insert(Shapes.marker(point)));
            if (draft.points().size() > 1) {
                measurements.segment().insert(Shapes.polyline(draft.points()));
            }
        }
    }

    private Segment hint(String name, MarkerSymbol symbol, int rgb) {
        return hints.addChild(name)
                .set(Attribute.MARKER_SYMBOL, symbol)
                .set(Attribute.MARKER_SIZE, 10.0)
                .set(Attribute.MARKER_COLOR, new Color(rgb));
    }
}
