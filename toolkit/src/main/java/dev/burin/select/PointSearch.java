package dev.burin.select;

import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.geometry.internal.ray.RayCast;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;

/** One search at a pixel: a ray for the surfaces right under it, and distances on the screen for all else. */
final class PointSearch {
    private static final Comparator<Hit> CLOSEST_FIRST =
            Comparator.comparingDouble(Hit::gap).thenComparing(Hit.FRONT_FIRST);

    // Far below what an eye or a hand can tell, and far above rounding.
    private static final double GAP_STEP = 0x1p-20;

    private final Stage stage;
    private final SelectionOptions options;
    private final double x;
    private final double y;
    private final Map<SelectionItem, Hit> chosen = new LinkedHashMap<>();
    private final List<Hit> underPoint = new ArrayList<>();
    private double nearestHider = Double.MAX_VALUE;

    PointSearch(Stage stage, double x, double y) {
        this.stage = stage;
        this.options = stage.options;
        this.x = x;
        this.y = y;
    }

    Selection run() {
        if (!stage.hasOnlyTriangles()) {
            choose(nearby(false), options.isVisibleOnly());
        }
        if (options.level() != SelectionLevel.EDGE && options.level() != SelectionLevel.VERTEX) {
            if (!isFull()) {
                castRay();
                choose(underPoint, false);
            }
            if (options.tolerance() > 0 && !isFull()) {
                choose(nearby(true), options.isVisibleOnly());
            }
        }
        if (options.isVisibleOnly()) {
            return new Selection(List.copyOf(chosen.keySet()));
        }
        return new Selection(chosen.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Hit.FRONT_FIRST))
                .limit(options.limit())
                .map(Map.Entry::getKey)
                .toList());
    }

    private boolean isFull() {
        return options.isVisibleOnly() && chosen.size() >= options.limit();
    }

    private void choose(List<Hit> hits, boolean mayBeHidden) {
        hits.sort(CLOSEST_FIRST);
        for (int i = 0; i < hits.size() && !isFull(); i++) {
            Hit hit = hits.get(i);
            if (hit.target().element(hit.piece()) != Target.NO_ELEMENT) {
                var item = new SelectionItem(hit, stage);
                if (!chosen.containsKey(item) && (!mayBeHidden || stage.shows(hit))) {
                    chosen.put(item, hit);
                }
            }
        }
    }

    private void castRay() {
        stage.cast(x, y, true, nearestHider, this::meet);
        if (nearestHider == Double.MAX_VALUE) {
            stage.cast(x, y, false, nearestHider, this::meet);
        }
    }

    private double meet(Target target, PackedMesh mesh, RayCast ray) {
        if (target.hides && options.isVisibleOnly()) {
            int triangle = ray.nearestTriangle(mesh);
            if (triangle >= 0) {
                nearestHider = ray.reach();
                double z = stage.lens.zOf(nearestHider);
                underPoint.removeIf(hit -> hit.target().onTop == target.onTop && hit.z() > z);
                addIfWanted(target, triangle, nearestHider);
            }
        } else if (target.pieces == Pieces.TRIANGLES) {
            ray.traverse(mesh.bvh(), triangle -> {
                double depth = ray.meet(mesh, triangle);
                if (depth >= stage.lens.near && depth <= nearestHider) {
                    addIfWanted(target, triangle, depth);
                }
            });
        }
        return nearestHider;
    }

    private void addIfWanted(Target target, int triangle, double depth) {
        if (target.pieces == Pieces.TRIANGLES) {
            underPoint.add(new Hit(target, triangle, x, y, stage.lens.zOf(depth), 0));
        }
    }

    /** Finds the triangles, or else all the other pieces, within the tolerance. */
    private List<Hit> nearby(boolean triangles) {
        List<Hit> hits = new ArrayList<>();
        var outline = new Outline();
        var spot = new Vector3d();
        for (Target target : stage.targets(box -> box.isNear(x, y, options.tolerance()))) {
            if (target.pieces == Pieces.NONE || (target.pieces == Pieces.TRIANGLES) != triangles) {
                continue;
            }
            double reach = options.tolerance() + target.item.margin();
            target.forEachPiece(box -> box.isNear(x, y, reach) ? Overlap.PART : Overlap.NONE, piece -> {
                double gap = target.project(piece, outline) ? outline.distanceFrom(x, y, spot) : Double.NaN;
                if (gap <= reach) {
                    target.settle(spot);
                    // Rounded, so that of two things in line with the eye the nearer wins.
                    hits.add(Hit.at(target, piece, spot, Math.rint(gap / GAP_STEP) * GAP_STEP));
                }
            });
        }
        return hits;
    }
}
