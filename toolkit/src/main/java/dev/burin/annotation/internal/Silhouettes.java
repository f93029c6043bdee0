package dev.burin.annotation.internal;

import dev.burin.engine.display.DisplayList;
import dev.burin.engine.render.Projector;
import dev.burin.geometry.internal.packed.Vertices;
import dev.burin.scene.Attribute;
import dev.burin.scene.Viewport;
import dev.burin.task.internal.Derived;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Finds a few pixels whose convex hull is about that of a model's picture, quickly enough for every frame. */
final class Silhouettes {
    // Past so many items, the model's box stands for them all.
    private static final int MAX_ITEMS = 1000;

    /** The vertices that lie farthest towards each side, edge and corner of a cube, in their packed space. */
    private record Extremes(List<Vector3dc> points) {}

    private Silhouettes() {}

    static List<Vector2d> around(DisplayList model, Viewport viewport) {
        Stream<Vector3dc> points =
                model.items().size() > MAX_ITEMS && !model.bounds().isEmpty()
                        ? model.bounds().corners().stream()
                        : Stream.of(model.fixed(false), model.fixed(true))
                                .flatMap(items -> items.items().stream())
                                .filter(item -> item.appearance().get(Attribute.BOUNDED))
                                .flatMap(item -> Derived.of(
                                                item.packed(),
                                                Extremes.class,
                                                () -> extremesOf(item.packed().vertices()))
                                        .points
                                        .stream()
                                        .map(point -> item.worldFromPacked().transformPosition(point, new Vector3d())));
        Projector projector = Projector.of(viewport);
        return points.map(point -> projector.cameraFromWorld().transformPosition(point, new Vector3d()))
                .filter(projector::keeps)
                .map(projector::toDevice)
                .map(pixel -> new Vector2d(pixel.x(), pixel.y()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static Extremes extremesOf(Vertices vertices) {
        float[] xyz = vertices.xyz();
        return new Extremes(IntStream.range(0, 27)
                .map(way -> farthest(xyz, vertices.count(), way % 3 - 1, way / 3 % 3 - 1, way / 9 - 1))
                .distinct()
                .<Vector3dc>mapToObj(index -> vertices.offset(index, new Vector3d()))
                .toList());
    }

    private static int farthest(float[] xyz, int count, int x, int y, int z) {
        int best = 0;
        float most = Float.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            float along = x * xyz[3 * i] + y * xyz[3 * i + 1] + z * xyz[3 * i + 2];
            if (along > most) {
                most = along;
                best = i;
            }
        }
        return best;
    }
}
