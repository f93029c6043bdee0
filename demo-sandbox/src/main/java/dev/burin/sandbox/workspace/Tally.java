package dev.burin.sandbox.workspace;

import dev.burin.geometry.Bounds;
import dev.burin.geometry.Mesh;
import dev.burin.geometry.Shape;
import dev.burin.geometry.Surface;
import dev.burin.scene.Geometry;
import dev.burin.scene.Include;
import dev.burin.scene.Key;
import dev.burin.scene.NetState;
import dev.burin.scene.Segment;
import dev.burin.task.TaskContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Totals over some parts. The scene is walked a step at a time on its own thread, and the sums are made elsewhere. */
public final class Tally {
    /** The sums, in world units. There is a volume only if every surface is closed. */
    public record Totals(long bodies, long triangles, Bounds bounds, double area, OptionalDouble volume) {}

    private record Level(Iterator<? extends Key> keys, NetState state) {}

    private record Placed(Shape shape, Matrix4dc worldFromObject) {}

    private record Figures(Mesh mesh, double area, OptionalDouble volume) {}

    private final Iterator<PartNode> parts;
    private final Deque<Level> pending = new ArrayDeque<>();
    private final List<Placed> shapes = new ArrayList<>();
    private long bodies;

    public Tally(List<PartNode> parts) {
        this.parts = parts.iterator();
    }

    /** Walks on by one key, and tells whether there is more. */
    public boolean step() {
        Level level = pending.peek();
        if (level == null) {
            if (!parts.hasNext()) {
                return false;
            }
            PartNode part = parts.next();
            enter(part.segment(), part.path().netState());
        } else if (!level.keys().hasNext()) {
            pending.pop();
        } else {
            Key key = level.keys().next();
            if (key instanceof Segment child) {
                enter(child, level.state().enter(child));
            } else if (key instanceof Include include && level.state().admits(include)) {
                enter(include.target(), level.state().enter(include.target()));
            } else if (key instanceof Geometry geometry) {
                shapes.add(new Placed(geometry.shape(), level.state().matrix()));
            }
        }
        return true;
    }

    /** Sums what was walked, on any thread. */
    public Totals sum(TaskContext context) {
        Map<Surface, Figures> known = new HashMap<>();
        Bounds bounds = Bounds.EMPTY;
        long triangles = 0;
        double area = 0;
        double volume = 0;
        boolean closed = true;
        for (Placed placed : shapes) {
            context.checkCancelled();
            bounds = bounds.union(placed.shape().bounds(placed.worldFromObject()));
            if (placed.shape() instanceof Surface surface) {
                Figures figures = known.computeIfAbsent(surface, Tally::figures);
                var linear = new Matrix3d(placed.worldFromObject());
                triangles += figures.mesh().triangleCount();
                area += area(figures, linear);
                volume += figures.volume().orElse(0) * Math.abs(linear.determinant());
                closed &= figures.volume().isPresent();
            }
        }
        return new Totals(
                bodies,
                triangles,
                bounds,
                area,
                closed && triangles > 0 ? OptionalDouble.of(volume) : OptionalDouble.empty());
    }

    private void enter(Segment segment, NetState state) {
        List<Key> members = segment.members();
        bodies += members.stream().anyMatch(key -> key instanceof Geometry held && held.shape() instanceof Surface)
                ? 1
                : 0;
        pending.push(new Level(members.iterator(), state));
    }

    private static Figures figures(Surface surface) {
        Mesh mesh = surface.mesh();
        return new Figures(mesh, mesh.area(), mesh.volume());
    }

    // Only a matrix that scales every direction alike scales every area alike.
    private static double area(Figures figures, Matrix3d linear) {
        Matrix3d metric = linear.transpose(new Matrix3d()).mul(linear);
        return metric.equals(new Matrix3d().scaling(metric.m00), 1e-9 * metric.m00)
                ? figures.area() * metric.m00
                : figures.mesh().transformed(new Matrix4d(linear)).area();
    }
}
