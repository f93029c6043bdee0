package dev.burin.operator.internal.pick;

import dev.burin.annotation.Anchor;
import dev.burin.measure.Pick;
import dev.burin.measure.internal.EdgeElement;
import dev.burin.scene.Geometry;
import dev.burin.scene.KeyPath;
import dev.burin.select.SelectionLevel;
import dev.burin.select.SelectionOptions;
import dev.burin.view.View;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3dc;

/** Finds the vertex, edge or face that a click at one pixel means, in that order. */
public final class ElementPicker {
    // In logical pixels. An edge that looks short would be all vertex.
    private static final double EDGE_REACH = 4;
    private static final double VERTEX_REACH = 7;
    private static final double MIN_EDGE = 2.5 * VERTEX_REACH;

    private final PointPicker picker;

    public ElementPicker(View view, double x, double y) {
        picker = new PointPicker(view, x, y);
    }

    /** Tells whether a pick can be lit up without stalling a canvas, and if not, starts making it so. */
    public static boolean isReady(View view, Pick pick) {
        return !(pick.part().map(KeyPath::leaf).orElse(null) instanceof Geometry geometry)
                || Preparation.isReady(view, geometry.shape());
    }

    public Optional<Pick> element() {
        var edges = new EdgePicker(picker, VERTEX_REACH);
        Pick nearestEdge = null;
        for (EdgePicker.Hit hit : edges.hits()) {
            Optional<EdgeElement> edge = edges.edge(hit);
            Optional<Pick> vertex = edge.flatMap(found -> vertex(hit.path(), found));
            if (vertex.isPresent()) {
                return vertex;
            }
            if (nearestEdge == null && edge.isPresent() && picker.distanceTo(hit.shown()) <= EDGE_REACH) {
                nearestEdge = hit.pick();
            }
        }
        return Optional.ofNullable(nearestEdge).or(this::face);
    }

    /** Returns any point: a vertex of the mesh, a centre or a midpoint in reach, or else the one under the cursor. */
    public Optional<Pick> point() {
        return picker.point(VERTEX_REACH, true, true).map(snap -> Pick.point(snap.anchor()));
    }

    /** Returns the segment that holds what is under the cursor. */
    public Optional<KeyPath> body() {
        return picker.item().flatMap(item -> item.path().parent());
    }

    private Optional<Pick> vertex(KeyPath path, EdgeElement edge) {
        List<Vector3dc> points = edge.points();
        Vector3dc start = picker.shown(path, points.get(0));
        Vector3dc end = picker.shown(path, points.get(points.size() - 1));
        Vector3dc nearer = picker.distanceTo(start) <= picker.distanceTo(end) ? start : end;
        boolean taken = !edge.wire().isClosed()
                && picker.distanceTo(nearer) <= VERTEX_REACH
                && Math.max(picker.distanceTo(start), picker.distanceTo(end)) > MIN_EDGE
                && picker.shows(nearer);
        return taken ? Optional.of(Pick.point(Anchor.at(picker.view, path, nearer))) : Optional.empty();
    }

    /** A marker, and the cap of a cut, have no face and give a point. */
    private Optional<Pick> face() {
        return picker.item()
                .map(item -> item.triangle().isEmpty()
                        ? Pick.point(Anchor.at(picker.view, item))
                        : picker.view
                                .selector()
                                .atPoint(
                                        picker.cursor.x(),
                                        picker.cursor.y(),
                                        SelectionOptions.DEFAULT
                                                .withLevel(SelectionLevel.TRIANGLE)
                                                .withLimit(1))
                                .first()
                                .map(Pick::of)
                                .orElseGet(() -> Pick.point(Anchor.at(picker.view, item))));
    }
}
