package dev.burin.operator.internal.pick;

import dev.burin.engine.display.DisplayItem;
import dev.burin.engine.render.FrameView;
import dev.burin.engine.render.Frames;
import dev.burin.engine.render.Layer;
import dev.burin.engine.render.Projector;
import dev.burin.engine.render.ScreenBox;
import dev.burin.engine.render.ViewContent;
import dev.burin.geometry.Picture;
import dev.burin.geometry.Text;
import dev.burin.geometry.internal.packed.Vertices;
import dev.burin.measure.internal.ArcFinder;
import dev.burin.scene.Attribute;
import dev.burin.scene.Space;
import dev.burin.select.SelectionItem;
import dev.burin.select.SelectionLevel;
import dev.burin.select.SelectionOptions;
import dev.burin.view.View;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.joml.Matrix4dc;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;

/** Finds the point that a click at one pixel means, as a view stands now. */
public final class PointPicker {
    private static final SelectionOptions NEAREST_VERTEX =
            SelectionOptions.DEFAULT.withLevel(SelectionLevel.VERTEX).withLimit(1);
    // In logical pixels.
    private static final double EDGE_REACH = 5;

    /** A world point, and whether it was snapped to. */
    public record Pick(Vector3dc point, boolean snapped) {}

    private record EdgeHit(DisplayItem item, int chain, Vector3dc point, double pixels) {}

    private final View view;
    private final Vector3dc cursor;

    private final FrameView shown;
    private final List<Layer> layers;

    public PointPicker(View view, double x, double y) {
        this.view = view;
        cursor = new Vector3d(x, y, 0);
        shown = Frames.of(view.snapshot()).views().get(0);
        layers = FrameView.of(
                        ViewContent.of(shown.content().model()), shown.viewport(), shown.style(), shown.background())
                .layers();
    }

    /** Returns what is under the cursor. Labels and pictures are not part of the model's shape. */
    public Optional<SelectionItem> item() {
        return view.selector().atPoint(cursor.x(), cursor.y()).items().stream()
                .filter(item -> !(item.geometry().shape() instanceof Text
                        || item.geometry().shape() instanceof Picture))
                .findFirst();
    }

    /** Returns the nearest visible vertex within a reach in pixels, or else the point under the cursor. */
    public Optional<Pick> point(double reach, boolean vertices, boolean middles) {
        List<Vector3dc> candidates = new ArrayList<>();
        if (vertices) {
            view.selector()
                    .atPoint(cursor.x(), cursor.y(), NEAREST_VERTEX.withTolerance(reach))
                    .first()
                    .ifPresent(vertex -> candidates.add(vertex.position()));
        }
        forEachNear(reach, middles, (item, pixelFromPacked) -> {
            Consumer<Vector3dc> offer = packed -> {
                if (pixelsTo(pixelFromPacked.transformProject(packed, new Vector3d())) <= reach) {
                    candidates.add(item.worldFromPacked().transformPosition(packed, new Vector3d()));
                }
            };
            Vertices corners = item.packed().vertices();
            for (int vertex = 0; vertices && item.isCutOutline() && vertex < corners.count(); vertex++) {
                offer.accept(corners.offset(vertex, new Vector3d()));
            }
            if (middles) {
                DrawnEdges.of(item.packed()).middles().forEach(offer);
            }
        });
        return candidates.stream()
                .filter(point -> distanceTo(point) <= reach)
                .sorted(Comparator.comparingDouble(this::distanceTo))
                .filter(this::shows)
                .map(point -> new Pick(point, true))
                .findFirst()
                .or(() -> item().map(item -> new Pick(item.position(), false)));
    }

    /** Returns the world points of the visible circular edge under the cursor, or none. */
    public List<Vector3dc> circle() {
        List<EdgeHit> hits = new ArrayList<>();
        forEachNear(EDGE_REACH, true, (item, pixelFromPacked) -> addEdgeHits(item, pixelFromPacked, hits));
        return hits.stream()
                .sorted(Comparator.comparingDouble(EdgeHit::pixels))
                .filter(hit -> shows(hit.point()))
                .map(hit -> ArcFinder.around(
                        DrawnEdges.of(hit.item().packed())
                                .points(hit.chain(), hit.item().worldFromPacked()),
                        hit.point()))
                .filter(points -> !points.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Returns how many pixels from the cursor a world point appears. It is infinite behind the eye. */
    public double distanceTo(Vector3dc point) {
        return shown.viewport().unitsPerPixelAt(point) > 0
                ? pixelsTo(shown.viewport().convert(point, Space.WORLD, Space.PIXEL))
                : Double.POSITIVE_INFINITY;
    }

    private void addEdgeHits(DisplayItem item, Matrix4dc pixelFromPacked, List<EdgeHit> hits) {
        Vertices vertices = item.packed().vertices();
        var from = new Vector4d();
        var to = new Vector4d();
        var scratch = new Vector3d();
        List<int[]> chains = DrawnEdges.of(item.packed()).chains();
        for (int index = 0; index < chains.size(); index++) {
            int[] chain = chains.get(index);
            EdgeHit nearest = null;
            for (int i = 0; i < chain.length && chain.length > 3; i++) {
                from.set(to);
                pixelFromPacked.transform(to.set(vertices.offset(chain[i], scratch), 1));
                double pixels = i == 0 || from.w <= 0 || to.w <= 0
                        ? Double.POSITIVE_INFINITY
                        : Line2D.ptSegDist(
                                from.x / from.w, from.y / from.w, to.x / to.w, to.y / to.w, cursor.x(), cursor.y());
                if (pixels <= (nearest == null ? EDGE_REACH : nearest.pixels())) {
                    Vector3d middle =
                            vertices.offset(chain[i - 1], new Vector3d()).lerp(scratch, 0.5);
                    nearest = new EdgeHit(item, index, item.worldFromPacked().transformPosition(middle), pixels);
                }
            }
            if (nearest != null) {
                hits.add(nearest);
            }
        }
    }

    /** Visits the cut outlines, and perhaps the selectable bodies, that may come within some pixels of the cursor. */
    private void forEachNear(double reach, boolean bodies, BiConsumer<DisplayItem, Matrix4dc> visitor) {
        Projector projector = Projector.of(shown.viewport());
        var box = new ScreenBox();
        for (Layer layer : layers) {

            for (Layer.Group group : layer.groups()) {
                for (DisplayItem item : group.items().items()) {
                    boolean wanted = item.kind() != DisplayItem.Kind.PICTURE
                            && (item.isCutOutline() || (bodies && !item.isDecoration()));
                    if (wanted && item.appearance().get(Attribute.SELECTABLE)) {
                        box.project(item, projector);
                        if (box.isNear(cursor.x(), cursor.y(), reach)) {
                            visitor.accept(item, projector.deviceFromPacked(item));
                        }
                    }
                }
            }
        }
    }

    private double pixelsTo(Vector3dc pixel) {
        return Vector2d.distance(pixel.x(), pixel.y(), cursor.x(), cursor.y());
    }

    private boolean shows(Vector3dc point) {
        return layers.stream().noneMatch(layer -> layer.hides(point));
    }
}
