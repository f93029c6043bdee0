package dev.burin.engine.display;

import dev.burin.geometry.Bounds;
import dev.burin.geometry.internal.cut.CutPlane;
import dev.burin.geometry.internal.cut.Solids;
import dev.burin.geometry.internal.packed.Packed;
import dev.burin.geometry.internal.packed.PackedLines;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.scene.Attribute;
import dev.burin.scene.CuttingPlanes;
import dev.burin.task.TaskContext;
import dev.burin.task.internal.Heap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Vector3d;

/**
 * Applies cutting planes to display items. An item that straddles a plane becomes what is kept of it, with a cap, an
 * outline and hatching, all under its own key path. Results are remembered by geometry, place and planes, so an edit
 * cuts again only what it moved or reshaped. Thread-safe.
 */
final class Cutter {
    // On a page that the model fills, strokes of hatching are then two to three millimetres apart.
    private static final double STROKES_PER_DIAGONAL = 90;
    // A cap is a mesh in world units, and no mesh may reach beyond ten times this.
    private static final double MAX_CAPPED_COORDINATE = 1e17;

    private final TaskContext context = TaskContext.unattended();
    private final PassCache<PackedMesh, Solids> solids = new PassCache<>();
    private final PassCache<ClippedShape.Job, ClippedShape> clipped = new PassCache<>();
    private final PassCache<CutFace.Cap, PackedMesh> caps = new PassCache<>();
    private final PassCache<CutFace.Colouring, PackedMesh> colourings = new PassCache<>();
    private final PassCache<CutFace.Hatching, PackedLines> hatchings = new PassCache<>();
    private final PassCache<CutAppearance.Basis, CutAppearance> looks = new PassCache<>();

    /** One item during a pass, and what takes its place. */
    private record ItemCut(DisplayItem item, List<CutPlane> planes, List<DisplayItem> result, List<CutFace> faces) {}

    /** Returns a tree as cut by a view's planes and by its items' own. The work is done when it is first read. */
    DisplayNode cut(DisplayNode tree, CuttingPlanes viewPlanes) {
        return items -> {
            List<DisplayItem> whole = new ArrayList<>();
            tree.collect(whole);
            items.addAll(cut(whole, viewPlanes));
        };
    }

    private synchronized List<DisplayItem> cut(List<DisplayItem> items, CuttingPlanes viewPlanes) {
        try {
            boolean anyPlane = !viewPlanes.isEmpty()
                    || items.stream().anyMatch(item -> !ownPlanes(item).isEmpty());
            return anyPlane ? cutAll(cuts(items, viewPlanes)) : items;
        } finally {
            List.of(solids, clipped, caps, colourings, hatchings, looks).forEach(PassCache::endPass);
        }
    }

    private List<DisplayItem> cutAll(List<ItemCut> cuts) {
        context.forEach(cuts.size(), index -> {
            Heap.checkRoom(index);
            clip(cuts.get(index));
        });
        double spacing = hatchingSpacing(cuts);
        cuts.stream()
                .flatMap(cut -> cut.faces.stream())
                .filter(CutFace::isCapped)
                .collect(Collectors.groupingBy(face -> face.slice.plane()))
                .values()
                .forEach(inPlane -> CutFace.arrange(inPlane, spacing, context));
        context.forEach(cuts.size(), index -> {
            Heap.checkRoom(index);
            ItemCut cut = cuts.get(index);
            cut.faces.forEach(face -> close(face, spacing, cut.result));
        });
        return cuts.stream().flatMap(cut -> cut.result.stream()).toList();
    }

    private static List<ItemCut> cuts(List<DisplayItem> items, CuttingPlanes viewPlanes) {
        Map<CuttingPlanes, List<CutPlane>> combined = new HashMap<>();
        List<ItemCut> cuts = new ArrayList<>(items.size());
        for (DisplayItem item : items) {
            Heap.checkRoom(cuts.size());
            boolean cuttable =
                    item.kind() != DisplayItem.Kind.LIGHT && item.appearance().get(Attribute.CUTTABLE);
            List<CutPlane> planes =
                    cuttable ? combined.computeIfAbsent(ownPlanes(item), own -> union(viewPlanes, own)) : List.of();
            cuts.add(new ItemCut(item, planes, new ArrayList<>(1), new ArrayList<>(0)));
        }
        return cuts;
    }

    private static CuttingPlanes ownPlanes(DisplayItem item) {
        return item.appearance().get(Attribute.CUTTING_PLANES);
    }

    /** A plane that is given twice cuts once, or its two caps would fight. */
    private static List<CutPlane> union(CuttingPlanes one, CuttingPlanes other) {
        List<CutPlane> planes = new ArrayList<>();
        Stream.concat(one.list().stream(), other.list().stream())
                .map(plane -> new CutPlane(plane.point(), plane.normal()))
                .filter(plane -> planes.stream().noneMatch(plane::coincides))
                .forEachOrdered(planes::add);
        return List.copyOf(planes);
    }

    private void clip(ItemCut cut) {
        DisplayItem item = cut.item;
        boolean straddles = false;
        for (CutPlane plane : cut.planes) {
            Bounds box = item.cutBounds();
            double middle = box.center().sub(plane.point(), new Vector3d()).dot(plane.normal());
            double reach = box.size().dot(plane.normal().absolute(new Vector3d())) / 2;
            // The margin leaves what is within rounding of the plane to the exact tests.
            if (middle - reach > 1e-5 * (box.diagonal() + box.center().length())) {
                return;
            }
            straddles |= middle + reach > 0 && !item.dependsOnView();
        }
        if (!straddles) {
            cut.result.add(item);
            return;
        }
        boolean capped = !item.isDecoration() && item.isWithin(MAX_CAPPED_COORDINATE);
        var job = new ClippedShape.Job(item.packed(), item.worldFromPacked(), cut.planes, capped);
        ClippedShape left =
                clipped.get(job, unused -> ClippedShape.of(job, mesh -> solids.get(mesh, Solids::new), context));
        Packed kept = left.kept();
        if (kept != null) {
            cut.result.add(kept.equals(item.packed()) ? item : item.cutDownTo(kept, left.worldFromKept(), left.ids()));
        }
        left.slices().forEach(slice -> cut.faces.add(new CutFace(item, slice, cut.planes)));
    }

    private void close(CutFace face, double spacing, List<DisplayItem> result) {
        CutAppearance look = looks.get(CutAppearance.Basis.of(face), CutAppearance::of);
        if (face.isCapped()) {
            PackedMesh cap = caps.get(face.cap(), job -> job.slice().cap(job.covers(), context));
            PackedMesh shown = face.colouring(cap)
                    .map(colouring -> colourings.get(colouring, job -> job.apply(context)))
                    .orElse(cap);
            face.made(shown, shown.field() == null ? look.cap() : look.fieldCap(), DisplayItem.Role.BODY)
                    .ifPresent(result::add);
            if (shown.field() == null) {
                PackedLines hatching = hatchings.get(face.hatching(spacing), CutFace.Hatching::draw);
                face.made(hatching, look.hatching(), DisplayItem.Role.DECORATION)
                        .ifPresent(result::add);
            }
        }
        face.made(face.slice.outline(), look.outline(), DisplayItem.Role.CUT_OUTLINE)
                .ifPresent(result::add);
    }

    /** Follows the size of the surfaces that can be cut, in steps, so that moving a plane or a part keeps it. */
    private static double hatchingSpacing(List<ItemCut> cuts) {
        double diagonal = cuts.stream()
                .filter(cut -> !cut.planes.isEmpty() && cut.item.kind() == DisplayItem.Kind.SURFACE)
                .map(cut -> cut.item.cutBounds())
                .reduce(Bounds.EMPTY, Bounds::union)
                .diagonal();
        return Math.pow(2, Math.rint(2 * Math.log(diagonal / STROKES_PER_DIAGONAL) / Math.log(2)) / 2);
    }
}
