package dev.burin.operator.internal.measure;

import dev.burin.geometry.Shapes;
import dev.burin.measure.Measurement;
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
import org.jspecify.annotations.Nullable;

/** The hints and the preview, which live in a view's overlays and so never print. */
public final class MeasurementFeedback {
    private final Segment hints = new Segment("measurement hints");
    private final Segment preview = new Segment("measurement preview");
    public final Segment snapHint = hint("snap", MarkerSymbol.BOX, 0xE8590C);
    public final Segment validHint = hint("valid", MarkerSymbol.CIRCLE, 0x12843B);
    public final Segment invalidHint = hint("invalid", MarkerSymbol.CROSS, 0xD61F2C);
    private List<Include> links = List.of();

    public void attach(View view) {
        links = List.of(view.screenOverlay().include(hints), view.overlay().include(preview));
    }

    public void detach() {
        hideHint();
        preview.clear();
        links.stream().filter(link -> !link.isDeleted()).forEach(Key::delete);
        links = List.of();
    }

    public void hideHint() {
        Stream.of(snapHint, validHint, invalidHint)
                .flatMap(hint -> hint.geometry().stream())
                .forEach(Key::delete);
    }

    public void showHint(View view, PickCandidate candidate, double x, double y) {
        hideHint();
        Vector3dc at = candidate.at();
        if (at == null || candidate.refusal() != null) {
            invalidHint.insert(Shapes.marker(new Vector3d(x, y, 0)));
        } else {
            Vector3dc pixel = view.viewport().convert(at, Space.WORLD, Space.PIXEL);
            (candidate.snapped() ? snapHint : validHint).insert(Shapes.marker(new Vector3d(pixel.x(), pixel.y(), 0)));
        }
    }

    /** Shows a result, or the dimension that some points give, or just the points while they give none. */
    public void showPreview(View view, PickedPoints picked, @Nullable Measurement result, MeasurementFormat format) {
        preview.clear();
        if (picked.anchors().isEmpty() && result == null) {
            return;
        }
        Measurements measurements = Measurements.in(view, preview);
        try {
            measurements.add(result == null ? picked.measure() : result, format);
        } catch (MeasurementException notYet) {
            List<Vector3dc> points = picked.anchors().stream()
                    .flatMap(anchor -> anchor.positionIn(view).stream())
                    .toList();
            points.forEach(point -> measurements.segment().insert(Shapes.marker(point)));
            if (points.size() > 1) {
                measurements.segment().insert(Shapes.polyline(points));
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
