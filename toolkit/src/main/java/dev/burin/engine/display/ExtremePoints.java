package dev.burin.engine.display;

import dev.burin.geometry.Bounds;
import dev.burin.geometry.internal.packed.Vertices;
import dev.burin.scene.Camera;
import dev.burin.scene.Document;
import dev.burin.scene.Projection;
import dev.burin.scene.Segment;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Finds the outermost vertices of what a display list draws, to fit a camera to them. It reads the boxes of items,
 * then the boxes of runs of vertices, and only those vertices that could still lie farther out.
 */
public final class ExtremePoints {
    // A box that reaches no farther than this fraction of the model's size beyond the best vertex is passed over.
    private static final double TOLERANCE = 5e-4;
    private static final int RUN = 256;
    private static final int PERSPECTIVE_ROUNDS = 2;

    private final List<DisplayItem> items = new ArrayList<>();
    private final List<Vector3dc> found = new ArrayList<>();
    private final IdentityHashMap<Vertices, float[]> runBoxes = new IdentityHashMap<>();
    private final double slack;
    private final Vector3d local = new Vector3d();
    private final Vector3d farthest = new Vector3d();
    private double reach;

    private ExtremePoints(List<DisplayItem> drawn) {
        Bounds rough = Bounds.EMPTY;
        for (DisplayItem item : drawn) {
            Bounds box = item.countedBounds(false);
            rough = rough.union(box);
            if (!box.isEmpty() && item.kind() == DisplayItem.Kind.PICTURE) {
                found.add(box.center());
            } else if (!box.isEmpty()) {
                items.add(item);
            }
        }
        slack = TOLERANCE * rough.diagonal();
    }

    /**
     * Returns the camera looking the same way, close around all that counts towards a model's bounds, and around any
     * dimensions that came with it, since one that is cut short reads as another number.
     */
    public static Camera fit(Camera camera, DisplayList model, Segment annotations) {
        return fit(
                camera,
                model,
                annotations.find(Document.PMI).map(DisplayList::of).orElse(DisplayList.EMPTY));
    }

    /** Does the same for dimensions that are already resolved. */
    public static Camera fit(Camera camera, DisplayList model, DisplayList pmi) {
        List<DisplayItem> drawn = new ArrayList<>(model.items());
        drawn.addAll(pmi.items());
        var extremes = new ExtremePoints(drawn);
        extremes.addOutermost(Stream.of(camera.right(), camera.up(), camera.towardEye())
                .flatMap(axis -> bothWays(axis, new Vector3d())));
        Camera fitted = camera.fittedTo(extremes.found);
        for (int round = 0; round < PERSPECTIVE_ROUNDS && camera.projection() == Projection.PERSPECTIVE; round++) {
            // The sides of the field lean, so other vertices may touch them first.
            Vector3d lean = camera.towardEye().div(2 * fitted.distance(), new Vector3d());
            extremes.addOutermost(Stream.concat(
                    bothWays(camera.right(), lean.mul(fitted.fieldWidth(), new Vector3d())),
                    bothWays(camera.up(), lean.mul(fitted.fieldHeight(), new Vector3d()))));
            fitted = camera.fittedTo(extremes.found);
        }
        return fitted;
    }

    private static Stream<Vector3dc> bothWays(Vector3dc axis, Vector3dc lean) {
        return Stream.of(lean.add(axis, new Vector3d()), lean.sub(axis, new Vector3d()));
    }

    /** Adds the outermost vertex in each direction. */
    private void addOutermost(Stream<Vector3dc> ways) {
        Vector3dc[] directions = ways.toArray(Vector3dc[]::new);
        var limits = new double[directions.length][items.size()];
        // One pass for all directions, since many items do not fit the cache.
        for (int i = 0; i < items.size(); i++) {
            float[] box = items.get(i).packed().vertices().box();
            for (int way = 0; way < directions.length; way++) {
                limits[way][i] = localize(directions[way], items.get(i)) + limit(box, 0);
            }
        }
        for (int way = 0; way < directions.length && !items.isEmpty(); way++) {
            add(directions[way], limits[way]);
        }
    }

    /** Adds the outermost vertex in a direction, given how far each item's box reaches that way. */
    private void add(Vector3dc direction, double[] limits) {
        int likeliest = 0;
        for (int i = 0; i < limits.length; i++) {
            likeliest = limits[i] > limits[likeliest] ? i : likeliest;
        }
        reach = Double.NEGATIVE_INFINITY;
        search(items.get(likeliest), direction);
        for (int i = 0; i < limits.length; i++) {
            if (i != likeliest && limits[i] > reach + slack) {
                search(items.get(i), direction);
            }
        }
        found.add(new Vector3d(farthest));
    }

    private void search(DisplayItem item, Vector3dc direction) {
        Vertices vertices = item.packed().vertices();
        float[] boxes = runBoxes.computeIfAbsent(vertices, ExtremePoints::boxesOfRuns);
        double offset = localize(direction, item);
        for (int run = 0; run < boxes.length / 6; run++) {
            if (offset + limit(boxes, run) > reach + slack) {
                searchRun(item, run, offset);
            }
        }
    }

    private void searchRun(DisplayItem item, int run, double offset) {
        Vertices vertices = item.packed().vertices();
        float[] xyz = vertices.xyz();
        int best = -1;
        for (int at = 3 * RUN * run; at < Math.min(xyz.length, 3 * RUN * (run + 1)); at += 3) {
            double along = offset + local.x * xyz[at] + local.y * xyz[at + 1] + local.z * xyz[at + 2];
            if (along > reach) {
                reach = along;
                best = at / 3;
            }
        }
        if (best >= 0) {
            item.worldFromPacked().transformPosition(vertices.offset(best, farthest));
        }
    }

    /** Takes a direction into an item's packed space, and returns how far along it that space's origin lies. */
    private double localize(Vector3dc direction, DisplayItem item) {
        Matrix4dc m = item.worldFromPacked();
        local.set(
                direction.dot(m.m00(), m.m01(), m.m02()),
                direction.dot(m.m10(), m.m11(), m.m12()),
                direction.dot(m.m20(), m.m21(), m.m22()));
        return direction.dot(m.m30(), m.m31(), m.m32());
    }

    private double limit(float[] boxes, int box) {
        int at = 6 * box;
        return local.dot(
                boxes[at + (local.x > 0 ? 3 : 0)],
                boxes[at + (local.y > 0 ? 4 : 1)],
                boxes[at + (local.z > 0 ? 5 : 2)]);
    }

    private static float[] boxesOfRuns(Vertices vertices) {
        float[] xyz = vertices.xyz();
        var boxes = new float[6 * ((vertices.count() + RUN - 1) / RUN)];
        for (int run = 0; run < boxes.length / 6; run++) {
            for (int axis = 0; axis < 3; axis++) {
                boxAlong(xyz, 3 * RUN * run + axis, boxes, 6 * run + axis);
            }
        }
        return boxes;
    }

    private static void boxAlong(float[] xyz, int first, float[] boxes, int low) {
        float least = xyz[first];
        float greatest = least;
        int end = Math.min(xyz.length, first + 3 * RUN);
        for (int at = first; at < end; at += 3) {
            if (xyz[at] < least) {
                least = xyz[at];
            } else if (xyz[at] > greatest) {
                greatest = xyz[at];
            }
        }
        boxes[low] = least;
        boxes[low + 3] = greatest;
    }
}
