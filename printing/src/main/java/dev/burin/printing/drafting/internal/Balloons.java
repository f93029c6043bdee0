package dev.burin.printing.drafting.internal;

import dev.burin.annotation.Anchor;
import dev.burin.assembly.PartsList;
import dev.burin.printing.drafting.internal.part.Body;
import dev.burin.printing.drafting.internal.part.Line;
import dev.burin.printing.drafting.internal.part.Solid;
import dev.burin.printing.drafting.internal.size.DraftingMessages;
import dev.burin.printing.drawing.SheetBalloon;
import dev.burin.printing.drawing.SheetView;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Gives each item of a parts list one balloon, on a piece of it that a view shows well. */
final class Balloons {
    private static final int SAMPLES = 40;
    private static final int MAX_INSTANCES = 8;

    private Balloons() {}

    /** @param shown the bodies where the view has them */
    static List<SheetBalloon> of(PartsList list, Solid shown, SheetView view, Consumer<String> warnings) {
        Vector3dc eye = view.towardEye().orElseThrow();
        var sight = new Line(shown.bounds().center(), eye);
        Map<PartsList.Item, List<Body>> bodies = new HashMap<>();
        for (Body body : shown.bodies()) {
            list.itemOf(body.path())
                    .ifPresent(item -> bodies.computeIfAbsent(item, key -> new ArrayList<>())
                            .add(body));
        }
        List<SheetBalloon> balloons = new ArrayList<>();
        List<String> hidden = new ArrayList<>();
        for (PartsList.Item item : list.items()) {
            Anchor best = null;
            double most = 0;
            for (Body body : bodies.getOrDefault(item, List.of()).stream()
                    .limit(MAX_INSTANCES)
                    .toList()) {
                List<Vector3dc> seen = body.samples(SAMPLES).stream()
                        .filter(point -> shown.isClear(new Vector3d(point).fma(shown.tolerance(), eye), eye))
                        .toList();
                if (seen.isEmpty()) {
                    continue;
                }
                // Of the instances that show about as well, the outermost has the shortest leader.
                Vector3dc outer = Collections.max(seen, Comparator.comparingDouble(sight::distanceTo));
                var aim = new Vector3d();
                seen.forEach(point -> aim.fma(1.0 / seen.size(), point));
                Line through = new Line(aim.lerp(outer, 0.6), eye);
                double merit = seen.size() * (1 + 2 * sight.distanceTo(outer) / shown.size());
                if (merit > most) {
                    most = merit;
                    best = body.anchor(Collections.min(seen, Comparator.comparingDouble(through::distanceTo)));
                }
            }
            if (best == null) {
                hidden.add(item.label());
            } else {
                balloons.add(SheetBalloon.of(view, best));
            }
        }
        if (!hidden.isEmpty()) {
            String some =
                    hidden.stream().limit(12).collect(Collectors.joining(", ", "", hidden.size() > 12 ? "…" : ""));
            warnings.accept(DraftingMessages.get("warning.hiddenParts", hidden.size(), some));
        }
        return balloons;
    }
}
