package dev.burin.select;

import dev.burin.engine.display.DisplayItem;
import dev.burin.engine.display.DisplayList;
import dev.burin.engine.display.ItemSet;
import dev.burin.engine.render.FrameView;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.geometry.internal.ray.RayCast;
import dev.burin.scene.Attribute;
import dev.burin.scene.KeyPath;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.Viewport;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * What one search looks at: a view's items through a lens, with the options that say which of them count. It offers
 * each drawn instance as a {@code Candidate}, made of numbered <i>primitives</i>: triangles, sides, straight lines,  *
 * vertices or a label. A search projects primitives to {@code ScreenPolygon}s in pixels, skipping most through the
 * hierarchies of * boxes, and keeps one primitive for each <i>element</i> of the level that was asked for.
 */
final class SearchSpace {
    /** Hears of the triangles that a ray meets, and returns how deep the ray should go on looking. */
    @FunctionalInterface
    interface RayVisitor {
        double visit(Candidate candidate, PackedMesh mesh, RayCast ray);
    }

    private record Part(ItemSet set, RenderStyle style, boolean onTop, boolean model) {}

    // Lines, markers and text are drawn about this many pixels nearer than they are, to stay clear of their faces.
    private static final double LIFT = 2;
    // Within this fraction of the model's size, the floats of two shapes cannot tell which is in front.
    private static final double ROUNDING = 1e-6;

    final Lens lens;
    final SelectionOptions options;
    final Supplier<Viewport> viewportSource;

    private final List<Part> parts = new ArrayList<>(2);
    private final @Nullable Predicate<KeyPath> scope;
    private final RayCast amongItems = new RayCast();
    private final RayCast inItem = new RayCast();

    SearchSpace(FrameView view, Lens lens, SelectionOptions options, Supplier<Viewport> viewportSource) {
        this.lens = lens;
        this.options = options;
        this.viewportSource = viewportSource;
        scope = options.scope().orElse(null);
        addParts(view.content().model(), view.viewport(), view.style(), true);
        if (scope != null) {
            addParts(view.content().annotations(), view.viewport(), RenderStyle.SHADED_EDGES, false);
            addParts(view.content().overlay(), view.viewport(), RenderStyle.SHADED_EDGES, false);
        }
    }

    private void addParts(DisplayList list, Viewport viewport, RenderStyle style, boolean model) {
        for (boolean onTop : new boolean[] {true, false}) {
            for (ItemSet set : new ItemSet[] {list.fixed(onTop), list.placedIn(viewport, onTop)}) {
                if (!set.items().isEmpty()) {
                    parts.add(new Part(set, style, onTop && lens.layered, model));
                }
            }
        }
    }

    ScreenMapping mapping(Matrix4dc worldFromLocal) {
        return new ScreenMapping(lens, lens.seenFromWorld().mul(worldFromLocal));
    }

    /** Tells whether a search can find nothing but triangles. */
    boolean hasOnlyTriangles() {
        if (!options.level().isWhole()) {
            return options.level() == SelectionLevel.FACE || options.level() == SelectionLevel.TRIANGLE;
        }
        for (Part part : parts) {
            boolean shaded = part.style() == RenderStyle.SHADED || part.style() == RenderStyle.SHADED_EDGES;
            if (!shaded || !part.set().hasOnlyFaces()) {
                return false;
            }
        }
        return true;
    }

    /** Returns the candidates that may appear in the boxes that pass a test, roughly from front to back. */
    List<Candidate> candidates(Predicate<SeenBox> test) {
        List<Candidate> found = new ArrayList<>();
        for (Part part : parts) {
            List<DisplayItem> items = part.set().items();
            double margin = part.set().margin();
            Function<SeenBox, Overlap> widened = box -> test.test(box.widen(margin)) ? Overlap.PART : Overlap.NONE;
            mapping(new Matrix4d().translation(part.set().origin()))
                    .walk(part.set().bvh(), widened, index -> {
                        if (items.get(index).kind() != DisplayItem.Kind.TEXT) {
                            found.add(candidate(part, items.get(index)));
                        }
                    });
            // A text's box holds only its anchor.
            part.set().texts().forEach(text -> found.add(candidate(part, text)));
        }
        found.removeIf(candidate -> candidate.kind == PrimitiveKind.NONE && !candidate.hides);
        return found;
    }

    List<Candidate> allCandidates() {
        return candidates(box -> true);
    }

    /** Visits the meshes of one layer that the line of sight through a pixel comes near, up to a depth. */
    void cast(double x, double y, boolean onTop, double depth, RayVisitor visitor) {
        Vector3d origin = lens.rayOrigin(x, y);
        Vector3d direction = lens.rayDirection(x, y);
        var localOrigin = new Vector3d();
        var localDirection = new Vector3d();
        var packedFromWorld = new Matrix4d();
        double reach = depth;
        for (Part part : parts) {
            if (part.onTop() != onTop) {
                continue;
            }
            amongItems.aim(origin.sub(part.set().origin(), localOrigin), direction, lens.near, reach);
            amongItems.traverse(part.set().bvh(), index -> {
                DisplayItem item = part.set().items().get(index);
                if (item.packed() instanceof PackedMesh mesh) {
                    item.worldFromPacked().invert(packedFromWorld);
                    packedFromWorld.transformPosition(origin, localOrigin);
                    packedFromWorld.transformDirection(direction, localDirection);
                    inItem.aim(localOrigin, localDirection, lens.near, amongItems.reach());
                    amongItems.shorten(
                            Math.min(amongItems.reach(), visitor.visit(candidate(part, item), mesh, inItem)));
                }
            });
            reach = amongItems.reach();
        }
    }

    /** Tells whether no opaque face is in front of a place on a candidate. */
    boolean shows(Hit hit) {
        Candidate candidate = hit.candidate();
        var spot = new Vector3d(hit.x(), hit.y(), hit.z());
        var polygon = new ScreenPolygon();
        if (candidate.project(hit.primitive(), polygon) && polygon.count == 2) {
            // A hidden edge that ends on a visible corner would otherwise count as showing there.
            polygon.keepFromEnds(spot, 3 * LIFT);
        }
        double depth = lens.depthOf(spot.z);
        return !isBlocked(spot.x, spot.y, candidate.onTop, depth - clearance(candidate, depth))
                && (candidate.onTop || !isBlocked(spot.x, spot.y, true, Double.MAX_VALUE));
    }

    /** Returns how far in front of a place a face must be to hide it. */
    double clearance(Candidate candidate, double depth) {
        double size = parts.get(0).set().bounds().diagonal();
        return ROUNDING * size + (candidate.kind == PrimitiveKind.TRIANGLES ? 0 : LIFT * lens.unitsPerPixel(depth));
    }

    private boolean isBlocked(double x, double y, boolean onTop, double depth) {
        boolean[] blocked = {false};
        cast(x, y, onTop, depth, (candidate, mesh, ray) -> {
            blocked[0] = blocked[0] || (candidate.hides && ray.nearestTriangle(mesh) >= 0);
            return blocked[0] ? Double.NEGATIVE_INFINITY : depth;
        });
        return blocked[0];
    }

    private Candidate candidate(Part part, DisplayItem item) {
        boolean inScope = !item.isDecoration() && (scope == null || scope.test(item.path()));
        PrimitiveKind kind = inScope && item.appearance().get(Attribute.SELECTABLE)
                ? PrimitiveKind.of(item, part.style(), options.level())
                : PrimitiveKind.NONE;
        boolean hides = !item.isDecoration()
                && (part.model() || inScope)
                && item.faceMode(part.style()).hides();
        return new Candidate(this, item, kind, part.onTop(), hides);
    }
}
