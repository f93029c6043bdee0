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

    private final TaskContext context = TaskContext.unattended();
    private final Memo<PackedMesh, Solids> solids = new Memo<>();
    private final Memo<Remains.Job, Remains> remains = new Memo<>();
    private final Memo<CutFace.Cap, PackedMesh> caps = new Memo<>();
    private final Memo<CutFace.Hatching, PackedLines> hatchings = new Memo<>();
    private final Memo<CutLook.Part, CutLook> looks = new Memo<>();

    /** One item during a pass, and what takes its place. */
    private static final class Subject {
        final DisplayItem item;
        final List<CutPlane> planes;
        final List<DisplayItem> result = new ArrayList<>(1);
        final List<CutFace> faces = new ArrayList<>(0);

        Subject(DisplayItem item, List<CutPlane> planes) {
            this.item = item;
            this.planes = planes;
        }
    }

    /** Returns a tree as cut by a view's planes and by its items' own. The work is done when it is first read. */
    Entry cut(Entry tree, CuttingPlanes viewPlanes) {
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
            return anyPlane ? cutAll(subjects(items, viewPlanes)) : items;
        } finally {
            List.of(solids, remains, caps, hatchings, looks).forEach(Memo::endPass);
        }
    }

    private List<DisplayItem> cutAll(List<Subject> subjects) {
        context.forEach(subjects.size(), index -> clip(subjects.get(index)));
        double spacing = hatchingSpacing(subjects);
        subjects.stream()
                .flatMap(subject -> subject.faces.stream())
                .filter(CutFace::isCapped)
                .collect(Collectors.groupingBy(face -> face.slice.plane()))
                .values()
                .forEach(inPlane -> CutFace.arrange(inPlane, spacing));
        context.forEach(subjects.size(), index -> {
            Subject subject = subjects.get(index);
            subject.faces.forEach(face -> close(face, spacing, subject.result));
        });
        return subjects.stream().flatMap(subject -> subject.result.stream()).toList();
    }

    private static List<Subject> subjects(List<DisplayItem> items, CuttingPlanes viewPlanes) {
        Map<CuttingPlanes, List<CutPlane>> combined = new HashMap<>();
        List<Subject> subjects = new ArrayList<>(items.size());
        for (DisplayItem item : items) {
            boolean cuttable =
                    item.kind() != DisplayItem.Kind.LIGHT && item.appearance().get(Attribute.CUTTABLE);
            subjects.add(new Subject(
                    item,
                    cuttable ? combined.computeIfAbsent(ownPlanes(item), own -> union(viewPlanes, own)) : List.of()));
        }
        return subjects;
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

    private void clip(Subject subject) {
        DisplayItem item = subject.item;
        boolean straddles = false;
        for (CutPlane plane : subject.planes) {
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
            subject.result.add(item);
            return;
        }
        var job = new Remains.Job(item.packed(), item.worldFromPacked(), subject.planes, !item.isDecoration());
        Remains left = remains.get(job, unused -> Remains.of(job, mesh -> solids.get(mesh, Solids::new), context));
        Packed kept = left.kept();
        if (kept != null) {
            subject.result.add(
                    kept.equals(item.packed()) ? item : item.cutDownTo(kept, left.worldFromKept(), left.ids()));
        }
        left.slices().forEach(slice -> subject.faces.add(new CutFace(item, slice, subject.planes)));
    }

    private void close(CutFace face, double spacing, List<DisplayItem> result) {
        CutLook look = looks.get(CutLook.Part.of(face), CutLook::of);
        if (face.isCapped()) {
            PackedMesh cap = caps.get(face.cap(), job -> job.slice().cap(job.covers(), context));
            face.made(cap, look.cap(), DisplayItem.Role.BODY).ifPresent(result::add);
            PackedLines hatching = hatchings.get(face.hatching(spacing), CutFace.Hatching::draw);
            face.made(hatching, look.hatching(), DisplayItem.Role.DECORATION).ifPresent(result::add);
        }
        face.made(face.slice.outline(), look.outline(), DisplayItem.Role.CUT_OUTLINE)
                .ifPresent(result::add);
    }

    /** Follows the size of the surfaces that can be cut, in steps, so that moving a plane or a part keeps it. */
    private static double hatchingSpacing(List<Subject> subjects) {
        double diagonal = subjects.stream()
                .filter(subject -> !subject.planes.isEmpty() && subject.item.kind() == DisplayItem.Kind.SURFACE)
                .map(subject -> subject.item.cutBounds())
                .reduce(Bounds.EMPTY, Bounds::union)
                .diagonal();
        return Math.pow(2, Math.rint(2 * Math.log(diagonal / STROKES_PER_DIAGONAL) / Math.log(2)) / 2);
    }
}
