package dev.burin.printing.hiddenline.internal.intersection;

import dev.burin.engine.display.DisplayItem;
import dev.burin.engine.display.ItemSet;
import dev.burin.engine.render.Projector;
import dev.burin.geometry.Bounds;
import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.printing.hiddenline.internal.projection.Duplicates;
import dev.burin.printing.hiddenline.internal.projection.Envelope;
import dev.burin.printing.hiddenline.internal.projection.LineKind;
import dev.burin.printing.hiddenline.internal.projection.ProjectedGeometry;
import dev.burin.printing.hiddenline.internal.projection.RoundingError;
import dev.burin.printing.hiddenline.internal.projection.ViewInstance;
import dev.burin.task.TaskContext;
import dev.burin.task.internal.Derived;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The curves where the bodies of one set pass through each other. They hold for every camera. Immutable. */
public final class Intersections {

    /** Segments as pairs of points relative to the origin, drawn as edges of one item. */
    private record Curve(DisplayItem owner, DoubleList ends, double error) {}

    private final Vector3dc origin;
    private final List<Curve> curves;

    private Intersections(Vector3dc origin, List<Curve> curves) {
        this.origin = origin;
        this.curves = curves;
    }

    public static Intersections among(ItemSet items, TaskContext context) {
        // The views of a drawing sheet, and a preview and its print, share one search.
        return Derived.of(
                items, Intersections.class, () -> new Intersections(items.origin(), new Search(items).run(context)));
    }

    public void addTo(ProjectedGeometry projected, List<ViewInstance> seen, Envelope window, Projector view) {
        Map<DisplayItem, ViewInstance> instances = new HashMap<>();
        seen.forEach(instance -> instances.put(instance.item, instance));
        Matrix4d cameraFromSet = view.cameraFromWorld().translate(origin, new Matrix4d());
        var from = new Vector3d();
        var to = new Vector3d();
        for (Curve curve : curves) {
            ViewInstance instance = instances.get(curve.owner());
            DoubleList ends = curve.ends();
            // A corner within the rounding error of a plane counts as on it, so the curve may stray by that much more.
            double error = 2 * curve.error() * view.pixelsPerUnit();
            for (int at = 0; instance != null && at < ends.size(); at += 6) {
                cameraFromSet.transformPosition(from.set(ends.get(at), ends.get(at + 1), ends.get(at + 2)));
                cameraFromSet.transformPosition(to.set(ends.get(at + 3), ends.get(at + 4), ends.get(at + 5)));
                projected.addEdge(from, to, error, LineKind.INTERSECTION.tag(instance.number), window);
            }
        }
    }

    /** Pairs the bodies whose boxes meet. */
    private static final class Search {
        private final ItemSet set;
        private final Set<DisplayItem> solids = new HashSet<>();
        private final Map<PackedMesh, DoubleList> betweenShells = new ConcurrentHashMap<>();

        Search(ItemSet set) {
            this.set = set;
            Duplicates.without(set.items()).stream()
                    .filter(item -> item.kind() == DisplayItem.Kind.SURFACE && item.appearance().faces)
                    .forEach(solids::add);
        }

        List<Curve> run(TaskContext context) {
            set.prepare(context);
            List<List<Curve>> found =
                    new ArrayList<>(Collections.nCopies(set.items().size(), List.of()));
            context.forEach(found.size(), () -> new MeshIntersector(context), (crossing, index) -> {
                DisplayItem item = set.items().get(index);
                if (solids.contains(item)) {
                    List<Curve> own = new ArrayList<>();
                    crossShells(item, crossing, own);
                    crossLaterItems(index, crossing, own);
                    found.set(index, own);
                }
            });
            return found.stream().flatMap(List::stream).toList();
        }

        private void crossShells(DisplayItem item, MeshIntersector crossing, List<Curve> found) {
            PackedMesh mesh = Objects.requireNonNull(item.mesh());
            if (mesh.shells().shellOfTriangle() == null || !item.appearance().edges) {
                return;
            }
            DoubleList packed = betweenShells.computeIfAbsent(mesh, crossing::betweenShells);
            Matrix4dc setFromPacked = setFromPacked(item);
            var ends = new DoubleList();
            var point = new Vector3d();
            for (int at = 0; at < packed.size(); at += 3) {
                setFromPacked.transformPosition(point.set(packed.get(at), packed.get(at + 1), packed.get(at + 2)));
                ends.add(point.x, point.y, point.z);
            }
            found.add(new Curve(item, ends, errorOf(item)));
        }

        private void crossLaterItems(int index, MeshIntersector crossing, List<Curve> found) {
            Bvh bvh = set.bvh();
            DisplayItem item = set.items().get(index);
            bvh.traverse(node -> reaches(item.bounds(), bvh.boxes(), node), otherIndex -> {
                DisplayItem other = set.items().get(otherIndex);
                if (otherIndex > index
                        && solids.contains(other)
                        && (item.appearance().edges || other.appearance().edges)) {
                    double error = Math.max(errorOf(item), errorOf(other));
                    DoubleList ends = Duplicates.coincide(item, other, error)
                            ? new DoubleList()
                            : crossing.between(placed(item), placed(other), error);
                    if (ends.size() > 0) {
                        found.add(new Curve(other.appearance().edges ? other : item, ends, error));
                    }
                }
            });
        }

        private boolean reaches(Bounds bounds, float[] boxes, int node) {
            Vector3dc low = bounds.min();
            Vector3dc high = bounds.max();
            for (int axis = 0; axis < 3; axis++) {
                double shift = set.origin().get(axis);
                if (low.get(axis) - shift > boxes[6 * node + 3 + axis]
                        || high.get(axis) - shift < boxes[6 * node + axis]) {
                    return false;
                }
            }
            return true;
        }

        private PlacedMesh placed(DisplayItem item) {
            return new PlacedMesh(Objects.requireNonNull(item.mesh()), setFromPacked(item));
        }

        private Matrix4dc setFromPacked(DisplayItem item) {
            return new Matrix4d()
                    .translation(set.origin().negate(new Vector3d()))
                    .mul(item.worldFromPacked());
        }

        private double errorOf(DisplayItem item) {
            return RoundingError.of(item, set.bounds().diagonal());
        }
    }
}
