package dev.burin.assembly.internal.explode;

import dev.burin.engine.display.DisplayList;
import dev.burin.geometry.Shapes;
import dev.burin.scene.Attribute;
import dev.burin.scene.Explosion;
import dev.burin.scene.KeyPath;
import dev.burin.scene.LinePattern;
import dev.burin.scene.Segment;
import dev.burin.view.Instances;
import dev.burin.view.View;
import dev.burin.view.internal.Annotator;
import dev.burin.view.internal.ViewNode;
import java.awt.Color;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Adds to a view's annotations a line along each step of its explosion, and on along each move by hand. */
public final class TrailLines implements Annotator {
    // Shows on light and dark backgrounds alike, and is lighter than an edge on paper.
    private static final Color COLOR = new Color(0x6B7787);
    private static final LinePattern PATTERN = LinePattern.of(6, 2, 1, 2);

    private List<Object> drawnFor = List.of();
    private DisplayList trails = DisplayList.EMPTY;
    private @Nullable DisplayList addedTo;
    private DisplayList drawn = DisplayList.EMPTY;

    /** For {@link java.util.ServiceLoader}. */
    public TrailLines() {}

    @Override
    public DisplayList annotate(ViewNode node, DisplayList model, DisplayList annotations) {
        var view = (View) node;
        Explosion explosion = view.explosion();
        if (explosion.steps().isEmpty() || !explosion.showsTrails()) {
            drawnFor = List.of();
            addedTo = null;
            return annotations;
        }
        List<Object> state = List.of(model, explosion);
        if (!state.equals(drawnFor)) {
            drawnFor = state;
            trails = draw(lines(view, explosion.withPaths(path -> path.locateIn(view.model()))));
            addedTo = null;
        }
        if (!annotations.equals(addedTo)) {
            addedTo = annotations;
            drawn = annotations.plus(trails);
        }
        return drawn;
    }

    private static List<double[]> lines(View view, Explosion explosion) {
        Instances instances = view.instances();
        var lines = new Stretches();
        Map<KeyPath, Vector3d> travelled = new HashMap<>();
        Map<KeyPath, Vector3dc> trailPoints = new HashMap<>();
        for (Explosion.Step step : explosion.steps()) {
            KeyPath part = step.part();
            Vector3d sofar = travelled.computeIfAbsent(part, unused -> new Vector3d());
            Vector3dc offset = step.offsetAt(explosion.amount());
            if (step.hasTrail() && offset.length() > 0 && instances.isShowing(part)) {
                Matrix4dc carrier = part.parent().map(instances::netPlacement).orElseGet(Matrix4d::new);
                Vector3d from = part.netMatrix()
                        .transformPosition(step.trailPoint(), new Vector3d())
                        .add(sofar);
                lines.add(carrier.transformPosition(from, new Vector3d()), carrier.transformPosition(from.add(offset)));
                trailPoints.put(part, step.trailPoint());
            }
            sofar.add(offset);
        }
        explosion.moves().forEach((part, move) -> {
            if (instances.isShowing(part)) {
                Vector3dc to = trailPoints.containsKey(part)
                        ? instances.shownMatrix(part).transformPosition(trailPoints.get(part), new Vector3d())
                        : instances.bounds(part).center();
                Matrix4dc net = instances.netPlacement(part);
                Matrix4d undo = net.mul(net.mul(move, new Matrix4d()).invertAffine(), new Matrix4d());
                lines.add(undo.transformPosition(to, new Vector3d()), to);
            }
        });
        return lines.joined();
    }

    private static DisplayList draw(List<double[]> lines) {
        if (lines.isEmpty()) {
            return DisplayList.EMPTY;
        }
        var segment = new Segment("trail lines")
                .set(Attribute.LINE_COLOR, COLOR)
                .set(Attribute.LINE_WEIGHT, 0.5)
                .set(Attribute.LINE_PATTERN, PATTERN)
                .set(Attribute.SELECTABLE, false)
                .set(Attribute.BOUNDED, false);
        segment.insert(Shapes.polylines(lines));
        return DisplayList.of(segment);
    }
}
